package org.texelarium.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.Adjacency;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.UvComputed;
import org.texelarium.settings.UvSource;

/** A mesh laid flat at its texture coordinates under one look. */
public final class UvLayout {
  /** Coordinates closer than this are the same; they come from single precision. */
  private static final double SAME_UV = 1e-4;

  /** A step towards a corner that is small enough to stay on one side of any seam. */
  private static final double NUDGE = 1e-3;

  /** One side of a triangle: from its corner 0, 1 or 2 to the next. */
  public record Side(int triangle, int corner) {}

  private final TriangleMesh mesh;
  private final Vec2[] corners;

  private UvLayout(TriangleMesh mesh, Vec2[] corners) {
    this.mesh = mesh;
    this.corners = corners;
  }

  /** {@code eye} is in the mesh's space, and matters only for reflected rays. */
  public static UvLayout of(
      TriangleMesh mesh,
      ProjectionBounds projectionBounds,
      Look look,
      double levelScale,
      Vec3 eye) {
    UvSource source = look.effective(Settings.UV_SOURCE);
    UvTransform transform = UvTransform.of(look);
    Function<Vertex, Vec2> projected =
        vertex ->
            TwoStepMapping.of(projectionBounds, look)
                .intersect(
                    vertex.position().minus(projectionBounds.centre()),
                    vertex.normal(),
                    vertex.position().minus(eye).unit())
                .uv();
    Vec2[] corners = new Vec2[3 * mesh.triangleCount()];
    Arrays.setAll(
        corners,
        i ->
            transform.apply(
                switch (source) {
                  case AUTHORED -> mesh.corner(i / 3, i % 3).uv();
                  case TRIPLANAR -> {
                    Vec3 face =
                        TwoStepMapping.nearestFace(mesh.inside(i / 3, 1.0 / 3, 1.0 / 3).normal());
                    yield TwoStepMapping.triplanar(
                        mesh.corner(i / 3, i % 3).position().minus(projectionBounds.centre()),
                        face,
                        projectionBounds.triplanarSize(levelScale));
                  }
                  default ->
                      look.get(Settings.UV_COMPUTED) == UvComputed.VERTEX
                          ? projected.apply(mesh.corner(i / 3, i % 3))
                          : besideMiddle(mesh, i / 3, i % 3, projected);
                }));
    return new UvLayout(mesh, corners);
  }

  public int triangleCount() {
    return mesh.triangleCount();
  }

  public Vec2 corner(int triangle, int corner) {
    return corners[3 * triangle + corner % 3];
  }

  /** The sides along which triangles meet in space but not on the texture. */
  public List<Side> seams() {
    int[] across = Adjacency.of(mesh);
    List<Side> seams = new ArrayList<>();
    for (int edge = 0; edge < across.length; edge++) {
      if (across[edge] >= 0 && across[edge] < edge) {
        Side side = new Side(edge / 3, edge % 3);
        Side other = new Side(across[edge] / 3, across[edge] % 3);
        if (hasLength(side) && (apart(side, 0, other, 1) || apart(side, 1, other, 0))) {
          seams.addAll(List.of(other, side));
        }
      }
    }
    return seams;
  }

  /** At a sphere's pole, a side has zero length. */
  private boolean hasLength(Side side) {
    return mesh.corner(side.triangle(), side.corner())
            .position()
            .distanceTo(mesh.corner(side.triangle(), (side.corner() + 1) % 3).position())
        > Adjacency.weldTolerance(mesh);
  }

  /**
   * How many triangles cover the centre of each cell of a square grid, by rows.
   *
   * @param origin the coordinates of the grid's bottom left corner
   */
  public int[] coverage(Vec2 origin, double cellsPerUnit, int side) {
    int[] counts = new int[side * side];
    for (int triangle = 0; triangle < triangleCount(); triangle++) {
      Vec2[] at = new Vec2[3];
      for (int i = 0; i < 3; i++) {
        // The odd offset keeps centres off the edges, where two triangles would both count them.
        at[i] =
            corner(triangle, i)
                .minus(origin)
                .times(cellsPerUnit)
                .minus(new Vec2(0.500137, 0.500419));
      }
      double area = at[1].minus(at[0]).cross(at[2].minus(at[0]));
      DoubleSummaryStatistics xs = Stream.of(at).mapToDouble(Vec2::x).summaryStatistics();
      DoubleSummaryStatistics ys = Stream.of(at).mapToDouble(Vec2::y).summaryStatistics();
      for (int y = (int) Math.max(0, Math.ceil(ys.getMin()));
          y <= Math.min(side - 1, ys.getMax());
          y++) {
        for (int x = (int) Math.max(0, Math.ceil(xs.getMin()));
            x <= Math.min(side - 1, xs.getMax());
            x++) {
          Vec2 cell = new Vec2(x, y);
          boolean inside = true;
          for (int i = 0; i < 3; i++) {
            inside &= at[(i + 1) % 3].minus(at[i]).cross(cell.minus(at[i])) * area > 0;
          }
          counts[y * side + x] += inside ? 1 : 0;
        }
      }
    }
    return counts;
  }

  /**
   * Per-pixel projection smears no triangle across a seam, so a corner is moved to the same side of
   * the seam as the triangle's centre.
   */
  private static Vec2 besideMiddle(
      TriangleMesh mesh, int triangle, int corner, Function<Vertex, Vec2> projected) {
    double third = 1.0 / 3;
    Vec2 middle = projected.apply(mesh.inside(triangle, third, third));
    Vec2 nudged =
        projected.apply(
            mesh.inside(
                triangle,
                third + NUDGE * ((corner == 1 ? 1 : 0) - third),
                third + NUDGE * ((corner == 2 ? 1 : 0) - third)));
    Vec2 continued = middle.plus(nudged.minus(middle).times(1 / NUDGE));
    Vec2 exact = projected.apply(mesh.corner(triangle, corner));
    Vec2 unwrapped = exact.plus(new Vec2(Math.rint(continued.x() - exact.x()), 0));
    return unwrapped.minus(continued).length() <= 0.5 * continued.minus(middle).length() + SAME_UV
            || continued.minus(middle).length() > 2
        ? unwrapped
        : continued;
  }

  private boolean apart(Side side, int end, Side other, int otherEnd) {
    return corner(side.triangle(), side.corner() + end)
            .minus(corner(other.triangle(), other.corner() + otherEnd))
            .length()
        > SAME_UV;
  }
}
