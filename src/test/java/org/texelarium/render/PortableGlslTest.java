package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.compare.Frame;
import org.texelarium.gl.ShaderFolder;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.FrameSize;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/** What GLSL leaves undefined and Mesa happens to forgive. */
class PortableGlslTest {
  /** Gives a wild value where the specification gives none. */
  private static final String STRICT_SMOOTHSTEP =
      """
      #define smoothstep(low, high, x) (smoothstep(low, high, x) + 9.0 * step(high, low))
      """;

  @TempDir Path folder;

  @Test
  void shadersKeepToTheCharactersOfGlsl() throws IOException {
    for (Path file : sources()) {
      assertThat(Files.readString(file)).as("%s", file).doesNotContainPattern("[^\\n -~]");
    }
  }

  @Test
  void noSmoothstepHasItsEdgesReversed() throws IOException {
    Level level =
        Fixtures.level(
            folder,
            """
            settings = { weather = "rain", flare = "on", "particles.count" = 2000, "shadows.size" = 64 }
            sky = { zenith = "#3060c0", horizon = "#c0d0e0", clouds = 0.5 }
            lights = [{ type = "sun", direction = [0.2, -0.25, 1] }]
            objects = [{ name = "floor", shape = "plane", size = [40, 0, 40], material = "marble" }]
            explosions = [{ position = [-2, 0, 0], time = 0, size = 0.5 }]
            specimens = [{ plant = "spruce", position = [[6, 0, 0], [9, 0, -28]] }]
            crowds = [{ count = 4, centre = [2, 0, 2], inner = 1, outer = 2 }]
            views = [{ name = "start", camera = [0, 3, 9], target = [0, 3, 0] }]
            """);
    Frame frame =
        Frame.single(Look.EMPTY, level.tour().spawn().view(), new FrameSize(128, 96)).at(1.5);
    Bitmap usual = TestGpu.picture(level, frame);

    try (ShaderFolder strict = new ShaderFolder(TestGpu.get(), folder.resolve("matdefs"))) {
      for (Path file : sources()) {
        String head = UserFiles.hasExtension(file, "j3md") ? "" : STRICT_SMOOTHSTEP;
        Fixtures.write(folder.resolve(file), head + Files.readString(file));
      }
      assertThat(strict.reloadIfChanged()).isTrue();

      assertThat(Pixels.worst(TestGpu.picture(level, frame), usual)).isLessThanOrEqualTo(1);
    }
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("matdefs"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
