package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.capture.StillFormat;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;
import org.texelarium.testing.Traced;

/** What alpha lets through, on panels that fill the picture. */
class AlphaTest {
  private static final String SCENE = Traced.view(new Vec3(0, 0, 1), 90) + "[ambient]\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fence", "specks"})
  void aCutOutDoesNotDissolveWithDistance(String pattern) {
    // Both cover about a quarter, so plain averages would fall under the cutoff and leave nothing.
    Random random = new Random(1);
    Bitmap map = new Bitmap(256, 256);
    int solid = 0;
    for (int i = 0; i < 256 * 256; i++) {
      if (pattern.equals("fence") ? i % 16 < 2 || i / 256 % 16 < 2 : random.nextInt(4) == 0) {
        map.setArgb(i % 256, i / 256, 0xffffffff);
        solid++;
      }
    }
    Fixtures.write(folder.resolve("map.png"), StillFormat.PNG.encode(map));
    Level level =
        Fixtures.level(folder, SCENE + panel("net", 0, "cutout", "maps.colour = \"map.png\""));
    // Odd sizes put the pixels between texels and between levels, as any real view does.
    for (int size : new int[] {127, 100, 63, 45, 33, 23, 17}) {
      FloatImage image = TestGpu.radiance(level, size, size, "shading=unlit");
      double covered =
          IntStream.range(0, size * size).filter(i -> image.floats()[4 * i] > 0).count()
              / (double) (size * size);
      // Each level keeps the share, but a blend of two whose texels disagree loses up to a third.
      assertThat(covered / (solid / 65_536.0)).as("at %d pixels", size).isBetween(0.6, 1.1);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.45, 0.5, 0", "0.55, 0.5, 1", "0.55, 0.6, 0"})
  void aCutOutIsWhollyThereFromItsCutoffUp(double opacity, double cutoff, double expected) {
    check(
        panel("leaf", 0, "cutout", "opacity = " + opacity + "\ncutoff = " + cutoff),
        Traced.grey(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"012", "021", "102", "120", "201", "210"})
  void blendingIsTheOverOperatorWhateverTheOrderInTheFile(String order) {
    List<String> panels =
        List.of(
            panel("near", 0, "blend", "colour = \"#ff0000\"\nopacity = 0.3"),
            panel("middle", -1, "blend", "colour = \"#00ff00\"\nopacity = 0.6"),
            panel("far", -2, "opaque", "colour = \"#0000ff\"\nopacity = 0.1"));
    check(
        order.chars().mapToObj(digit -> panels.get(digit - '0')).collect(Collectors.joining()),
        new Vec3(0.3, 0.7 * 0.6, 0.7 * 0.4));
  }

  @Test
  void anAlphaMapMultipliesTheOpacityAndAnOpaqueThingHidesWhatIsBlendedBehindIt() {
    Fixtures.png(folder.resolve("alpha.png"), Fixtures.image(2, 2, (x, y) -> 0x666666));
    check(
        panel("veil", 0, "blend", "opacity = 0.5\nmaps.alpha = \"alpha.png\"")
            + panel("wall", -1, "opaque", "colour = \"#0000ff\"")
            + panel("hidden", -2, "blend", "colour = \"#ff0000\"\nopacity = 0.5"),
        new Vec3(0.2, 0.2, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 0.5, 0.75, 1})
  void coverageCoversThatShareOfFourSamples(double opacity) {
    Level level =
        Fixtures.level(
            folder,
            SCENE
                + panel("net", 0, "coverage", "colour = \"#ff0000\"\nopacity = " + opacity)
                + panel("wall", -1, "opaque", "colour = \"#0000ff\"\nopacity = 0.1"));
    FloatImage image = TestGpu.radiance(level, 32, 32, "shading=unlit");
    // A driver may dither, so only the mean is fixed.
    for (int channel : new int[] {0, 2}) {
      assertThat(
              IntStream.range(0, 32 * 32).mapToDouble(i -> image.floats()[4 * i + channel]).sum()
                  / (32 * 32))
          .isCloseTo(channel == 0 ? opacity : 1 - opacity, within(0.02));
    }
  }

  private static String panel(String name, double z, String alpha, String material) {
    return """
        [[objects]]
        name = "%1$s"
        shape = "panel"
        size = [%2$s, %2$s, 0]
        position = [0, %3$s, %4$s]
        material = "%1$s"
        settings = { alpha = "%5$s" }
        [materials.%1$s]
        %6$s
        """
        .formatted(name, 2 * (1 - z), z - 1, z, alpha, material);
  }

  private void check(String panels, Vec3 expected) {
    Level level = Fixtures.level(folder, SCENE + panels);
    Traced.check(
        level,
        TestGpu.radiance(level, 32, 32, "shading=unlit"),
        0.002,
        0,
        ray -> Optional.of(expected));
  }
}
