package org.texelarium.bake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.testing.Fixtures;

/** Objects that move through baked light. */
class MoversTest {
  @TempDir Path folder;

  @Test
  void aMovingObjectTakesItsLightFromProbes() {
    Level level =
        Fixtures.level(
            folder,
            Rooms.DARK
                + "materials.walls = { colour = '#bcbcbc', emission = '#ffffff' }\nmaterials.white.colour = '#ffffff'\n"
                + Rooms.closedBox(2, 2, 2)
                + Rooms.object(
                    "ball",
                    "shape = 'sphere'; size = [0.4, 0.4, 0.4]; position = [0, 0.8, 0]; material = 'white'; slide = { by = [0.4, 0, 0], seconds = 2 }"));
    assertThat(
            Rooms.meanIn(
                level,
                new View(new Vec3(0, 1, 0.9), new Vec3(0, 1, 0), 14),
                8,
                "lighting=lightmap",
                "lightmap.size=64"))
        .isCloseTo(2, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "planar", "volume"})
  void aMovingShadowTakesAwayTheSunButDoesNotDarkenABakedShadow(String method) {
    Level level =
        Fixtures.level(
            folder,
            "ambient.intensity = 0.3\nsettings.tonemap = 'none'\n"
                + Rooms.WHITE
                + Rooms.FLOOR
                + Rooms.object("roof", "shape = 'box'; size = [2, 0.1, 2]; position = [-1, 2, 0]")
                + Rooms.object(
                    "plank",
                    "shape = 'box'; size = [4, 0.1, 0.5]; position = [0, 1, 0]; baked = false")
                + Rooms.SUN.replace("0, -1, 0", "0.01, -1, 0"));
    assertThat(Rooms.bakedAt(level, 1, 0, "shadows=" + method))
        .isCloseTo(Rooms.bakedAt(level, 1, 0, "shadows=none") - 1, within(0.01));
    assertThat(Rooms.bakedAt(level, -1, 0, "shadows=" + method))
        .isCloseTo(Rooms.bakedAt(level, -1, 0, "shadows=none"), within(0.001))
        .isGreaterThan(0.2);
  }
}
