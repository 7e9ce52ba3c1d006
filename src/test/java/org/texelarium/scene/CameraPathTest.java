package org.texelarium.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texelarium.math.Curve;
import org.texelarium.math.Vec3;

class CameraPathTest {
  private static final View START = new View(new Vec3(0, 2, 6), new Vec3(0, 1, 0), 50);

  @Test
  void aSteadySplineKeepsOneSpeedThroughUnevenKeys() {
    List<View> keys =
        Stream.of(new Vec3(0, 2, 6), new Vec3(2.5, 2, 6.2), new Vec3(9, 3, 4), new Vec3(10, 3, -8))
            .map(START::from)
            .toList();
    DoubleSummaryStatistics steady = speeds(new SplineCameraPath(keys, false, true, 5));
    DoubleSummaryStatistics even = speeds(new SplineCameraPath(keys, false, false, 5));

    assertThat(steady.getMax() / steady.getMin()).isLessThan(1.02);
    assertThat(even.getMax() / even.getMin()).isGreaterThan(4);
    assertThat(
            new SplineCameraPath(keys, false, true, 5)
                .at(9)
                .position()
                .minus(keys.get(3).position())
                .length())
        .isLessThan(1e-9);
  }

  @Test
  void anOrbitTurnsAboutItsTarget() {
    assertThat(
            new CameraPath.Orbit(START, 360, 8).at(10).position().minus(new Vec3(6, 2, 0)).length())
        .isLessThan(1e-9);
  }

  @Test
  void aDollyZoomKeepsItsTargetAtOneSize() {
    View end = new CameraPath.Dolly(START, 0.25, true, 2).at(2);

    assertThat(end.position()).isEqualTo(new Vec3(0, 1.25, 1.5));
    assertThat(0.25 * end.halfExtent(1).y()).isCloseTo(START.halfExtent(1).y(), within(1e-9));
  }

  @Test
  void aSmoothCurveMeetsItsKeysAndNeverPassesThem() {
    Random random = new Random(5);
    List<Curve.Key> keys = new ArrayList<>();
    for (double time = 0; keys.size() < 50; time += 0.01 + random.nextDouble()) {
      keys.add(new Curve.Key(time, random.nextInt(5)));
    }
    Curve curve = new Curve(keys, Curve.Ease.SMOOTH);
    for (int i = 1; i < keys.size(); i++) {
      Curve.Key from = keys.get(i - 1);
      Curve.Key to = keys.get(i);
      assertThat(curve.at(to.time())).isEqualTo(to.value());
      assertThat(curve.at(from.time() + random.nextDouble() * (to.time() - from.time())))
          .isBetween(Math.min(from.value(), to.value()), Math.max(from.value(), to.value()));
      // It has no corners.
      assertThat(curve.at(to.time() + 1e-7) - to.value())
          .isCloseTo(to.value() - curve.at(to.time() - 1e-7), within(1e-8));
    }
  }

  private static DoubleSummaryStatistics speeds(CameraPath path) {
    return IntStream.range(0, 150)
        .mapToDouble(
            frame ->
                path.at((frame + 1) / 30.0)
                    .position()
                    .minus(path.at(frame / 30.0).position())
                    .length())
        .summaryStatistics();
  }
}
