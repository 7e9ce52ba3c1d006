package org.texelarium.impostor;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.mesh.Terrain;
import org.texelarium.scene.Scenery;

/**
 * Places a forest's trees on a jittered grid, one in each cell. The forest is those nearest the
 * origin, so a larger forest contains a smaller one unchanged.
 */
final class ForestScatter {
  private static final double TRAIL_MARGIN = 3.2;

  /**
   * A quadtree node: a bounding sphere of its trees' bases, and either four children or its trees.
   */
  private record Node(
      Vec3 centre, double radius, List<Optional<Node>> quarters, FloatBuffer trees) {
    /** Over this node and all below it. */
    int sum(ToIntFunction<Node> measure) {
      int sum = measure.applyAsInt(this);
      for (Optional<Node> quarter : quarters) {
        sum += quarter.isPresent() ? quarter.get().sum(measure) : 0;
      }
      return sum;
    }
  }

  private final Scenery.Forest forest;
  private final Set<List<Integer>> onTrail = new HashSet<>();
  private final double trailReach;
  private final double radius;

  private ForestScatter(Scenery.Forest forest, int count) {
    this.forest = forest;
    trailReach = forest.trail().stream().mapToDouble(Vec3::length).max().orElse(0) + TRAIL_MARGIN;
    forest.trail().forEach(this::clearTrail);
    radius = radiusFor(count);
  }

  static ForestQuadtree quadtree(Scenery.Forest forest, int count) {
    ForestScatter scatter = new ForestScatter(forest, count);
    int half =
        Math.max(
            ForestQuadtree.LEAF_CELLS,
            Integer.highestOneBit((int) (scatter.radius / forest.spacing()) + 1) * 2);
    Node root = scatter.node(-half, -half, 2 * half).orElseThrow();
    FloatBuffer nodes =
        FloatBuffer.allocate(ForestQuadtree.ROOT + root.sum(node -> ForestQuadtree.NODE));
    FloatBuffer trees = FloatBuffer.allocate(root.sum(node -> node.trees.remaining()));
    write(root, nodes.put((float) scatter.radius), trees);
    return ForestQuadtree.of(nodes.flip(), trees.flip());
  }

  /** Appends a node and its descendants, and returns its offset. */
  private static int write(Node node, FloatBuffer nodes, FloatBuffer trees) {
    int at = nodes.position();
    nodes
        .put((float) node.centre.x())
        .put((float) node.centre.y())
        .put((float) node.centre.z())
        .put((float) node.radius);
    if (node.quarters.isEmpty()) {
      nodes
          .put(ForestQuadtree.LEAF)
          .put((float) trees.position())
          .put((float) trees.put(node.trees).position());
    }
    nodes.position(at + ForestQuadtree.NODE);
    for (int i = 0; i < node.quarters.size(); i++) {
      Optional<Node> quarter = node.quarters.get(i);
      nodes.put(at + 4 + i, quarter.isPresent() ? (float) write(quarter.get(), nodes, trees) : 0);
    }
    return at;
  }

  private double radiusFor(int count) {
    for (int reach = (int) (1.02 * Math.sqrt(count / Math.PI)) + 3; ; reach += reach / 4) {
      int half = reach;
      double[] distances =
          IntStream.range(0, 4 * half * half)
              .parallel()
              .mapToDouble(i -> distance(i % (2 * half) - half, i / (2 * half) - half))
              .filter(each -> each < half * forest.spacing())
              .toArray();
      if (distances.length >= count) {
        // Usually only a thin outer ring needs sorting, estimated from a uniform density; otherwise
        // sort all.
        double guess =
            half * forest.spacing() * Math.sqrt((double) count / distances.length)
                - 4 * forest.spacing();
        double[] outer = DoubleStream.of(distances).filter(each -> each >= guess).toArray();
        double[] sorted = distances.length - outer.length < count ? outer : distances;
        Arrays.sort(sorted);
        return sorted[count - 1 - (distances.length - sorted.length)];
      }
    }
  }

