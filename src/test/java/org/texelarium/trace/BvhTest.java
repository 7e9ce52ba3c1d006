package org.texelarium.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.math.Vec3;

class BvhTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7, 600})
  void itFindsWhatTestingEveryTriangleDoes(int count) {
    Random random = new Random(count);
    float[] corners = new float[9 * count];
    for (int i = 0; i < corners.length; i++) {
      // Some are flat along an axis, and some are the same as the one before.
      corners[i] =
          i / 9 % 11 == 10
              ? corners[i - 9]
              : i % 9 < 3
                  ? random.nextFloat()
                  : corners[i / 9 * 9 + i % 3]
                      + (i / 9 % 5 == i % 3 ? 0 : random.nextFloat() - 0.5f);
    }
    Bvh bvh = new Bvh(corners);
    for (int i = 0; i < 2000; i++) {
      Vec3 from = new Vec3(random.nextFloat(), random.nextFloat(), random.nextFloat());
      Vec3 along =
          i % 10 == 0
              ? Vec3.Y
              : new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                  .unit();
      double nearest =
          IntStream.range(0, count)
              .mapToDouble(triangle -> distance(corners, triangle, from, along))
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      Ray ray = new Ray().from(from);
      for (boolean wantsNearest : List.of(false, true)) {
        assertThat(
                bvh.trace(
                    ray.along(along, Float.MAX_VALUE, Ray.Purpose.LIGHT),
                    wantsNearest,
                    (hit, triangle, second, third, back) -> true))
            .isEqualTo(Double.isFinite(nearest));
        if (wantsNearest && Double.isFinite(nearest)) {
          assertThat((double) ray.tMax).isCloseTo(nearest, within(1e-3));
        }
      }
    }
  }

  /** By the plane, and then the side of each edge. */
  private static double distance(float[] all, int triangle, Vec3 from, Vec3 along) {
    List<Vec3> corners =
        IntStream.range(3 * triangle, 3 * triangle + 3)
            .mapToObj(i -> new Vec3(all[3 * i], all[3 * i + 1], all[3 * i + 2]))
            .toList();
    Vec3 normal = corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
    double distance = corners.get(0).minus(from).dot(normal) / along.dot(normal);
    Vec3 point = from.plus(along.times(distance));
    return distance > 0
            && IntStream.range(0, 3)
                .allMatch(
                    i ->
                        corners
                                .get((i + 1) % 3)
                                .minus(corners.get(i))
                                .cross(point.minus(corners.get(i)))
                                .dot(normal)
                            >= 0)
        ? distance
        : Double.POSITIVE_INFINITY;
  }
}
