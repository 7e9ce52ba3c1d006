package org.texelarium.app.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;

/** Real physics in the built-in levels, at a slow and a fast frame rate. */
class WalkerTest {
  private static final Walker.Intent REST = new Walker.Intent(0, 0, 0, false);
  private static final Level LEVEL = Fixtures.open("filtering").level();
  private static final Walker.Intent FORWARD = new Walker.Intent(1, 0, 0, false);
  private static final Walker.Intent RUNNING = new Walker.Intent(1, 0, 0, true);

  @TempDir Path folder;

  @Test
  void aRandomWalkWithJumpsNeverGetsStuck() {
    Level level = Fixtures.open("rooms").level();
    Walker wanderer = walker(level, level.tour().spawn());
    Random random = new Random(1);
    for (int leg = 0; leg < 500; leg++) {
      Vec3 from = eye(wanderer);
      wanderer.turn(random.nextDouble() * 360, 0);
      if (random.nextInt(4) == 0) {
        wanderer.jump();
      }
      wanderer.advance(FORWARD, 1.2);
      for (int turns = 0; eye(wanderer).minus(from).length() < 0.3; turns++) {
        assertThat(turns).as("ways tried from %s", from).isLessThan(8);
        wanderer.turn(45, 0);
        wanderer.advance(FORWARD, 0.4);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 144})
  void itRunsDownTheStepsAlongTheAvenueAndUpToTheTempleDoors(int fps) {
    Walker walker = walker(LEVEL, LEVEL.tour().spawn());
    go(walker, FORWARD, 5, fps);
    assertThat(eye(walker).z()).isCloseTo(5.2 - 5 * Walker.WALK_SPEED, within(0.3));
    assertThat(eye(walker).y()).isCloseTo(CharacterBody.EYE_HEIGHT, within(0.05));
    go(walker, RUNNING, 15, fps);
    assertThat(eye(walker).y()).isCloseTo(2.04 + CharacterBody.EYE_HEIGHT, within(0.05));
    assertThat(eye(walker).z()).isCloseTo(-90.9 + 0.3, within(0.1));
    assertThat(eye(walker).x()).isCloseTo(0, within(0.3));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 144})
  void aJumpIsAParabolaAndNeedsTheGround(int fps) {
    Walker walker = at(new Vec3(0, 1.65, -10), Vec3.Z);
    go(walker, REST, 0.5, fps);
    View resting = walker.view();
    go(walker, REST, 0.5, fps);
    assertThat(walker.view()).isEqualTo(resting);
    double highest = 0;
    for (int frame = 0; frame < fps / 2; frame++) {
      walker.jump();
      walker.advance(REST, 1.0 / fps);
      highest = Math.max(highest, eye(walker).y() - resting.position().y());
    }
    assertThat(highest).isCloseTo(5.6 * 5.6 / (2 * 18), within(0.08));
    go(walker, REST, 1, fps);
    assertThat(eye(walker).y()).isCloseTo(resting.position().y(), within(0.02));
  }

  @Test
  void theParapetStopsAWalkerButNotAFlyerWhoThenFallsAndRespawns() {
    Walker walker = at(new Vec3(7, 1.65, -69), Vec3.X);
    go(walker, RUNNING, 2, 30);
    assertThat(eye(walker).x()).isCloseTo(8.6 - 0.3, within(0.1));
    walker.setFlying(true);
    go(walker, FORWARD, 1, 30);
    assertThat(eye(walker).x()).isGreaterThan(13);
    assertThat(eye(walker).y()).isCloseTo(1.65, within(0.05));
    walker.setFlying(false);
    go(walker, REST, 3, 30);
    assertThat(eye(walker).minus(LEVEL.tour().spawn().view().position()).length()).isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 100, 1000})
  void theStudiosFloorCarriesAWalkerRoundAModelOfAnySize(double size) {
    Level level =
        Fixtures.open(
                Fixtures.write(
                    folder.resolve("a.obj"),
                    "v 0 0 0\nv %s 0 0\nv 0 %s 0\nvt 0 0\nf 1/1 2/1 3/1\n".formatted(size, size)))
            .level();
    Walker walker = walker(level, level.tour().spawn());
    walker.setFlying(false);
    go(walker, REST, 5, 30);
    Vec3 start = eye(walker);
    go(walker, new Walker.Intent(0, 1, 0, false), 2, 30);
    assertThat(eye(walker).y() / level.scale()).isCloseTo(CharacterBody.EYE_HEIGHT, within(0.15));
    assertThat(eye(walker).minus(start).length() / level.scale())
        .isCloseTo(2 * Walker.WALK_SPEED, withinPercentage(5));
  }

  @Test
  void anExhibitsNarrowLensWidensAgainOnWalkingAway() {
    Walker walker = walker(LEVEL, LEVEL.tour().spawn());
    walker.goToWithTemporaryZoom(LEVEL.tour().view("glancing"));
    go(walker, FORWARD, 1, 30);
    assertThat(walker.view().fov()).isEqualTo(10);
    go(walker, FORWARD, 2, 30);
    assertThat(walker.view().fov()).isCloseTo(LEVEL.tour().spawn().view().fov(), within(1e-9));
  }

  private static Walker at(Vec3 eye, Vec3 facing) {
    return walker(LEVEL, new Viewpoint(new View(eye, eye.plus(facing), 55), false, Look.EMPTY));
  }

  private static Walker walker(Level level, Viewpoint start) {
    Walker walker = new Walker(level, start);
    walker.loadPhysics();
    Launched.await("physics", walker::hasPhysics);
    return walker;
  }

  private static Vec3 eye(Walker walker) {
    return walker.view().position();
  }

  private static void go(Walker walker, Walker.Intent intent, double seconds, int fps) {
    for (int frame = 0; frame < seconds * fps; frame++) {
      walker.advance(intent, 1.0 / fps);
    }
  }
}
