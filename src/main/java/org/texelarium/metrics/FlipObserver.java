package org.texelarium.metrics;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;

/**
 * FLIP's observer: what is left of a picture's colours at a viewing distance, and where its edges
 * and points are.
 */
final class FlipObserver {
  /** Rows of Hunt-adjusted L*a*b*, and of feature strengths. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Features(
      float[][] lightness, float[][] a, float[][] b, float[][] edges, float[][] points) {}

  /** Degrees from peak to trough of the eye's edge detectors. */
  private static final double FEATURE_WIDTH = 0.082;

  /**
   * The contrast sensitivity functions are sums of Gaussians a·√(π/b)·exp(−π²x²/b), x in degrees.
   * These are their b.
   */
  private static final double ACHROMATIC = 0.0047;

  private static final double RED_GREEN = 0.0053;
  private static final double BLUE_YELLOW_WIDE = 0.04;
  private static final double BLUE_YELLOW_NARROW = 0.025;

  private final float[] achromatic;
  private final float[] redGreen;
  private final float[] wide;
  private final float[] narrow;
  private final float wideShare;
  private final float[] smooth;
  private final float[] slope;
  private final float[] bend;
  private final int reach;

  FlipObserver(double pixelsPerDegree) {
    int radius =
        (int)
            Math.ceil(3 * Math.sqrt(BLUE_YELLOW_WIDE / (2 * Math.PI * Math.PI)) * pixelsPerDegree);
    DoubleFunction<double[]> gaussian =
        b -> taps(radius, x -> Math.exp(-Math.pow(Math.PI * x / pixelsPerDegree, 2) / b));
    achromatic = normalised(gaussian.apply(ACHROMATIC));
    redGreen = normalised(gaussian.apply(RED_GREEN));
    wide = normalised(gaussian.apply(BLUE_YELLOW_WIDE));
    narrow = normalised(gaussian.apply(BLUE_YELLOW_NARROW));
    DoubleUnaryOperator volume =
        b -> Math.sqrt(Math.PI / b) * Math.pow(DoubleStream.of(gaussian.apply(b)).sum(), 2);
    double wideVolume = 34.1 * volume.applyAsDouble(BLUE_YELLOW_WIDE);
    wideShare =
        (float) (wideVolume / (wideVolume + 13.5 * volume.applyAsDouble(BLUE_YELLOW_NARROW)));

    double sigma = 0.5 * FEATURE_WIDTH * pixelsPerDegree;
    int featureRadius = (int) Math.ceil(3 * sigma);
    DoubleUnaryOperator bell = x -> Math.exp(-x * x / (2 * sigma * sigma));
    smooth = normalised(taps(featureRadius, bell));
    slope = normalised(taps(featureRadius, x -> -x * bell.applyAsDouble(x)));
    bend =
        normalised(taps(featureRadius, x -> (x * x / (sigma * sigma) - 1) * bell.applyAsDouble(x)));
    reach = Math.max(radius, featureRadius);
  }

  /** So many rows from {@code bottom} up. Beyond its border a picture repeats its edge. */
  Features see(Bitmap picture, int bottom, int rows) {
    int width = picture.width();
    float[][][] channels = new float[3][rows + 2 * reach][width + 2 * reach];
    float[] rgba = new float[4 * width];
    float[] three = new float[3];
    for (int y = 0; y < rows + 2 * reach; y++) {
      picture.readRow(Math.max(0, Math.min(picture.height() - 1, bottom + y - reach)), rgba);
      for (int x = 0; x < width + 2 * reach; x++) {
        int at = 4 * Math.max(0, Math.min(width - 1, x - reach));
        OpponentColours.fromRgb(
            OpponentColours.clip(rgba[at]),
            OpponentColours.clip(rgba[at + 1]),
            OpponentColours.clip(rgba[at + 2]),
            three);
        for (int channel = 0; channel < 3; channel++) {
          channels[channel][y][x] = three[channel];
        }
      }
    }
    float[][] smoothed = across(channels[0], smooth);
    Features sight =
        new Features(
            up(across(channels[0], achromatic), achromatic),
            up(across(channels[1], redGreen), redGreen),
            up(across(channels[2], wide), wide),
            lengths(up(across(channels[0], slope), smooth), up(smoothed, slope)),
            lengths(up(across(channels[0], bend), smooth), up(smoothed, bend)));
    float[][] narrowed = up(across(channels[2], narrow), narrow);
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < width; x++) {
        OpponentColours.toHuntLab(
            sight.lightness[y][x],
            sight.a[y][x],
            wideShare * sight.b[y][x] + (1 - wideShare) * narrowed[y][x],
            three);
        sight.lightness[y][x] = three[0];
        sight.a[y][x] = three[1];
        sight.b[y][x] = three[2];
      }
    }
    return sight;
  }

  /** Filters along each row, and drops the margins at its ends. */
  private float[][] across(float[][] rows, float[] kernel) {
    float[][] result = new float[rows.length][rows[0].length - 2 * reach];
    float[] shifted = new float[result[0].length];
    for (int y = 0; y < rows.length; y++) {
      for (int tap = 0; tap < kernel.length; tap++) {
        // Java vectorises a loop only if all its arrays have one index.
        System.arraycopy(rows[y], reach - kernel.length / 2 + tap, shifted, 0, shifted.length);
        accumulate(result[y], shifted, kernel[tap]);
      }
    }
    return result;
  }

  private float[][] up(float[][] rows, float[] kernel) {
    float[][] result = new float[rows.length - 2 * reach][rows[0].length];
    for (int y = 0; y < result.length; y++) {
      for (int tap = 0; tap < kernel.length; tap++) {
        accumulate(result[y], rows[y + reach - kernel.length / 2 + tap], kernel[tap]);
      }
    }
    return result;
  }

  private static void accumulate(float[] sum, float[] row, float weight) {
    for (int x = 0; x < sum.length; x++) {
      sum[x] += weight * row[x];
    }
  }

  private static float[][] lengths(float[][] alongX, float[][] alongY) {
    for (int y = 0; y < alongX.length; y++) {
      for (int x = 0; x < alongX[y].length; x++) {
        alongX[y][x] = (float) Math.sqrt(alongX[y][x] * alongX[y][x] + alongY[y][x] * alongY[y][x]);
      }
    }
    return alongX;
  }

  private static double[] taps(int radius, DoubleUnaryOperator weight) {
    return IntStream.rangeClosed(-radius, radius).mapToDouble(weight::applyAsDouble).toArray();
  }

  /** Its positive weights sum to 1, and any negative ones to −1. */
  private static float[] normalised(double[] weights) {
    double positive = DoubleStream.of(weights).filter(weight -> weight > 0).sum();
    double negative = -DoubleStream.of(weights).filter(weight -> weight < 0).sum();
    float[] kernel = new float[weights.length];
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = (float) (weights[i] / (weights[i] < 0 ? negative : positive));
    }
    return kernel;
  }
}
