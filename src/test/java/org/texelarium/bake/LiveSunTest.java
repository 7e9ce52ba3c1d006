package org.texelarium.bake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Srgb;
import org.texelarium.scene.Level;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

class LiveSunTest {
  @TempDir Path folder;

  /** A wall shades part of a floor and lights the rest by its bounce; a lamp stays baked. */
  @Test
  void aLiveSunOverItsBouncesIsTheTracedLight() {
    Level level =
        Fixtures.level(
            folder,
            """
        settings = { shading = "lambert", "lightmap.size" = 96, "shadows.size" = 1024 }
        ambient = { intensity = 0.1 }
        lights = [{ type = "sun", direction = [1, -1, 0], intensity = 4 }, { type = "point", position = [1, 1, 1], intensity = 0.3 }]
        materials.white = { colour = "#d0d0d0" }
        objects = [
          { name = "floor", shape = "plane", size = [4, 0, 4], material = "white" },
          { name = "wall", shape = "box", size = [0.1, 1, 4], material = "white" },
        ]
        views = [{ name = "a", camera = [0, 9, 0.01], target = [0, 0, 0], fov = 22 }]
        """);
    FloatImage live = TestGpu.radiance(level, 24, 24, "lighting=lightmap", "lightmap.sun=live");
    FloatImage traced = TestGpu.radiance(level, 24, 24, "lighting=reference");
    FloatImage unshadowed =
        TestGpu.radiance(level, 24, 24, "lighting=lightmap", "lightmap.sun=live", "shadows=none");

    for (int x : List.of(2, 8, 15, 22)) {
      assertThat(column(live, x))
          .as("column %d", x)
          .isCloseTo(column(traced, x), withinPercentage(4));
    }
    assertThat(column(unshadowed, 15) - column(live, 15))
        .isCloseTo(Srgb.fromByte(0xd0) / Math.PI * 4 * Math.sqrt(0.5), withinPercentage(1));
  }

  private static double column(FloatImage image, int x) {
    return IntStream.range(2, 22).mapToDouble(y -> image.get(x, y, 1)).average().orElseThrow();
  }
}
