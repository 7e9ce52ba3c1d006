package org.texelarium.importer;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.importer.file.UserFiles;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.SceneObject;

/**
 * The start level's and the forest's textures and placards with their mip chains, made by the build
 * and kept in the jar as raw texels. Making them at start-up would take half of the time to the
 * first frame.
 */
public final class PregeneratedTextures {
  private PregeneratedTextures() {}

  /** Run by the build, with the folder of compiled classes. */
  public static void main(String[] arguments) throws IOException {
    for (ImageSource source :
        Stream.of(Scenes.START_LEVEL, "forest")
            .map(name -> new Scenes(System.err::println).open(name).level())
            .flatMap(
                level ->
                    Stream.concat(
                        level.objects().stream().map(SceneObject::material),
                        level.scenery().plants().stream()
                            .flatMap(plant -> plant.parts().stream())
                            .map(part -> part.appearance().material())))
            .flatMap(material -> material.colourMap().stream())
            .distinct()
            .toList()) {
      if (source instanceof ImageSources.Drawn drawn) {
        Path file = Path.of(arguments[0], resource(drawn));
        Files.createDirectories(UserFiles.folderOf(file));
        try (DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
          out.writeUTF(drawn.identity());
          List<Bitmap> levels = MipChain.of(drawn.load(), MipFilter.BOX).levels();
          out.writeInt(levels.size());
          for (Bitmap image : levels) {
            out.writeInt(image.width());
            out.writeInt(image.height());
            out.write(image.bytes());
          }
        }
      }
    }
  }

  static Optional<MipChain> find(ImageSources.Drawn source) {
    InputStream found = PregeneratedTextures.class.getResourceAsStream("/" + resource(source));
    if (found == null) {
      return Optional.empty();
    }
    try (DataInputStream in = new DataInputStream(found)) {
      if (!in.readUTF().equals(source.identity())) {
        return Optional.empty();
      } // Two identities can share a hash.
      List<Bitmap> levels = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        Bitmap level = new Bitmap(in.readInt(), in.readInt());
        in.readFully(level.bytes());
        levels.add(level);
      }
      return Optional.of(new MipChain(levels));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String resource(ImageSources.Drawn source) {
    return "generated/" + Integer.toHexString(source.identity().hashCode()) + ".mips";
  }
}
