package org.texelarium.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.texelarium.math.Vec3;

/** Cuts a polygon, convex or not, into triangles by clipping its ears (Meisters 1975). */
public final class EarClipping {
  /** Ear clipping takes quadratic time, so a polygon with more corners than this becomes a fan. */
  private static final int MOST_CLIPPED = 2_000;

  private EarClipping() {}

  /** Three of the polygon's corner indices for each triangle, with the polygon's winding. */
  public static int[] triangles(List<Vec3> corners) {
    Vec3 normal = Vec3.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      normal =
          normal.plus(
              corners.get(i - 1).minus(corners.get(0)).cross(corners.get(i).minus(corners.get(0))));
    }
    List<Integer> left = new ArrayList<>(IntStream.range(0, corners.size()).boxed().toList());
    IntStream.Builder triangles = IntStream.builder();
    int at = 1;
    for (int failed = 0; left.size() > 3 && left.size() <= MOST_CLIPPED && failed < left.size(); ) {
      int before = left.get((at + left.size() - 1) % left.size());
      int after = left.get((at + 1) % left.size());
      if (isEar(corners, left, before, left.get(at), after, normal)) {
        triangles.add(before).add(left.remove(at)).add(after);
        failed = 0;
      } else {
        at++;
        failed++;
      }
      at %= left.size();
    }
    for (int i = 2; i < left.size(); i++) {
      triangles.add(left.get(0)).add(left.get(i - 1)).add(left.get(i));
    }
    return triangles.build().toArray();
  }

  private static boolean isEar(
      List<Vec3> corners, List<Integer> left, int before, int tip, int after, Vec3 normal) {
    Vec3 a = corners.get(before);
    Vec3 b = corners.get(tip);
    Vec3 c = corners.get(after);
    return turn(a, b, c, normal) > 0
        && left.stream()
            .map(corners::get)
            .noneMatch(
                point ->
                    !point.equals(a)
                        && !point.equals(b)
                        && !point.equals(c)
                        && turn(a, b, point, normal) >= 0
                        && turn(b, c, point, normal) >= 0
                        && turn(c, a, point, normal) >= 0);
  }

  private static double turn(Vec3 from, Vec3 to, Vec3 point, Vec3 normal) {
    return to.minus(from).cross(point.minus(from)).dot(normal);
  }
}
