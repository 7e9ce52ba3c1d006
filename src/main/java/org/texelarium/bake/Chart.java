package org.texelarium.bake;

import java.nio.IntBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.trace.WorldTriangles;

/**
 * Smoothly connected triangles that do not overlap when projected along one direction.
 *
 * @param min the corner of their projection, on the basis's first two axes
 */
record Chart(
    IntBuffer triangles,
    Basis basis,
    Vec2 min,
    Vec2 size,
    double area,
    UnaryOperator<Vec3> squeeze) {
  private static final int TRIED_TURNS = 12;

  /** Rotated so that its bounding rectangle is small, and wider than high. */
  static Chart of(WorldTriangles all, int[] members, Vec3 normal, UnaryOperator<Vec3> squeeze) {
    Vec3[] points =
        IntStream.range(0, 3 * members.length)
            .mapToObj(i -> squeeze.apply(all.corner(members[i / 3], i % 3)))
            .toArray(Vec3[]::new);
    double area =
        IntStream.range(0, members.length)
            .mapToDouble(
                i ->
                    points[3 * i + 1]
                            .minus(points[3 * i])
                            .cross(points[3 * i + 2].minus(points[3 * i]))
                            .length()
                        / 2)
            .sum();
    Basis upright = Basis.about(normal);
    Chart best = fitted(members, points, upright, area, squeeze);
    for (int turn = 1;
        turn < TRIED_TURNS + 3 && best.size.x() * best.size.y() > 1.001 * area;
        turn++) {
      Vec3 along =
          turn < TRIED_TURNS
              ? upright.right().turned(normal, 90.0 * turn / TRIED_TURNS)
              : points[(turn + 1) % 3].minus(points[turn % 3]).unit();
      Chart other =
          fitted(members, points, new Basis(along, normal.cross(along), normal), area, squeeze);
      best = other.size.x() * other.size.y() < 0.99 * best.size.x() * best.size.y() ? other : best;
    }
    return best.size.x() >= best.size.y()
        ? best
        : fitted(
            members,
            points,
            new Basis(best.basis.up(), best.basis.right().times(-1), normal),
            area,
            squeeze);
  }

  /** Where a point of it lies in its rectangle, each way from 0 to 1. */
  Vec2 place(Vec3 point) {
    Vec3 local = basis.local(squeeze.apply(point));
    return new Vec2(
        (local.x() - min.x()) / Math.max(Double.MIN_NORMAL, size.x()),
        (local.y() - min.y()) / Math.max(Double.MIN_NORMAL, size.y()));
  }

  private static Chart fitted(
      int[] members, Vec3[] points, Basis basis, double area, UnaryOperator<Vec3> squeeze) {
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics up = new DoubleSummaryStatistics();
    for (Vec3 point : points) {
      across.accept(point.dot(basis.right()));
      up.accept(point.dot(basis.up()));
    }
    Vec2 min = new Vec2(across.getMin(), up.getMin());
    return new Chart(
        IntBuffer.wrap(members),
        basis,
        min,
        new Vec2(across.getMax(), up.getMax()).minus(min),
        area,
        squeeze);
  }
}