  /** The distance of a cell's tree from the origin; infinite if the cell has been cleared. */
  private double distance(int column, int row) {
    double x = place(column, row, 0);
    double z = place(column, row, 1);
    double distance = Math.sqrt(x * x + z * z);
    for (Terrain.Clearing clearing : forest.terrain().clearings()) {
      if (clearing.distance(x, z) < clearing.radius()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return distance < trailReach && onTrail.contains(List.of(column, row))
        ? Double.POSITIVE_INFINITY
        : distance;
  }

  private double place(int column, int row, int axis) {
    return forest.spacing()
        * ((axis == 0 ? column : row) + 0.08 + 0.84 * PackedInstance.chance(column, row, axis));
  }

  private void clearTrail(Vec3 point) {
    int reach = (int) (TRAIL_MARGIN / forest.spacing()) + 2;
    for (int i = 0; i < 4 * reach * reach; i++) {
      int column = (int) Math.round(point.x() / forest.spacing()) + i % (2 * reach) - reach;
      int row = (int) Math.round(point.z() / forest.spacing()) + i / (2 * reach) - reach;
      if (Math.hypot(place(column, row, 0) - point.x(), place(column, row, 1) - point.z())
          < TRAIL_MARGIN) {
        onTrail.add(List.of(column, row));
      }
    }
  }

  private Optional<Node> node(int column, int row, int side) {
    double half = side * forest.spacing() / 2;
    double x = column * forest.spacing() + half;
    double z = row * forest.spacing() + half;
    if (Math.sqrt(x * x + z * z) - 1.42 * half > radius) {
      return Optional.empty();
    }
    if (side > ForestQuadtree.LEAF_CELLS) {
      IntStream numbers = side >= 256 ? IntStream.range(0, 4).parallel() : IntStream.range(0, 4);
      List<Optional<Node>> quarters =
          numbers
              .mapToObj(i -> node(column + i % 2 * side / 2, row + i / 2 * side / 2, side / 2))
              .toList();
      List<Node> filled = quarters.stream().flatMap(Optional::stream).toList();
      Vec3 centre =
          new Vec3(
              x, filled.stream().mapToDouble(quarter -> quarter.centre.y()).average().orElse(0), z);
      return filled.stream()
          .map(quarter -> quarter.centre.minus(centre).length() + quarter.radius)
          .max(Double::compare)
          .map(reach -> new Node(centre, reach, quarters, FloatBuffer.allocate(0)));
    }
    float[] trees = new float[PackedInstance.STRIDE * side * side];
    int end = 0;
    for (int i = 0; i < side * side; i++) {
      if (distance(column + i % side, row + i / side) <= radius) {
        plant(column + i % side, row + i / side, trees, end);
        end += PackedInstance.STRIDE;
      }
    }
    Vec3 centre = new Vec3(x, trees[1], z);
    double reach = 0;
    for (int at = 0; at < end; at += PackedInstance.STRIDE) {
      reach =
          Math.max(reach, new Vec3(trees[at], trees[at + 1], trees[at + 2]).minus(centre).length());
    }
    return end == 0
        ? Optional.empty()
        : Optional.of(new Node(centre, reach, List.of(), FloatBuffer.wrap(trees, 0, end)));
  }

  /** Each species grows in clumps, which mix at their edges. */
  private void plant(int column, int row, float[] trees, int at) {
    double x = place(column, row, 0);
    double z = place(column, row, 1);
    double mingled = PackedInstance.chance(column, row, 2);
    int reach = mingled < 0.3 ? 1 : mingled < 0.55 ? 9 : 47;
    double kind =
        PackedInstance.chance(
            (int)
                Math.floor(
                    (column + 0.4 * row) / reach + PackedInstance.chance(column, row, 6) / 2),
            (int)
                Math.floor(
                    (row - 0.4 * column) / reach + PackedInstance.chance(column, row, 7) / 2),
            8);
    trees[at] = (float) x;
    trees[at + 1] = (float) forest.terrain().height(x, z);
    trees[at + 2] = (float) z;
    trees[at + 3] =
        PackedInstance.traits(
            PackedInstance.chance(column, row, 3),
            0.76 + 0.54 * PackedInstance.chance(column, row, 4),
            forest.plants().get((int) (kind * forest.plants().size())),
            PackedInstance.chance(column, row, 5),
            0);
  }
}
