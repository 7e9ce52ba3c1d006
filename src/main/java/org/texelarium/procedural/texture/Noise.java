package org.texelarium.procedural.texture;

import org.texelarium.math.Smoothstep;

/** Repeatable randomness that tiles the unit square. */
final class Noise {
  private static final int SIZE = 256;

  /** Summed once into tables, so that five octaves cost one lookup. */
  private static final float[] CLOUD = octaves(5, 0.62);

  private static final float[] SWELL = octaves(2, 0.5);

  private Noise() {}

  /**
   * Rough fractal noise, mostly within ±1, with features from 1/4 down to 1/64 of its period of 1.
   */
  static double cloud(double u, double v) {
    return lookUp(CLOUD, u, v);
  }

  /** Smooth noise, mostly within ±1, with features of 1/4 and 1/8 of its period of 1. */
  static double swell(double u, double v) {
    return lookUp(SWELL, u, v);
  }

  /** A number from 0 to 1 that depends only on the arguments. */
  static double hash(int x, int y, int seed) {
    long bits =
        x * 0x9e3779b97f4a7c15L + y * 0xc2b2ae3d27d4eb4fL + (seed + 1L) * 0x165667b19e3779f9L;
    bits = (bits ^ (bits >>> 31)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 29)) * 0x94d049bb133111ebL;
    return (bits >>> 11) * 0x1p-53;
  }

  static double fraction(double x) {
    return x - Math.floor(x);
  }

  /** The distance to the nearest whole number. */
  static double toWhole(double x) {
    return Math.abs(x - Math.rint(x));
  }

  private static double lookUp(float[] table, double u, double v) {
    // The offset keeps the casts below rounding down for negative coordinates too.
    double x = (u + 1024) * SIZE;
    double y = (v + 1024) * SIZE;
    int left = (int) x & (SIZE - 1);
    int right = (left + 1) & (SIZE - 1);
    int below = ((int) y & (SIZE - 1)) * SIZE;
    int above = (below + SIZE) & (SIZE * SIZE - 1);
    double across = x - (int) x;
    double low = table[below + left] + (table[below + right] - table[below + left]) * across;
    double high = table[above + left] + (table[above + right] - table[above + left]) * across;
    return low + (high - low) * (y - (int) y);
  }

  /** Gradient noise (Perlin 1985), each octave twice as fine and {@code gain} times as strong. */
  private static float[] octaves(int count, double gain) {
    float[] table = new float[SIZE * SIZE];
    for (int octave = 0; octave < count; octave++) {
      int cells = 4 << octave;
      double[] gradients = new double[2 * cells * cells];
      for (int i = 0; i < cells * cells; i++) {
        double angle = 2 * Math.PI * hash(i, octave, count);
        gradients[2 * i] = 1.8 * Math.pow(gain, octave) * Math.cos(angle);
        gradients[2 * i + 1] = 1.8 * Math.pow(gain, octave) * Math.sin(angle);
      }
      for (int i = 0; i < table.length; i++) {
        // Shifted, or every octave would be zero on the coarsest one's lattice.
        table[i] +=
            (float)
                gradientNoise(
                    gradients,
                    cells,
                    (i % SIZE + 37.5 * octave) * cells / SIZE,
                    ((i >> 8) + 23.5 * octave) * cells / SIZE);
      }
    }
    return table;
  }

  private static double gradientNoise(double[] gradients, int cells, double x, double y) {
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) x + (corner & 1);
      int row = (int) y + (corner >> 1);
      int at = 2 * ((row & (cells - 1)) * cells + (column & (cells - 1)));
      double weight =
          Smoothstep.ramp(1, 0, Math.abs(x - column)) * Smoothstep.ramp(1, 0, Math.abs(y - row));
      sum += weight * (gradients[at] * (x - column) + gradients[at + 1] * (y - row));
    }
    return sum;
  }
}
