package org.texelarium.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.HeadlessContext;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.TextureCache;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.math.FrameSize;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;

/** The one real OpenGL context that all tests share. */
public final class TestGpu {
  private static final List<String> WARNINGS = new ArrayList<>();
  private static final Gpu GPU = HeadlessContext.open(TestGpu::hear);
  private static final TextureCache TEXTURES =
      new TextureCache(
          warning -> {
            throw new AssertionError(warning);
          },
          TestCache.FOLDER);

  private TestGpu() {}

  public static Gpu get() {
    return GPU;
  }

  /** All that drawing has warned of in this process, each once. */
  public static List<String> warnings() {
    return List.copyOf(WARNINGS);
  }

  /** An OpenGL error fails whichever test has caused it. */
  private static void hear(String warning) {
    assertThat(warning).doesNotContain("driver refused");
    WARNINGS.add(warning);
  }

  public static TextureCache textures() {
    return TEXTURES;
  }

  /** Linear light, from the level's first view. */
  public static FloatImage radiance(Level level, int width, int height, String... settings) {
    return radiance(
        level,
        Frame.single(
            Look.parse(settings), level.tour().spawn().view(), new FrameSize(width, height)));
  }

  public static FloatImage radiance(Level level, Frame frame) {
    return draw(level, frame, Compositor.Output.LINEAR_FLOATS, target -> target.readFloats(GPU));
  }

  public static Bitmap picture(Level level, Frame frame) {
    return draw(level, frame, Compositor.Output.SRGB_BYTES, target -> target.readBitmap(GPU));
  }

  private static <T> T draw(
      Level level, Frame frame, Compositor.Output output, Function<RenderTarget, T> reader) {
    GPU.renderer().postFrame();
    try (SceneResources scene = new SceneResources(GPU, TEXTURES, level);
        Compositor compositor = new Compositor(scene, output)) {
      return reader.apply(compositor.draw(frame, RenderMode.COMPLETE));
    }
  }
}
