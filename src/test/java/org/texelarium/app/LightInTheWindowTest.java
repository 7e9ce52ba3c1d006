package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.app.input.Action;
import org.texelarium.image.Bitmap;
import org.texelarium.math.Vec3;
import org.texelarium.render.lightmap.BakeJobs;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

/** Baking, tracing and looking at shadow maps while the sandbox runs. */
class LightInTheWindowTest {
  @TempDir Path folder;

  @Test
  void aBakeRunsBehindTheWalkerAndStartsAgainForAnotherMaterial() {
    try (Player player = play("lighting = 'lightmap', 'lightmap.size' = 96")) {
      awaitBake(player);
      Bitmap before = floor(player);
      player.press(Action.NEXT_MATERIAL);
      player.until(
          "the new wall's light on the floor",
          () -> Pixels.shareDiffering(before, floor(player), 2) > 0.5);
      assertThat(bakes(player).failure()).isEmpty();
    }
  }

  @Test
  void aBakeCanBeStoppedAndResumed() {
    try (Player player = play("lighting = 'lightmap', 'lightmap.size' = 2048")) {
      player.until(
          "the badge",
          () -> player.texts().stream().anyMatch(text -> text.startsWith("Baking the lightmap")));
      player.press(Action.BAKING);
      player.until("the stop", () -> bakes(player).progress().isEmpty());
      assertThat(player.texts()).anyMatch(text -> text.startsWith("Baking is stopped"));
      player.press(Action.BAKING);
      player.until("another bake", () -> bakes(player).progress().isPresent());
    }
  }

  @Test
  void aReferenceConvergesWhileTheCameraIsStill() {
    try (Player player = play("shadows = 'reference'", 160, 90)) {
      player.until("some samples", () -> player.assembly().levelSession().completion() > 0.1);
      player.moveBy(30, 0);
      player.frames(1);
      assertThat(player.assembly().levelSession().completion()).isLessThan(0.1);
      player.until("all samples", () -> player.assembly().levelSession().completion() == 1);
    }
  }

  @Test
  void theMapsAreShownAndTheUserCanLookFromALightAndComeBack() {
    try (Player player = play("shadows = 'map'")) {
      player.press(Action.SHADOW_MAPS);
      player.frames(2);
      assertThat(player.texts()).contains("Spot");
      player.press(Action.SHADOW_MAPS);
      player.frames(2);
      Bitmap own = floor(player);
      player.press(Action.FROM_LIGHT);
      player.frames(2);
      assertThat(eyeOfThePicture(player).distanceTo(new Vec3(1, 4, 3))).isLessThan(1e-6);
      player.press(Action.FROM_LIGHT);
      player.frames(2);
      assertThat(Pixels.worst(own, floor(player))).isZero();

      player.press(Action.FROM_LIGHT, Action.RESPAWN);
      assertThat(eyeOfThePicture(player).distanceTo(player.view().position())).isLessThan(0.1);
    }
  }

  private static Vec3 eyeOfThePicture(Player player) {
    return player.assembly().levelSession().frame().view().position();
  }

  private static BakeJobs bakes(Player player) {
    return player.assembly().levelSession().scene().bakes();
  }

  private static void awaitBake(Player player) {
    player.settle();
    player.until("the bake", () -> bakes(player).progress().isEmpty());
    player.frames(2);
  }

  /** A strip at the wall's foot, clear of the HUD. */
  private static Bitmap floor(Player player) {
    return player.screen().crop(300, 130, 40, 8);
  }

  private Player play(String settings) {
    return play(settings, 640, 360);
  }

  private Player play(String settings, int width, int height) {
    Path level =
        Fixtures.write(
            folder.resolve("level.toml"),
            """
            format = 1
            settings = { %s }
            materials.red.colour = "#ff0000"
            views = [{ name = "start", camera = [0, 1, 6], target = [0, 1, 0], fly = true }]
            lights = [{ type = "spot", position = [1, 4, 3], direction = [-1, -4, -3], intensity = 60 }]
            objects = [
              { name = "wall", shape = "box", size = [3, 3, 0.2], position = [0, 0, -1], material = "red" },
              { name = "floor", shape = "plane", size = [8, 0, 8] }]
            """
                .formatted(settings));
    return new Player(level, folder.resolve("captures"), width, height, 1);
  }
}
