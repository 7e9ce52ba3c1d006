package org.texelarium.math;

/** Sample positions within a pixel: the first two dimensions of Sobol's sequence (1967). */
public final class PixelJitter {
  private PixelJitter() {}

  /**
   * The offset from the pixel's centre of one of {@code count} samples. Every power-of-two run is
   * stratified, so a partial mean is already even, and the first sample is next to the centre.
   */
  public static Vec2 offset(int index, int count) {
    if (count == 1) {
      return Vec2.ZERO;
    }
    int second = 0;
    for (int bits = index, direction = 1 << 31;
        bits != 0;
        bits >>>= 1, direction ^= direction >>> 1) {
      second ^= (bits & 1) * direction;
    }
    double halfStratum = 0.25 / Integer.highestOneBit(count - 1);
    // Read as signed, the fractions run from -1/2 to 1/2.
    return new Vec2(Integer.reverse(index) * 0x1p-32 + halfStratum, second * 0x1p-32 + halfStratum);
  }
}
