package org.texelarium.mapping;

import java.util.List;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;

/**
 * The sizes of the intermediate shapes that just hold a mesh. All are centred on its bounding box.
 *
 * @param centroid of the mesh's area, measured from the centre
 * @param half the box's half extents, none of them zero
 */
public record ProjectionBounds(
    Vec3 centre, Vec3 centroid, Vec3 half, double cylinderRadius, double sphereRadius) {
  /** A flat mesh gets this share of its radius as thickness, since coordinates divide by it. */
  private static final double THINNEST = 1e-3;

  public static ProjectionBounds of(TriangleMesh mesh) {
    return of(List.of(mesh));
  }

  public static ProjectionBounds of(List<TriangleMesh> meshes) {
    Bounds bounds = meshes.stream().map(TriangleMesh::bounds).reduce(Bounds.EMPTY, Bounds::union);
    Vec3 centre = bounds.centre();
    Vec3 moment = Vec3.ZERO;
    double area = 0;
    double least = Math.max(Float.MIN_NORMAL, THINNEST * bounds.radius());
    double cylinder = least;
    double sphere = least;
    for (TriangleMesh mesh : meshes) {
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        Vec3[] corners = new Vec3[3];
        for (int i = 0; i < 3; i++) {
          corners[i] = mesh.corner(triangle, i).position().minus(centre);
          cylinder = Math.max(cylinder, new Vec2(corners[i].x(), corners[i].z()).length());
          sphere = Math.max(sphere, corners[i].length());
        }
        double weight = mesh.areaNormal(triangle).length();
        moment = moment.plus(corners[0].plus(corners[1]).plus(corners[2]).times(weight / 3));
        area += weight;
      }
    }
    Vec3 half = bounds.size().times(0.5);
    return new ProjectionBounds(
        centre,
        area == 0 ? Vec3.ZERO : moment.times(1 / area),
        new Vec3(Math.max(least, half.x()), Math.max(least, half.y()), Math.max(least, half.z())),
        cylinder,
        sphere);
  }

  public Bounds bounds() {
    return new Bounds(centre.minus(half), centre.plus(half));
  }

  /** The box's half extent along an axis. */
  public double extent(Vec3 axis) {
    return Math.abs(axis.dot(half));
  }

  /** Which way the plane faces: +Z, unless the mesh is much thinner along another axis. */
  public Vec3 planeNormal() {
    return half.z() <= 2 * Math.min(half.x(), half.y())
        ? Vec3.Z
        : half.y() <= half.x() ? Vec3.Y : Vec3.X;
  }

  /**
   * The length of one repeat of a triplanar texture: the mesh's, but at most two of the level's
   * metres.
   */
  public double triplanarSize(double levelScale) {
    return Math.min(2 * half.get(half.longestAxis()), 2 * levelScale);
  }
}
