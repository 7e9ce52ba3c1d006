package org.texelarium.impostor;

/**
 * One plant or person as four floats: its base position, then an integer below 2²⁴ that packs the
 * rest. Billboards.glsllib reads the same bits.
 */
public final class PackedInstance {
  public static final int STRIDE = 4;

  private PackedInstance() {}

  /**
   * Packs the fourth float.
   *
   * @param turns about the upright axis
   * @param scale from 0.7 to 1.32
   * @param tint from 0 to 1, where a half changes nothing
   */
  public static float traits(double turns, double scale, int layer, double tint, int pose) {
    return (float)
        ((int) (Math.round(128 * turns) & 127)
            | (int) Math.round((scale - 0.7) * 50) << 7
            | layer << 12
            | Math.min(31, (int) (32 * tint)) << 15
            | pose << 20);
  }

  public static int layer(float traits) {
    return ((int) traits >> 12) & 7;
  }

  public static double scale(float traits) {
    return 0.7 + (((int) traits >> 7) & 31) / 50.0;
  }

  /** A hash from 0 to 1 of a grid cell; each {@code use} gives an independent value. */
  static double chance(int x, int z, int use) {
    long bits = x * 0x9e3779b97f4a7c15L + z * 0xd1b54a32d192ed03L + use * 0x8cb92ba72f3d8dd7L;
    bits = (bits ^ (bits >>> 32)) * 0xd6e8feb86659fd93L;
    return (((bits ^ (bits >>> 32)) * 0xd6e8feb86659fd93L) >>> 11) * 0x1p-53;
  }
}
