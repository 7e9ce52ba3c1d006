import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lwjgl.opengl.GL11C;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.importer.Scenes;
import org.texelarium.importer.file.Folders;
import org.texelarium.render.Gpu;
import org.texelarium.render.HeadlessContext;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.report.Warnings;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;

/**
 * Draws frames with the first release, which it is compiled against, for {@code BaselineProcess}.
 * It answers each line of its input with one line:
 *
 * <ul>
 *   <li>{@code open LEVEL} loads a built-in level;
 *   <li>{@code draw PATH SECONDS WxH} draws a frame on the path of that number, and answers with
 *       the milliseconds that it took;
 *   <li>{@code save FILE} writes the last frame's RGBA bytes.
 * </ul>
 */
public final class BaselineServer {
  private BaselineServer() {}

  public static void main(String[] arguments) throws IOException {
    Warnings warnings = System.err::println;
    Gpu gpu = HeadlessContext.open();
    TextureCache textures = new TextureCache(warnings, Folders.cache());
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    String line = input.readLine();
    while (line != null) {
      Level level = new Scenes(warnings).open(line.substring("open ".length())).level();
      try (SharedScene scene = new SharedScene(gpu, textures, level);
          Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
        scene.prepare(List.of(Look.EMPTY));
        System.out.println("opened");
        line = serve(input, gpu, List.copyOf(level.tour().paths().values()), compositor);
      }
    }
  }

  /** Returns the line that opens the next level, or null at the end of the input. */
  private static String serve(
      BufferedReader input, Gpu gpu, List<CameraPath> paths, Compositor compositor)
      throws IOException {
    RenderTarget picture = null;
    while (true) {
      String line = input.readLine();
      if (line == null || line.startsWith("open ")) {
        return line;
      }
      if (line.startsWith("save ")) {
        Files.write(Path.of(line.substring("save ".length())), picture.readBitmap(gpu).bytes());
        System.out.println("saved");
        continue;
      }
      String[] words = line.split(" ", -1);
      double time = Double.parseDouble(words[2]);
      CameraPath path = paths.get(Integer.parseInt(words[1]));
      Frame frame = Frame.single(Look.EMPTY, path.at(time), FrameSize.parse(words[3])).at(time);
      long start = System.nanoTime();
      gpu.renderer().postFrame();
      picture = compositor.draw(frame, Effort.COMPLETE);
      GL11C.glFinish();
      System.out.println((System.nanoTime() - start) / 1e6);
    }
  }
}
