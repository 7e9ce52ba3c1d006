package org.texelarium.image;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** How much of a cut-out passes its cutoff, measured between the texels, where a sampler reads. */
public final class AlphaCoverage {
  /** Steps that spread points evenly over a square (Roberts 2018). */
  static final double EVEN_ACROSS = 0.7548776662;

  static final double EVEN_UP = 0.5698402910;
  private static final int PROBES = 16_384;

  /** The alpha of a texel. */
  public interface Alpha {
    double at(int x, int y);
  }

  private final double[] sorted = new double[PROBES];

  /** The image is assumed to tile. */
  public AlphaCoverage(int width, int height, Alpha alpha) {
    for (int i = 0; i < PROBES; i++) {
      double x = fraction(EVEN_ACROSS * i) * width;
      double y = fraction(EVEN_UP * i) * height;
      for (int row = (int) y; row <= (int) y + 1; row++) {
        for (int column = (int) x; column <= (int) x + 1; column++) {
          sorted[i] +=
              (1 - Math.abs(x - column))
                  * (1 - Math.abs(y - row))
                  * alpha.at(column % width, row % height);
        }
      }
    }
    Arrays.sort(sorted);
  }

  double sharePassing(double cutoff) {
    return (double) DoubleStream.of(sorted).filter(alpha -> alpha >= cutoff).count() / PROBES;
  }

  /** The cutoff at which this fraction of the image passes. */
  public double cutoffFor(double share) {
    return sorted[(int) ((1 - share) * (PROBES - 1))];
  }

  /** Much faster than the % operator on a double. */
  static double fraction(double value) {
    return value - Math.floor(value);
  }
}
