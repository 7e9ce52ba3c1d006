package org.texelarium.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;

/** Measures of how far two images are apart. */
public final class Pixels {
  private Pixels() {}

  /** The largest difference in any colour channel of two packed colours, in 255ths. */
  public static int distance(int a, int b) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((a >> shift & 0xff) - (b >> shift & 0xff)))
        .max()
        .orElseThrow();
  }

  public static int worst(Bitmap a, Bitmap b) {
    return distances(a, b).max().orElseThrow();
  }

  /** The share of pixels that differ by more than {@code tolerance} 255ths. */
  public static double shareDiffering(Bitmap a, Bitmap b, int tolerance) {
    return distances(a, b).map(distance -> distance > tolerance ? 1 : 0).average().orElseThrow();
  }

  private static IntStream distances(Bitmap a, Bitmap b) {
    assertThat(List.of(a.width(), a.height())).isEqualTo(List.of(b.width(), b.height()));
    return IntStream.range(0, a.width() * a.height())
        .map(
            i ->
                distance(
                    a.argb(i % a.width(), i / a.width()), b.argb(i % a.width(), i / a.width())));
  }
}
