package org.texelarium.mesh;

import java.util.Arrays;

/** Finds equal vertices in time that is linear in their number. */
final class VertexWelder {
  private VertexWelder() {}

  /**
   * For each record of {@code stride} floats, the first record whose leading {@code compared}
   * floats are the same.
   */
  static int[] firstEqual(float[] records, int stride, int compared) {
    int[] first = new int[records.length / stride];
    int bits = 33 - Integer.numberOfLeadingZeros(first.length);
    int[] slots = new int[1 << bits];
    Arrays.fill(slots, -1);
    for (int index = 0; index < first.length; index++) {
      long hash = 0;
      for (int i = 0; i < compared; i++) {
        hash =
            (Long.rotateLeft(hash, 23) ^ bitsOf(records[index * stride + i])) * 0x9e3779b97f4a7c15L;
      }
      int slot = (int) (hash >>> (64 - bits));
      while (slots[slot] >= 0 && !same(records, slots[slot] * stride, index * stride, compared)) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] < 0) {
        slots[slot] = index;
      }
      first[index] = slots[slot];
    }
    return first;
  }

  private static boolean same(float[] records, int a, int b, int count) {
    for (int i = 0; i < count; i++) {
      if (bitsOf(records[a + i]) != bitsOf(records[b + i])) {
        return false;
      }
    }
    return true;
  }

  /** Adding zero turns -0 into 0. */
  private static int bitsOf(float value) {
    return Float.floatToIntBits(value + 0f);
  }
}
