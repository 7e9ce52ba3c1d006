package org.texelarium.procedural.mesh;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.Vertex;

/** Tapering tubes along a line of points, for branches, arms and legs. */
final class TubeMeshes {
  private TubeMeshes() {}

  /** The texture goes round a whole number of times, at about {@code tile} metres each way. */
  static void add(
      MeshBuilder mesh,
      List<Vec3> points,
      IntToDoubleFunction radius,
      int sides,
      double tile,
      Vec3 colour) {
    int first = mesh.vertexCount();
    double turns =
        Math.max(1, Math.rint(2 * Math.PI * radius.applyAsDouble(points.size() / 3) / tile));
    Vec3 right = Basis.about(points.get(1).minus(points.get(0)).unit()).right();
    double walked = 0;
    for (int i = 0; i < points.size(); i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(points.size() - 1, i + 1);
      Vec3 step = points.get(after).minus(points.get(before));
      Vec3 along = step.unit();
      double widening =
          (radius.applyAsDouble(after) - radius.applyAsDouble(before)) / step.length();
      right = right.minus(along.times(right.dot(along))).unit();
      walked += points.get(i).minus(points.get(before)).length();
      for (int side = 0; side <= sides; side++) {
        Vec3 out = right.turned(along, 360.0 * side / sides);
        mesh.vertex(
            new Vertex(
                points.get(i).plus(out.times(radius.applyAsDouble(i))),
                out.minus(along.times(widening)).unit(),
                along.cross(out),
                new Vec2(turns * side / sides, walked / tile),
                false,
                new Vertex.Extras(Vec2.ZERO, colour, 1)));
        int here = first + i * (sides + 1) + side;
        if (i > 0 && side > 0) {
          mesh.quad(here - sides - 2, here - sides - 1, here, here - 1);
        }
      }
    }
  }
}
