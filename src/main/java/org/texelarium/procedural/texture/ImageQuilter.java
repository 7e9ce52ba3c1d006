package org.texelarium.procedural.texture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;
import org.texelarium.util.UserError;

/**
 * Image quilting (Efros and Freeman 2001). Patches of a sample are laid in rows, each chosen to
 * match what it overlaps and joined along the cut where they differ least. The last patch of a row
 * or column also overlaps the first, so the result tiles.
 */
public final class ImageQuilter {
  public static final int SMALLEST_PATCH = 4;

  /**
   * Any patch this close to the best may be taken; always taking the best would copy the sample
   * whole.
   */
  private static final double TOLERANCE = 1.1;

  /** Of a large sample, this many patches are tried for each place, at random. */
  private static final int MOST_CANDIDATES = 8192;

  /**
   * Part of a patch that overlaps earlier ones, and whether it lies on the far side of the patch.
   */
  private record Strip(int left, int bottom, int width, int height, boolean upright, boolean far) {}

  private final Bitmap sample;
  private final Bitmap quilt;
  private final int overlap;
  private final Random random;

  private ImageQuilter(Bitmap sample, Bitmap quilt, int overlap, long seed) {
    this.sample = sample;
    this.quilt = quilt;
    this.overlap = overlap;
    this.random = new Random(seed);
  }

  /** A patch size that keeps the sample's structure and leaves a choice of patches. */
  public static int defaultPatch(Bitmap sample) {
    return Math.max(
        SMALLEST_PATCH, Math.min(192, 3 * Math.min(sample.width(), sample.height()) / 8));
  }

