package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.app.input.Action;
import org.texelarium.app.session.LevelClock;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

class SceneryInTheWindowTest {
  private static final String LEVEL =
      """
      format = 1
      views = [{ name = "start", camera = [0, 3, 14], target = [0, 0, 0], fly = true }]
      objects = [{ name = "floor", shape = "plane", size = [40, 0, 40] }]
      """;

  @TempDir Path folder;

  @Test
  void anExplosionGoesOffAtTheCrosshairAndCanBePausedSlowedAndScrubbed() {
    try (Player player = play(LEVEL)) {
      LevelClock levelClock = player.assembly().levelSession().levelClock();
      Bitmap calm = middle(player);
      player.press(Action.EXPLODE);
      assertThat(levelClock.blasts())
          .singleElement()
          .satisfies(blast -> assertThat(blast.position().length()).isLessThan(blast.size()));
      player.frames(6);
      player.press(Action.PAUSE);
      Bitmap burning = middle(player);
      assertThat(Pixels.shareDiffering(calm, burning, 30)).isGreaterThan(0.5);
      double paused = levelClock.time();
      player.frames(3);
      assertThat(Pixels.worst(burning, middle(player))).isZero();
      assertThat(player.texts()).anyMatch(text -> text.startsWith("Paused"));

      hold(player, Action.REWIND, 9);
      assertThat(Pixels.worst(calm, middle(player))).isZero();
      hold(player, Action.WIND, 9);
      assertThat(Pixels.worst(burning, middle(player))).isLessThan(2);

      player.press(Action.SLOW, Action.PAUSE);
      player.frames(11);
      assertThat(levelClock.time() - paused).isCloseTo(12 / 30.0 / 4, within(0.01));
    }
  }

  @Test
  void theHudShowsTheSheetAndCountsWhatIsDrawn() {
    try (Player player =
        play(
            LEVEL
                + "settings.impostors = 'crossed'\nspecimens = [{ plant = 'birch', position = [[0, 0, 0], [3, 0, 0], [0, 0, 90]] }]\n")) {
      player.press(Action.IMPOSTORS);
      player.frames(2);
      assertThat(player.texts())
          .contains("In view: meshes 0, impostors 2, people 0", "Triangles 8, draw calls 1");
      assertThat(player.area("impostor atlas").width()).isPositive();
    }
  }

  @Test
  void theStatisticsShowEachPassAndCountWhatWasDrawn() {
    try (Player player = play(LEVEL + "settings.shadows = 'none'\n")) {
      player.press(Action.STATS);
      for (int frame = 0; frame < 16; frame++) {
        // Frames of a thirtieth and a tenth of a second take turns.
        player.moveBy(1, 0);
        player.frame(0.1);
      }
      assertThat(player.texts())
          .contains(
              "15 frames a second", "66.7 ms", "100 ms", "opaque", "tone mapping", "Texture memory")
          .containsSequence("Draw calls", "3", "Triangles", "6");
      player.press(Action.STATS);
      assertThat(player.texts()).doesNotContain("Draw calls");
    }
  }

  private static void hold(Player player, Action action, int frames) {
    player.key(action.usualCodes().get(0), true);
    player.frames(frames);
    player.key(action.usualCodes().get(0), false);
    player.frames(1);
  }

  /** Just above the crosshair. */
  private static Bitmap middle(Player player) {
    return player.screen().crop(300, 190, 40, 20);
  }

  private Player play(String level) {
    Player player =
        new Player(
            Fixtures.write(folder.resolve("level.toml"), level),
            folder.resolve("captures"),
            640,
            360,
            1);
    player.settle();
    return player;
  }
}
