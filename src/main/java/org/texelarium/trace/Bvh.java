package org.texelarium.trace;

/** A bounding volume hierarchy over triangles. Each node holds the boxes of both its children. */
final class Bvh {
  static final int DEEPEST = 64;

  /**
   * A leaf is encoded as the bitwise complement of: its first triangle's index shifted by this,
   * plus its count.
   */
  static final int LEAF_BITS = 3;

  /** Rays through a shared edge must not slip between its triangles. */
  private static final float OVERLAP = 1e-6f;

  /**
   * Breaks ties between coplanar faces, as where boxes touch: the one facing the ray wins, or for a
   * SOLID ray the other.
   */
  private static final float DELAY = 1.00002f;

  /** Rounding must not make a ray miss a flat box. */
  private static final int BOX_SLACK_ULPS = 8;

  /** Decides whether a triangle that a ray crosses stops it. */
  interface Filter {
    boolean stops(Ray ray, int triangle, float baryU, float baryV, boolean back);
  }

  private final float[] boxes;
  private final int[] children;
  private final int[] order;

  /** In the order of the leaves: a corner and the two edges from it. */
  private final float[] edges;

  Bvh(float[] corners) {
    BvhBuilder built = new BvhBuilder(corners);
    boxes = built.boxes();
    children = built.children();
    order = built.order();
    edges = new float[corners.length];
    for (int i = 0; i < edges.length; i++) {
      int from = 9 * order[i / 9];
      edges[i] = corners[from + i % 9] - (i % 9 < 3 ? 0 : corners[from + i % 3]);
    }
  }

  /**
   * Whether the ray hits anything. With {@code nearest} it keeps the closest hit, and otherwise any
   * hit.
   */
  boolean trace(Ray ray, boolean nearest, Filter filter) {
    float[] box = boxes;
    float x = ray.originX;
    float y = ray.originY;
    float z = ray.originZ;
    float perX = inverse(ray.directionX);
    float perY = inverse(ray.directionY);
    float perZ = inverse(ray.directionZ);
    int nearX = perX < 0 ? 3 : 0;
    int nearY = perY < 0 ? 4 : 1;
    int nearZ = perZ < 0 ? 5 : 2;
    int farX = 3 - nearX;
    int farY = 5 - nearY;
    int farZ = 7 - nearZ;
    boolean found = false;
    int waiting = 0;
    int node = 0;
    while (true) {
      if (node >= 0) {
        int at = 12 * node;
        int reach = bits(ray.tMax);
        int enterA =
            latest(
                (box[at + nearX] - x) * perX,
                (box[at + nearY] - y) * perY,
                (box[at + nearZ] - z) * perZ);
        int leaveA =
            earliest(
                (box[at + farX] - x) * perX,
                (box[at + farY] - y) * perY,
                (box[at + farZ] - z) * perZ,
                reach);
        int enterB =
            latest(
                (box[at + 6 + nearX] - x) * perX,
                (box[at + 6 + nearY] - y) * perY,
                (box[at + 6 + nearZ] - z) * perZ);
        int leaveB =
            earliest(
                (box[at + 6 + farX] - x) * perX,
                (box[at + 6 + farY] - y) * perY,
                (box[at + 6 + farZ] - z) * perZ,
                reach);
        boolean meetsA = enterA - BOX_SLACK_ULPS <= leaveA;
        boolean meetsB = enterB - BOX_SLACK_ULPS <= leaveB;
        if (meetsA && meetsB) {
          int first = enterB < enterA ? 1 : 0;
          ray.pending[waiting] = children[2 * node + 1 - first];
          ray.pendingEntry[waiting++] = Math.max(enterA, enterB);
          node = children[2 * node + first];
          continue;
        }
        if (meetsA || meetsB) {
          node = children[2 * node + (meetsA ? 0 : 1)];
          continue;
        }
      } else if (meetsLeaf(ray, ~node, filter)) {
        if (!nearest) {
          return true;
        }
        found = true;
      }
      do {
        if (waiting == 0) {
          return found;
        }
        node = ray.pending[--waiting];
      } while (ray.pendingEntry[waiting] - BOX_SLACK_ULPS > bits(ray.tMax));
    }
  }

  /** Möller and Trumbore (1997). */
  private boolean meetsLeaf(Ray ray, int leaf, Filter filter) {
    float[] e = edges;
    float dx = ray.directionX;
    float dy = ray.directionY;
    float dz = ray.directionZ;
    boolean found = false;
    for (int i = leaf >>> LEAF_BITS, end = i + (leaf & ((1 << LEAF_BITS) - 1)); i < end; i++) {
      int at = 9 * i;
      float px = dy * e[at + 8] - dz * e[at + 7];
      float py = dz * e[at + 6] - dx * e[at + 8];
      float pz = dx * e[at + 7] - dy * e[at + 6];
      float perArea = 1 / (e[at + 3] * px + e[at + 4] * py + e[at + 5] * pz);
      float tx = ray.originX - e[at];
      float ty = ray.originY - e[at + 1];
      float tz = ray.originZ - e[at + 2];
      float baryU = (tx * px + ty * py + tz * pz) * perArea;
      float qx = ty * e[at + 5] - tz * e[at + 4];
      float qy = tz * e[at + 3] - tx * e[at + 5];
      float qz = tx * e[at + 4] - ty * e[at + 3];
      float baryV = (dx * qx + dy * qy + dz * qz) * perArea;
      float distance = (e[at + 6] * qx + e[at + 7] * qy + e[at + 8] * qz) * perArea;
      // One test of the sign bits, since four comparisons would be four unpredictable branches.
      if ((bits(baryU + OVERLAP)
              | bits(baryV + OVERLAP)
              | bits(1 + OVERLAP - baryU - baryV)
              | bits(distance))
          >= 0) {
        boolean back = perArea < 0;
        float delayed = back != (ray.purpose == Ray.Purpose.SOLID) ? distance * DELAY : distance;
        if (delayed < ray.tMax && filter.stops(ray, order[i], baryU, baryV, back)) {
          ray.tMax = delayed;
          ray.triangle = order[i];
          ray.baryU = baryU;
          ray.baryV = baryV;
          ray.back = back;
          found = true;
        }
      }
    }
    return found;
  }

  /** Finite, so that a ray in the plane of a box's side gives no NaN. */
  private static float inverse(float component) {
    return 1 / (Math.abs(component) < 1e-20f ? 1e-20f : component);
  }

  /** Positive floats are in the order of their bits, and Java's integer minimum needs no branch. */
  private static int bits(float value) {
    return Float.floatToRawIntBits(value);
  }

  private static int latest(float a, float b, float c) {
    return Math.max(Math.max(bits(a), bits(b)), Math.max(bits(c), 0));
  }

  private static int earliest(float a, float b, float c, int reach) {
    return Math.min(Math.min(bits(a), bits(b)), Math.min(bits(c), reach));
  }
}
