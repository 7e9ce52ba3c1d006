package org.texelarium.procedural.mesh;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.util.UserError;

/** A box with rectangular openings through it along Z. */
public final class WallMesh {
  private WallMesh() {}

  /** Cut along every opening's edges, so that its faces meet corner to corner and it is closed. */
  public static TriangleMesh pierced(Vec3 size, double tile, List<Bounds> openings) {
    double[] xs = cuts(openings, 0, -size.x() / 2, size.x() / 2);
    double[] ys = cuts(openings, 1, 0, size.y());
    BiPredicate<Integer, Integer> solid =
        (column, row) ->
            column >= 0
                && row >= 0
                && column + 1 < xs.length
                && row + 1 < ys.length
                && openings.stream()
                    .noneMatch(
                        hole ->
                            holds(
                                hole,
                                (xs[column] + xs[column + 1]) / 2,
                                (ys[row] + ys[row + 1]) / 2));
    ShapeBuilder model = new ShapeBuilder(OptionalDouble.of(tile));
    int[][] beyond = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
    for (int row = 0; row + 1 < ys.length; row++) {
      for (int column = 0; column + 1 < xs.length; column++) {
        if (!solid.test(column, row)) {
          continue;
        }
        List<Vec2> cell =
            List.of(
                new Vec2(xs[column], ys[row]),
                new Vec2(xs[column + 1], ys[row]),
                new Vec2(xs[column + 1], ys[row + 1]),
                new Vec2(xs[column], ys[row + 1]));
        model.ends(cell, -size.z() / 2, size.z() / 2);
        for (int edge = 0; edge < 4; edge++) {
          if (!solid.test(column + beyond[edge][0], row + beyond[edge][1])) {
            model.side(cell.get(edge), cell.get((edge + 1) % 4), -size.z() / 2, size.z() / 2);
          }
        }
      }
    }
    TriangleMesh mesh = model.build();
    if (mesh.triangleCount() == 0) {
      throw new UserError("the openings leave nothing of the box");
    }
    return mesh;
  }

  private static boolean holds(Bounds hole, double x, double y) {
    return x > hole.min().x() && x < hole.max().x() && y > hole.min().y() && y < hole.max().y();
  }

  private static double[] cuts(List<Bounds> openings, int axis, double from, double to) {
    return DoubleStream.concat(
            DoubleStream.of(from, to),
            openings.stream()
                .flatMapToDouble(
                    hole -> DoubleStream.of(hole.min().get(axis), hole.max().get(axis))))
        .map(cut -> Math.rint(1e6 * Math.max(from, Math.min(to, cut))) / 1e6 + 0.0)
        .distinct()
        .sorted()
        .toArray();
  }
}
