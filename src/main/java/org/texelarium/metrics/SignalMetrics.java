package org.texelarium.metrics;

import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Srgb;

/** Measures on the sRGB values of pictures of one size, from 0 to 1. Alpha is not looked at. */
public final class SignalMetrics {
  private SignalMetrics() {}

  /** In decibels, over red, green and blue; infinite for equal pictures. */
  public static double psnr(Bitmap reference, Bitmap test) {
    return decibels(meanSquareError(reference, test));
  }

  public static double decibels(double meanSquareError) {
    return 0 - 10 * Math.log10(meanSquareError);
  }

  public static double meanSquareError(Bitmap reference, Bitmap test) {
    double sum = 0;
    for (int y = 0; y < reference.height(); y++) {
      for (int x = 0; x < reference.width(); x++) {
        for (int channel = 0; channel < 3; channel++) {
          double error = shown(reference, x, y, channel) - shown(test, x, y, channel);
          sum += error * error;
        }
      }
    }
    return sum / (3.0 * reference.width() * reference.height());
  }

  /**
   * The mean amount by which a pixel's luma changes between two frames, beyond the change of that
   * pixel in the reference. Motion alone gives 0, and so does blur.
   */
  public static double flicker(
      Bitmap referenceBefore, Bitmap referenceAfter, Bitmap before, Bitmap after) {
    double sum = 0;
    for (int y = 0; y < before.height(); y++) {
      for (int x = 0; x < before.width(); x++) {
        sum +=
            Math.max(
                0,
                Math.abs(luma(after, x, y) - luma(before, x, y))
                    - Math.abs(luma(referenceAfter, x, y) - luma(referenceBefore, x, y)));
      }
    }
    return sum / ((double) before.width() * before.height());
  }

  /** ITU-R BT.709. */
  private static double luma(Bitmap picture, int x, int y) {
    return 0.2126 * shown(picture, x, y, 0)
        + 0.7152 * shown(picture, x, y, 1)
        + 0.0722 * shown(picture, x, y, 2);
  }

  private static double shown(Bitmap picture, int x, int y, int channel) {
    float stored = picture.stored(x, y, channel);
    return picture.depth() == BitDepth.FLOAT ? Srgb.encode(OpponentColours.clip(stored)) : stored;
  }
}
