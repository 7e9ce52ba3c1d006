package org.texelarium.trace;

/**
 * Sobol points in the unit square, shuffled and scrambled anew for each use along a path (Burley
 * 2020). Every aligned run of a power of two indices is stratified.
 */
public final class SobolSampler {
  public float x;
  public float y;

  private int reversedIndex;
  private int seed;

  public SobolSampler start(int index, int firstSeed) {
    reversedIndex = Integer.reverse(index);
    seed = hash(firstSeed);
    return this;
  }

  /** Moves on to the point's next two dimensions. */
  public SobolSampler next() {
    seed = hash(seed + 0x9e3779b9);
    int index = Integer.reverse(scramble(reversedIndex, seed));
    // The second dimension's matrix is Pascal's triangle modulo 2.
    int second = index ^ ((index >>> 1) & 0x55555555);
    second ^= (second >>> 2) & 0x33333333;
    second ^= (second >>> 4) & 0x0f0f0f0f;
    second ^= (second >>> 8) & 0x00ff00ff;
    second ^= second >>> 16;
    x = fraction(Integer.reverse(scramble(index, seed * 0x2c1b3c6d + 1)));
    y = fraction(Integer.reverse(scramble(second, seed * 0x297a2d39 + 2)));
    return this;
  }

  /** An unstratified random number from 0 to 1. */
  public float random() {
    return fraction(hash(hash(reversedIndex) ^ ++seed));
  }

  /** Each bit changes by the bits below it alone (Laine and Karras 2011). */
  private static int scramble(int bits, int key) {
    int value = bits + key;
    value ^= value * 0x6c50b47c;
    value ^= value * 0xb82f1e52;
    value ^= value * 0xc7afe638;
    return value ^ value * 0x8d22f6e6;
  }

  private static int hash(int bits) {
    int value = (bits ^ (bits >>> 16)) * 0x7feb352d;
    value = (value ^ (value >>> 15)) * 0x846ca68b;
    return value ^ (value >>> 16);
  }

  private static float fraction(int bits) {
    return (bits >>> 8) * 0x1p-24f;
  }
}
