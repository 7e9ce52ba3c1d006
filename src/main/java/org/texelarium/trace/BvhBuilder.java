package org.texelarium.trace;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Splits triangles by the binned surface area heuristic (Wald 2007). */
final class BvhBuilder {
  private static final int BINS = 16;
  private static final int LARGEST_LEAF = 4;

  /** What visiting a node costs, where testing a triangle costs 1. */
  private static final float NODE_COST = 1.2f;

  /**
   * From this depth on, nodes are split in half by count, so that no tree overflows a ray's stack.
   */
  private static final int DEEPEST_BY_AREA = Bvh.DEEPEST - 28;

  /** Six floats for each triangle: the least corner of its box, then the greatest. */
  private final float[] extents;

  private final int[] order;
  private final float[] boxes;
  private final int[] children;
  private final float[] binBoxes = new float[6 * BINS];
  private final int[] binCounts = new int[BINS];
  private final float[] costAbove = new float[BINS];
  private final float[] sweep = new float[6];
  private int nodes = 1;

  BvhBuilder(float[] corners) {
    int count = corners.length / 9;
    extents = new float[6 * count];
    for (int i = 0; i < 3 * count; i++) {
      int at = 9 * (i / 3) + i % 3;
      extents[6 * (i / 3) + i % 3] =
          Math.min(corners[at], Math.min(corners[at + 3], corners[at + 6]));
      extents[6 * (i / 3) + i % 3 + 3] =
          Math.max(corners[at], Math.max(corners[at + 3], corners[at + 6]));
    }
    order = IntStream.range(0, count).toArray();
    boxes = new float[12 * (count + 1)];
    children = new int[2 * (count + 1)];
    fill(0, 0, Math.max(0, split(0, count, 0)), count, 0);
  }

  float[] boxes() {
    return Arrays.copyOf(boxes, 12 * nodes);
  }

  int[] children() {
    return Arrays.copyOf(children, 2 * nodes);
  }

  int[] order() {
    return order;
  }

  private void fill(int node, int from, int middle, int to, int depth) {
    for (int side = 0; side < 2; side++) {
      int start = side == 0 ? from : middle;
      int end = side == 0 ? middle : to;
      empty(boxes, 12 * node + 6 * side);
      for (int i = start; i < end; i++) {
        grow(boxes, 12 * node + 6 * side, extents, 6 * order[i]);
      }
      int cut = split(start, end, depth + 1);
      children[2 * node + side] = cut < 0 ? ~((start << Bvh.LEAF_BITS) + end - start) : nodes++;
      if (cut >= 0) {
        fill(children[2 * node + side], start, cut, end, depth + 1);
      }
    }
  }

  /** Partitions a range and returns where the second part starts; -1 if it is better as a leaf. */
  private int split(int from, int to, int depth) {
    int count = to - from;
    if (count <= 1) {
      return -1;
    }
    float[] whole = new float[6];
    empty(whole, 0);
    for (int i = from; i < to; i++) {
      grow(whole, 0, extents, 6 * order[i]);
    }
    float best =
        count <= LARGEST_LEAF ? (count - NODE_COST) * area(whole) : Float.POSITIVE_INFINITY;
    int bestAxis = -1;
    int bestBin = 0;
    float bestLeast = 0;
    float bestScale = 0;
    for (int axis = 0; axis < 3 && depth < DEEPEST_BY_AREA; axis++) {
      float least = Float.POSITIVE_INFINITY;
      float most = Float.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        float centre = centre(order[i], axis);
        least = centre < least ? centre : least;
        most = centre > most ? centre : most;
      }
      float scale = BINS / (most - least);
      if (!Float.isFinite(scale)) {
        continue;
      }
      fillBins(from, to, axis, least, scale);
      empty(sweep, 0);
      for (int bin = 0, below = 0; bin < BINS - 1; bin++) {
        grow(sweep, 0, binBoxes, 6 * bin);
        below += binCounts[bin];
        float cost = below * area(sweep) + costAbove[bin + 1];
        if (below > 0 && below < count && cost < best) {
          best = cost;
          bestAxis = axis;
          bestBin = bin;
          bestLeast = least;
          bestScale = scale;
        }
      }
    }
    if (bestAxis < 0) {
      return count <= LARGEST_LEAF ? -1 : from + count / 2;
    }
    int middle = from;
    for (int i = from; i < to; i++) {
      int triangle = order[i];
      if (bin(triangle, bestAxis, bestLeast, bestScale) <= bestBin) {
        order[i] = order[middle];
        order[middle++] = triangle;
      }
    }
    return middle;
  }

  private void fillBins(int from, int to, int axis, float least, float scale) {
    Arrays.fill(binCounts, 0);
    for (int bin = 0; bin < BINS; bin++) {
      empty(binBoxes, 6 * bin);
    }
    for (int i = from; i < to; i++) {
      int bin = bin(order[i], axis, least, scale);
      binCounts[bin]++;
      grow(binBoxes, 6 * bin, extents, 6 * order[i]);
    }
    empty(sweep, 0);
    for (int bin = BINS - 1, above = 0; bin > 0; bin--) {
      grow(sweep, 0, binBoxes, 6 * bin);
      above += binCounts[bin];
      costAbove[bin] = above * area(sweep);
    }
  }

  private int bin(int triangle, int axis, float least, float scale) {
    return Math.min(BINS - 1, (int) ((centre(triangle, axis) - least) * scale));
  }

  private float centre(int triangle, int axis) {
    return extents[6 * triangle + axis] + extents[6 * triangle + axis + 3];
  }

  private static void empty(float[] box, int at) {
    Arrays.fill(box, at, at + 3, Float.POSITIVE_INFINITY);
    Arrays.fill(box, at + 3, at + 6, Float.NEGATIVE_INFINITY);
  }

  private static void grow(float[] box, int at, float[] other, int from) {
    for (int axis = 0; axis < 3; axis++) {
      box[at + axis] = Math.min(box[at + axis], other[from + axis]);
      box[at + axis + 3] = Math.max(box[at + axis + 3], other[from + axis + 3]);
    }
  }

  private static float area(float[] box) {
    float x = box[3] - box[0];
    float y = box[4] - box[1];
    float z = box[5] - box[2];
    return x * y + y * z + z * x;
  }
}
