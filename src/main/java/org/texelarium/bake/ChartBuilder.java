package org.texelarium.bake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.texelarium.io.toml.StudioStage;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.Adjacency;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.SceneObject;
import org.texelarium.trace.Ray;
import org.texelarium.trace.SurfaceInteraction;
import org.texelarium.trace.TracedScene;
import org.texelarium.trace.WorldTriangles;

/** Grows charts over a scene's triangles, each from the largest triangle that is left. */
final class ChartBuilder {
  /**
   * The minimum cosine between a triangle's normal and its chart's: a texel is stretched by at most
   * its inverse.
   */
  private static final double FACING = 0.72;

  /** Lighting is discontinuous across an edge whose normals have a lower cosine than this. */
  static final double SMOOTH = 0.95;

  private static final int MOST_LAYERS = 4;

  private final TracedScene scene;
  private final WorldTriangles all;
  private final int[] neighbours;
  private final int[] chartOf;
  private final List<Chart> charts = new ArrayList<>();
  private final Ray ray = new Ray();
  private final SurfaceInteraction interaction = new SurfaceInteraction();

  ChartBuilder(TracedScene scene) {
    this.scene = scene;
    all = scene.triangles();
    neighbours = new int[3 * all.count()];
    chartOf = new int[all.count()];
    Arrays.fill(chartOf, -1);
    IdentityHashMap<TriangleMesh, int[]> known = new IdentityHashMap<>();
    for (WorldTriangles.Placed placed : all.placed()) {
      int[] own = known.computeIfAbsent(placed.mesh(), ChartBuilder::smoothNeighbours);
      for (int i = 0; i < own.length; i++) {
        neighbours[3 * placed.first() + i] = own[i] < 0 ? -1 : placed.first() + own[i];
      }
      grow(placed);
    }
  }

  List<Chart> charts() {
    return charts;
  }

  /** Whether the edge from a triangle's corner to its next is on the outline of its chart. */
  boolean isOutline(int triangle, int corner) {
    int other = neighbours[3 * triangle + corner];
    return other < 0 || chartOf[other] != chartOf[triangle];
  }

  private void grow(WorldTriangles.Placed placed) {
    int count = placed.mesh().triangleCount();
    long[] bySize =
        IntStream.range(placed.first(), placed.first() + count)
            .mapToLong(
                triangle ->
                    (long) -Float.floatToIntBits((float) all.areaNormal(triangle).length()) << 32
                        | triangle)
            .sorted()
            .toArray();
    SceneObject object = scene.evaluator(placed.first()).object();
    int[] queue = new int[count];
    for (long entry : bySize) {
      int seed = (int) entry;
      Vec3 normal = all.areaNormal(seed).unit();
      if (chartOf[seed] >= 0 || normal.length() < 0.5) {
        continue;
      }
      int members = 0;
      queue[members++] = seed;
      chartOf[seed] = charts.size();
      for (int next = 0; next < members; next++) {
        for (int edge = 0; edge < 3; edge++) {
          int other = neighbours[3 * queue[next] + edge];
          if (other >= 0 && chartOf[other] < 0 && fits(other, normal, members)) {
            chartOf[other] = charts.size();
            queue[members++] = other;
          }
        }
      }
      charts.add(
          Chart.of(
              all,
              Arrays.copyOf(queue, members),
              normal,
              object.isStudioFloor() ? squeezing(object.bounds()) : point -> point));
    }
  }

  /**
   * The studio's floor is nearly infinite, so its texels grow with the distance from its centre.
   */
  private static UnaryOperator<Vec3> squeezing(Bounds floor) {
    double even = floor.size().x() / StudioStage.FLOOR_RADII;
    DoubleUnaryOperator squeeze =
        offset ->
            Math.signum(offset)
                * (Math.abs(offset) <= even
                    ? Math.abs(offset)
                    : even * (1 + 0.2 * Math.log(Math.abs(offset) / even)));
    return point ->
        new Vec3(
            squeeze.applyAsDouble(point.x() - floor.centre().x()),
            0,
            squeeze.applyAsDouble(point.z() - floor.centre().z()));
  }

  private boolean fits(int triangle, Vec3 normal, int members) {
    double cosine = all.areaNormal(triangle).unit().dot(normal);
    // A spiral ramp would overlap itself in the projection.
    return cosine > FACING
        && (members < 4
            || cosine > 0.99999
            || !(liesOverChart(triangle, normal, false)
                || liesOverChart(triangle, normal.times(-1), true)));
  }

  private boolean liesOverChart(int triangle, Vec3 direction, boolean back) {
    interaction.at(all, triangle, 0.33f, 0.33f, back);
    for (int layer = 0;
        layer < MOST_LAYERS
            && scene.trace(
                ray.from(interaction.x, interaction.y, interaction.z)
                    .along(direction, Float.MAX_VALUE, Ray.Purpose.LIGHT));
        layer++) {
      if (chartOf[ray.triangle] == charts.size()) {
        return true;
      }
      interaction.at(all, ray.triangle, ray.baryU, ray.baryV, !ray.back);
    }
    return false;
  }

  /** For each edge of each triangle, the triangle that joins it smoothly there, or -1. */
  private static int[] smoothNeighbours(TriangleMesh mesh) {
    int[] across = Adjacency.of(mesh);
    float[] normals = mesh.normals();
    int[] neighbours = new int[across.length];
    for (int edge = 0; edge < across.length; edge++) {
      int other = across[edge];
      boolean smooth =
          other >= 0
              && cosine(
                      normals,
                      mesh.index(edge / 3, edge % 3),
                      mesh.index(other / 3, (other + 1) % 3))
                  > SMOOTH
              && cosine(
                      normals,
                      mesh.index(edge / 3, (edge + 1) % 3),
                      mesh.index(other / 3, other % 3))
                  > SMOOTH;
      neighbours[edge] = smooth ? other / 3 : -1;
    }
    return neighbours;
  }

  private static double cosine(float[] normals, int a, int b) {
    return normals[3 * a] * normals[3 * b]
        + normals[3 * a + 1] * normals[3 * b + 1]
        + normals[3 * a + 2] * normals[3 * b + 2];
  }
}
