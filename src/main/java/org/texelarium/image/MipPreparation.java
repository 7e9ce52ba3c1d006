package org.texelarium.image;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Converts an image to the form in which it is downsampled, and each mip level back to the image's
 * bit depth.
 */
final class MipPreparation {
  private static final double SCATTER = 0.2;
  private static final double CLOSE_ENOUGH = 0.04;

  private final Bitmap image;
  private final MipFilter filter;
  private final double coverage;

  MipPreparation(Bitmap image, MipFilter filter) {
    this.image = image;
    this.filter = filter;
    this.coverage =
        filter.cutoff().isEmpty()
            ? 1
            : IntStream.range(0, image.width() * image.height())
                    .filter(
                        i ->
                            image.stored(i % image.width(), i / image.width(), 3)
                                >= filter.cutoff().getAsDouble())
                    .count()
                / ((double) image.width() * image.height());
  }

  /** With premultiplied alpha, if the image is translucent. */
  LinearRows start() {
    if (!filter.translucent()) {
      return image;
    }
    return new LinearRows() {
      @Override
      public int width() {
        return image.width();
      }

      @Override
      public int height() {
        return image.height();
      }

      @Override
      public void readRow(int y, float[] row) {
        image.readRow(y, row);
        scaleColour(row, alpha -> alpha);
      }
    };
  }

  Bitmap finish(LinearRows level) {
    if (!filter.translucent()) {
      return image.storing(level);
    }
    FloatImage straight = FloatImage.of(level);
    scaleColour(straight.floats(), alpha -> alpha > 1e-4 ? 1 / alpha : 0);
    filter.cutoff().ifPresent(cutoff -> keepCoverage(straight, cutoff));
    return image.storing(straight);
  }

  /**
   * Averaging takes a thin bar's alpha below the cutoff, and a fence would dissolve. So alpha is
   * scaled until the same share passes as in the full image (after Castaño 2010). The share is
   * measured between the texels, where a sampler reads. Texels of equal alpha, as a regular
   * pattern's coarse levels have, pass in a scattered order.
   */
  private void keepCoverage(FloatImage level, double cutoff) {
    float[] rgba = level.floats();
    long passing = Math.round(coverage * rgba.length / 4);
    if (passing == 0 || passing == rgba.length / 4) {
      return;
    }
    // A smooth ramp keeps its coverage unaided, and any change would only move its edge.
    if (Math.abs(coverageOf(level).sharePassing(cutoff) - coverage)
        < CLOSE_ENOUGH * Math.min(coverage, 1 - coverage)) {
      return;
    }
    for (int i = 0; i < rgba.length / 4; i++) {
      double scatter =
          AlphaCoverage.fraction(
              AlphaCoverage.EVEN_ACROSS * (i % level.width())
                  + AlphaCoverage.EVEN_UP * Math.floorDiv(i, level.width()));
      rgba[4 * i + 3] *= (float) (1 + SCATTER * scatter);
    }
    double threshold = coverageOf(level).cutoffFor(coverage);
    for (int at = 3; at < rgba.length && threshold > 0; at += 4) {
      rgba[at] *= (float) (cutoff / threshold);
    }
  }

  private static AlphaCoverage coverageOf(FloatImage level) {
    return new AlphaCoverage(level.width(), level.height(), (x, y) -> level.get(x, y, 3));
  }

  private static void scaleColour(float[] rgba, DoubleUnaryOperator byAlpha) {
    for (int at = 0; at < rgba.length; at += 4) {
      float factor = (float) byAlpha.applyAsDouble(rgba[at + 3]);
      for (int channel = 0; channel < 3; channel++) {
        rgba[at + channel] *= factor;
      }
    }
  }
}
