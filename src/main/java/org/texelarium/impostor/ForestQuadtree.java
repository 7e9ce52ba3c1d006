package org.texelarium.impostor;

import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import org.texelarium.image.Bitmap;
import org.texelarium.math.Vec3;

/**
 * A forest's trees, in a quadtree stored as two flat float arrays so that it can be cached on disk.
 */
public final class ForestQuadtree {
  /**
   * Floats per node: a bounding sphere of its trees' bases, then the offsets of its four children,
   * 0 for an empty one. A leaf instead has {@link #LEAF} and the range of its trees.
   */
  static final int NODE = 8;

  static final float LEAF = -1;

  /** A leaf spans this many cells each way, with at most one tree in each. */
  static final int LEAF_CELLS = 4;

  /** The root's offset: it comes after the forest's radius. */
  static final int ROOT = 1;

  private static final int FLOATS_A_ROW = 4096;

  /** A culling test for a bounding sphere, which the caller enlarges by a tree's size. */
  public interface Region {
    Region EVERYWHERE = (x, y, z, radius) -> true;

    boolean touches(double x, double y, double z, double radius);
  }

  /** Receives {@link PackedInstance}s at the start of an array that is soon reused. */
  public interface Runs {
    void take(float[] trees, int end);
  }

  private final List<Bitmap> stored;
  private final FloatBuffer nodes;
  private final FloatBuffer trees;

  /** From what {@link #stored} gave. */
  ForestQuadtree(List<Bitmap> stored) {
    this.stored = stored;
    nodes = floats(stored.get(0));
    trees = floats(stored.get(1));
  }

  static ForestQuadtree of(FloatBuffer nodes, FloatBuffer trees) {
    return new ForestQuadtree(List.of(image(nodes), image(trees)));
  }

  /** Its data packed into images, since the cache stores only those. */
  List<Bitmap> stored() {
    return stored;
  }

  public double radius() {
    return nodes.get(0);
  }

  /** Passes on the trees of every node that the region touches, the nearest first. */
  public void visit(Region region, Vec3 eye, Runs runs) {
    visit(ROOT, region, eye, runs, new float[PackedInstance.STRIDE * LEAF_CELLS * LEAF_CELLS]);
  }

  private void visit(int node, Region region, Vec3 eye, Runs runs, float[] run) {
    float x = nodes.get(node);
    float z = nodes.get(node + 2);
    if (!region.touches(x, nodes.get(node + 1), z, nodes.get(node + 3))) {
      return;
    }
    if (nodes.get(node + 4) == LEAF) {
      int start = (int) nodes.get(node + 5);
      int length = (int) nodes.get(node + 6) - start;
      trees.get(start, run, 0, length);
      runs.take(run, length);
      return;
    }
    int nearest = (eye.x() > x ? 1 : 0) + (eye.z() > z ? 2 : 0);
    for (int i = 0; i < 4; i++) {
      int quarter = (int) nodes.get(node + 4 + (nearest ^ i));
      if (quarter > 0) {
        visit(quarter, region, eye, runs, run);
      }
    }
  }

  private static Bitmap image(FloatBuffer values) {
    Bitmap bits = new Bitmap(FLOATS_A_ROW, values.remaining() / FLOATS_A_ROW + 1);
    floats(bits).put(values);
    return bits;
  }

  private static FloatBuffer floats(Bitmap bits) {
    return bits.buffer().order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
  }
}
