package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texelarium.image.FloatImage;
import org.texelarium.scene.Level;
import org.texelarium.settings.SolidPattern;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

/** How far each filter is from the supersampled truth, on a floor seen at a glancing angle. */
class FilterQualityTest {
  @TempDir Path folder;
  private Level level;

  @BeforeEach
  void layTheFloor() {
    // The floor fills the frame, so that only its texture is measured.
    level =
        Fixtures.level(
            folder,
            """
        settings = { shading = "unlit" }
        objects = [{ name = "floor", shape = "plane", size = [200, 0, 200], tile = 2, material = "tiles" }]
        views = [{ name = "a", camera = [0.3, 1.65, 0], target = [0.3, 0, -10], fov = 13 }]
        """);
  }

  @Test
  void onAnAlignedFloorEveryStretchingFilterBeatsTrilinear() {
    Map<String, Double> error = errorsOverTrilinears("uv.rotation=0");
    assertThat(error.get("ewa")).isLessThan(0.75);
    assertThat(error.get("anisotropic")).isLessThan(0.75);
    assertThat(error.get("ripmap")).isLessThan(0.9);
    assertThat(error.get("nearest")).isGreaterThan(2);
  }

  @Test
  void onAFloorTurned45DegreesTheRipMapFails() {
    Map<String, Double> error = errorsOverTrilinears("uv.rotation=45");
    assertThat(error.get("ewa")).isLessThan(0.75);
    assertThat(error.get("anisotropic")).isLessThan(0.75);
    assertThat(error.get("ripmap")).isGreaterThan(1.3 * error.get("anisotropic"));
  }

  @ParameterizedTest
  @EnumSource(SolidPattern.class)
  void bandLimitingBringsAPatternNearerTheTruth(SolidPattern pattern) {
    String[] solid = {
      "texture.kind=procedural", "texture.size=0.5", "texture.pattern=" + pattern.key()
    };
    FloatImage truth = draw("filter.min=reference", solid);
    double ratio =
        rmse(draw("texture.bandlimit=on", solid), truth)
            / rmse(draw("texture.bandlimit=off", solid), truth);
    System.out.printf(
        Locale.ROOT, "RMSE band-limited over unfiltered, %s: %.2f%n", pattern.key(), ratio);
    assertThat(ratio).isLessThan(0.6);
  }

  private Map<String, Double> errorsOverTrilinears(String pose) {
    FloatImage truth = draw("filter.min=reference", pose);
    double trilinear = rmse(draw("filter.min=trilinear", pose), truth);
    Map<String, Double> ratios = new LinkedHashMap<>();
    List.of("nearest", "ripmap", "anisotropic", "ewa")
        .forEach(
            filter ->
                ratios.put(filter, rmse(draw("filter.min=" + filter, pose), truth) / trilinear));
    System.out.println("RMSE over trilinear's, " + pose + ": " + ratios);
    return ratios;
  }

  private FloatImage draw(String setting, String... more) {
    return TestGpu.radiance(
        level, 160, 90, Stream.concat(Stream.of(setting), Stream.of(more)).toArray(String[]::new));
  }

  private static double rmse(FloatImage image, FloatImage truth) {
    return Math.sqrt(
        IntStream.range(0, image.floats().length)
            .filter(i -> i % 4 != 3)
            .mapToDouble(i -> Math.pow(image.floats()[i] - truth.floats()[i], 2))
            .average()
            .orElseThrow());
  }
}
