package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.app.input.Action;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.scene.Exhibit;
import org.texelarium.settings.Settings;

/**
 * The bounds are about twice what a frame takes before the optimising compiler has removed any of
 * it.
 */
class AllocationTest {
  private static final int FRAMES = 21;

  @TempDir Path folder;

  @Test
  void lookingRoundWalkingAndComparingAllocateAFewKilobytesAFrame() {
    try (Player player = open("filtering")) {
      assertThat(bytesAFrame(player)).as("looking round").isLessThan(10_000);

      player.key(Action.FORWARD.usualCodes().get(0), true);
      assertThat(bytesAFrame(player)).as("walking").isLessThan(12_000);

      player.press(Action.COMPARE, Action.MAGNIFY);
      player.settle();
      assertThat(bytesAFrame(player)).as("with labels and a magnifier").isLessThan(18_000);
    }
  }

  @Test
  void shadowVolumesOfMovingLightsAreMadeInPlace() {
    try (Player player = open("shadows")) {
      player.lookEditor().set(Settings.SHADOWS, "volume");
      player.settle();

      assertThat(bytesAFrame(player)).isLessThan(30_000);
    }
  }

  /** Slow, since it draws every exhibit. */
  @Test
  @EnabledIfSystemProperty(named = "soak", matches = ".*")
  void noExhibitAllocatesMuch() {
    for (String level : SceneReader.levelsInOrder()) {
      try (Player player = open(level)) {
        for (Exhibit exhibit : player.lookEditor().level().tour().exhibits()) {
          player.assembly().levelSession().guide().show(exhibit);
          player.settle();
          player.assembly().levelSession().scene().bakes().setStopped(true);
          long bytes = bytesAFrame(player);
          System.out.println(level + " " + exhibit.name() + ": " + bytes + " bytes a frame");

          assertThat(bytes).as(exhibit.name()).isLessThan(50_000);
        }
      }
    }
  }

  private Player open(String level) {
    Player player = new Player(level, folder.resolve("captures"), 160, 90, 1);
    player.awaitPhysics();
    return player;
  }

  /** The median, since a frame that changes the HUD or compiles a shader is not a steady one. */
  private static long bytesAFrame(Player player) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      player.moveBy(frame % 2 == 0 ? 1 : -1, 0);
      bytes[frame] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    Arrays.sort(bytes);
    return bytes[FRAMES / 2];
  }
}