  public static Bitmap quilt(Bitmap sample, int width, int height, int patch, long seed) {
    if (patch < SMALLEST_PATCH || patch > Math.min(sample.width(), sample.height())) {
      throw new UserError(
          "a sample of "
              + sample.width()
              + "x"
              + sample.height()
              + " texels cannot give patches of "
              + patch
              + "; a patch is at least "
              + SMALLEST_PATCH
              + " and at most the sample's shorter side");
    }
    if (Math.min(width, height) < patch) {
      throw new UserError("the texture must be at least one patch, " + patch + " texels, each way");
    }
    ImageQuilter quilter =
        new ImageQuilter(
            sample.narrowed(), new Bitmap(width, height), Math.max(1, patch / 6), seed);
    int step = patch - quilter.overlap;
    int columns = (width + step - 1) / step;
    int rows = (height + step - 1) / step;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        quilter.lay(
            column * width / columns,
            row * height / rows,
            (column + 1) * width / columns,
            (row + 1) * height / rows);
      }
    }
    return quilter.quilt;
  }

  /** Fills the cell between two corners, and one overlap beyond it. */
  private void lay(int left, int bottom, int right, int top) {
    int width = right - left + overlap;
    int height = top - bottom + overlap;
    List<Strip> strips = new ArrayList<>();
    if (left > 0) {
      strips.add(new Strip(0, 0, overlap, height, true, false));
    }
    if (bottom > 0) {
      strips.add(new Strip(0, 0, width, overlap, false, false));
    }
    if (right == quilt.width()) {
      strips.add(new Strip(width - overlap, 0, overlap, height, true, true));
    }
    if (top == quilt.height()) {
      strips.add(new Strip(0, height - overlap, width, overlap, false, true));
    }
    Bitmap before = new Bitmap(width, height);
    for (int i = 0; i < width * height; i++) {
      before.setArgb(
          i % width,
          i / width,
          quilt.argb((left + i % width) % quilt.width(), (bottom + i / width) % quilt.height()));
    }
    Bitmap patch = choose(before, strips);
    BitSet kept = new BitSet();
    strips.forEach(strip -> keepBehindCut(strip, before, patch, kept));
    for (int i = kept.nextClearBit(0); i < width * height; i = kept.nextClearBit(i + 1)) {
      quilt.setArgb(
          (left + i % width) % quilt.width(),
          (bottom + i / width) % quilt.height(),
          patch.argb(i % width, i / width));
    }
  }

  private Bitmap choose(Bitmap before, List<Strip> strips) {
    int across = sample.width() - before.width() + 1;
    int places = across * (sample.height() - before.height() + 1);
    int[] candidates =
        places <= MOST_CANDIDATES
            ? IntStream.range(0, places).toArray()
            : random.ints(MOST_CANDIDATES, 0, places).toArray();
    long[] errors = new long[candidates.length];
    AtomicLong acceptable = new AtomicLong(Long.MAX_VALUE);
    // The result does not depend on the order, since only an error already above the final limit
    // stops early.
    IntStream.range(0, candidates.length)
        .parallel()
        .forEach(
            i -> {
              errors[i] =
                  error(
                      before,
                      strips,
                      candidates[i] % across,
                      candidates[i] / across,
                      acceptable.get());
              if (TOLERANCE * errors[i] < acceptable.get()) {
                acceptable.accumulateAndGet((long) (TOLERANCE * errors[i]), Math::min);
              }
            });
    long limit = acceptable.get();
    int[] good = IntStream.range(0, candidates.length).filter(i -> errors[i] <= limit).toArray();
    int chosen = candidates[good[random.nextInt(good.length)]];
    return sample.crop(chosen % across, chosen / across, before.width(), before.height());
  }

  /** The squared difference over the overlaps; it gives up once past {@code limit}. */
  private long error(Bitmap before, List<Strip> strips, int x, int y, long limit) {
    long sum = 0;
    for (Strip strip : strips) {
      for (int row = strip.bottom(); row < strip.bottom() + strip.height() && sum <= limit; row++) {
        sum +=
            difference(
                before.bytes(),
                4 * (row * before.width() + strip.left()),
                sample.bytes(),
                4 * ((y + row) * sample.width() + x + strip.left()),
                4 * strip.width());
      }
    }
    return sum;
  }

  private static long difference(byte[] a, int fromA, byte[] b, int fromB, int length) {
    long sum = 0;
    for (int i = 0; i < length; i += 4) {
      int red = (a[fromA + i] & 0xff) - (b[fromB + i] & 0xff);
      int green = (a[fromA + i + 1] & 0xff) - (b[fromB + i + 1] & 0xff);
      int blue = (a[fromA + i + 2] & 0xff) - (b[fromB + i + 2] & 0xff);
      int squared = red * red + green * green + blue * blue;
      sum += squared;
    }
    return sum;
  }

  /**
   * Marks the texels between the patch's edge and the strip's cheapest cut, which keep their
   * colour.
   */
  private void keepBehindCut(Strip strip, Bitmap before, Bitmap patch, BitSet kept) {
    int length = strip.upright() ? strip.height() : strip.width();
    IntBinaryOperator texel =
        (along, across) ->
            strip.upright()
                ? (strip.bottom() + along) * patch.width() + strip.left() + across
                : (strip.bottom() + across) * patch.width() + strip.left() + along;
    long[][] cost = new long[length][overlap];
    for (int along = 0; along < length; along++) {
      for (int across = 0; across < overlap; across++) {
        int at = 4 * texel.applyAsInt(along, across);
        cost[along][across] =
            difference(before.bytes(), at, patch.bytes(), at, 4)
                + (along == 0
                    ? 0
                    : cost[along - 1][cheapest(cost[along - 1], across - 1, across + 1)]);
      }
    }
    int cut = cheapest(cost[length - 1], 0, overlap - 1);
    for (int along = length - 1; along >= 0; along--) {
      cut = cheapest(cost[along], cut - 1, cut + 1);
      for (int across = strip.far() ? cut + 1 : 0;
          across < (strip.far() ? overlap : cut);
          across++) {
        kept.set(texel.applyAsInt(along, across));
      }
    }
  }

  private static int cheapest(long[] costs, int from, int to) {
    int best = Math.max(0, from);
    for (int i = best + 1; i <= Math.min(to, costs.length - 1); i++) {
      best = costs[i] < costs[best] ? i : best;
    }
    return best;
  }
}
