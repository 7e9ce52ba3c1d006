package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.app.session.Picker;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.render.SceneResources;
import org.texelarium.scene.Level;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

class PickerTest {
  private static final String LEVEL =
      """

      objects = [
        { name = "wall", shape = "panel", size = [40, 40, 0], position = [0, -20, -9] },
        { name = "cube", shape = "box", size = [2, 2, 2], position = [0, -1, -4], rotation = [0, 45, 0]%s },
      ]
      """;

  @TempDir Path folder;

  @Test
  void raysMeetATurnedCubeWhereItsEquationSays() {
    Picker picker = picker("");
    Random random = new Random(5);
    for (int ray = 0; ray < 200; ray++) {
      double x = 4 * random.nextDouble() - 2;
      double y = 1.8 * random.nextDouble() - 0.9;
      Picker.Hit hit = ahead(picker, x, y, 0);
      boolean onCube = Math.abs(x) < Math.sqrt(2);

      assertThat(hit.object().name()).isEqualTo(onCube ? "cube" : "wall");
      assertThat(hit.point().distanceTo(x, y, onCube ? Math.sqrt(2) - Math.abs(x) - 4 : -9))
          .isLessThan(1e-3);
      Vec2 shares =
          hit.object().mesh().shares(hit.triangle(), hit.placement().unapply(hit.point()));
      assertThat(List.of(shares.x(), shares.y(), 1 - shares.x() - shares.y()))
          .allMatch(share -> share > -1e-3);
    }
  }

  @Test
  void aMovingObjectIsMetWhereItIsNow() {
    Picker picker = picker(", slide = { by = [6, 0, 0], seconds = 4 }");

    assertThat(ahead(picker, 0, 0, 2).object().name()).isEqualTo("wall");
    assertThat(ahead(picker, 6, 0, 2).point().z()).isCloseTo(Math.sqrt(2) - 4, within(1e-3));
  }

  @Test
  void aRayPassesWhatIsSawnAwayAndMeetsTheInsideBehindIt() {
    Picker picker = picker(", settings = { \"texture.cut\" = 0.5 }");

    assertThat(ahead(picker, -0.1, 0.2, 0).point().z())
        .isCloseTo(0.1 - Math.sqrt(2) - 4, within(1e-3));
  }

  @Test
  void aWindowThatStartsWithAMagnifierStillAims() {
    try (Player player = new Player("penumbra", folder.resolve("captures"), 96, 54, 1)) {
      assertThat(player.lookEditor().display().get(DisplaySettings.MAGNIFY)).isPresent();
      assertThat(player.assembly().levelSession().aimed()).isPresent();
    }
  }

  private Picker picker(String cubesKeys) {
    Level level = Fixtures.level(folder, LEVEL.formatted(cubesKeys));
    return new Picker(new SceneResources(TestGpu.get(), TestGpu.textures(), level));
  }

  private static Picker.Hit ahead(Picker picker, double x, double y, double time) {
    return picker.pick(new Vec3(x, y, 3), Vec3.Z.times(-1), Look.EMPTY, time).orElseThrow();
  }
}
