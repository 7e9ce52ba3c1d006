package org.texelarium.procedural.mesh;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;

/**
 * Builds a mesh from surfaces and flat faces. With a tile size, texture coordinates are lengths
 * over it; without one, each surface and face holds the texture once.
 */
public final class ShapeBuilder {
  /** How far from a pole, where r_u vanishes, its normal is taken. */
  private static final double OFF_POLE = 1e-6;

  private final MeshBuilder mesh = new MeshBuilder();
  private final OptionalDouble tile;

  public ShapeBuilder(OptionalDouble tile) {
    this.tile = tile;
  }

  public TriangleMesh build() {
    return mesh.build();
  }

  /**
   * Adds a surface as a grid of quads. The first and last columns are separate vertices even where
   * they meet, since one needs u = 0 and the other u = 1.
   */
  public void surface(ParametricSurface surface, int columns, int rows) {
    double[] vs = new double[rows + 1];
    double widest = 0;
    for (int row = 0; row <= rows; row++) {
      double v = (double) row / rows;
      double step = row == 0 ? 0 : surface.at(0.5, v - 0.5 / rows).alongV().length() / rows;
      vs[row] = tile.isEmpty() ? v : vs[Math.max(0, row - 1)] + step / tile.getAsDouble();
      widest = Math.max(widest, surface.at(0, v).alongU().length());
    }
    double repeats = tile.isEmpty() ? 1 : widest / tile.getAsDouble();
    if (surface.at(0, 0.5).position().minus(surface.at(1, 0.5).position()).length()
        < 1e-9 * widest) {
      repeats = Math.max(1, Math.round(repeats)); // The texture must join up at the seam.
    }
    int first = mesh.vertexCount();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        double u = (double) column / columns;
        mesh.vertex(vertex(surface, u, (double) row / rows, new Vec2(u * repeats, vs[row])));
        if (row > 0 && column > 0) {
          int here = first + row * (columns + 1) + column;
          mesh.quad(here - columns - 2, here - columns - 1, here, here - 1);
        }
      }
    }
  }

  /** Adds a plane on which the texture repeats the given number of times each way. */
  public void tiledPlane(Vec3 size, Vec2 repeats) {
    int first = mesh.vertexCount();
    for (Vec2 corner : List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(1, 1), new Vec2(0, 1))) {
      mesh.vertex(
          vertex(
              ParametricSurfaces.plane(size),
              corner.x(),
              corner.y(),
              new Vec2(corner.x() * repeats.x(), corner.y() * repeats.y())));
    }
    mesh.quad(first, first + 1, first + 2, first + 3);
  }

  private static Vertex vertex(ParametricSurface surface, double u, double v, Vec2 uv) {
    ParametricSurface.Point point = surface.at(u, v);
    boolean pole = point.alongU().length() < OFF_POLE * point.alongV().length();
    ParametricSurface.Point frame =
        pole ? surface.at(u, v < 0.5 ? v + OFF_POLE : v - OFF_POLE) : point;
    return new Vertex(
        point.position(), frame.alongU().cross(frame.alongV()).unit(), frame.alongU().unit(), uv);
  }

  /** Adds a flat convex face, given anticlockwise. On a wall v points up; on a floor, to -Z. */
  public void face(Vec3... corners) {
    Vec3 normal = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).unit();
    Vec3 right = Math.abs(normal.y()) > 0.999 ? Vec3.X : Vec3.Y.cross(normal).unit();
    Vec3 up = normal.cross(right);
    Bounds extent = Bounds.EMPTY;
    for (Vec3 corner : corners) {
      extent = extent.including(new Vec3(corner.dot(right), corner.dot(up), 0));
    }
    int first = mesh.vertexCount();
    for (Vec3 corner : corners) {
      Vec2 flat = new Vec2(corner.dot(right), corner.dot(up));
      Vec2 uv =
          tile.isPresent()
              ? flat.times(1 / tile.getAsDouble())
              : new Vec2(
                  (flat.x() - extent.min().x()) / extent.size().x(),
                  (flat.y() - extent.min().y()) / extent.size().y());
      int index = mesh.vertex(new Vertex(corner, normal, right, uv));
      if (index >= first + 2) {
        mesh.triangle(first, index - 1, index);
      }
    }
  }

  /** Adds the face that closes the top or the bottom of a round surface. */
  public void cap(ParametricSurface side, int columns, boolean top) {
    face(
        IntStream.range(0, columns)
            .mapToObj(
                i ->
                    (top ? side.at((double) i / columns, 1) : side.at(1 - (double) i / columns, 0))
                        .position())
            .toArray(Vec3[]::new));
  }

  /** Adds a box between two opposite corners. */
  public void box(Vec3 min, Vec3 max) {
    extrude(
        List.of(
            new Vec2(min.x(), min.y()),
            new Vec2(max.x(), min.y()),
            new Vec2(max.x(), max.y()),
            new Vec2(min.x(), max.y())),
        min.z(),
        max.z());
  }

  /** Adds the solid that a convex anticlockwise outline in X and Y sweeps between two depths. */
  public void extrude(List<Vec2> outline, double back, double front) {
    ends(outline, back, front);
    for (int i = 0; i < outline.size(); i++) {
      side(outline.get(i), outline.get((i + 1) % outline.size()), back, front);
    }
  }

  /** Adds only the front and back of such a solid. */
  void ends(List<Vec2> outline, double back, double front) {
    face(outline.stream().map(point -> at(point, front)).toArray(Vec3[]::new));
    face(
        IntStream.range(0, outline.size())
            .mapToObj(i -> at(outline.get(outline.size() - 1 - i), back))
            .toArray(Vec3[]::new));
  }

  /** Adds only the face that one edge of an anticlockwise outline sweeps. */
  void side(Vec2 from, Vec2 to, double back, double front) {
    face(at(from, front), at(from, back), at(to, back), at(to, front));
  }

  private static Vec3 at(Vec2 point, double z) {
    return new Vec3(point.x(), point.y(), z);
  }
}
