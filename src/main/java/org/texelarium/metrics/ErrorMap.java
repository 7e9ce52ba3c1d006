package org.texelarium.metrics;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;

/** An error from 0 to 1 for each pixel, bottom row first. */
public final class ErrorMap {
  /**
   * Nine even stops of the colour map magma (Smith and van der Walt 2015), in which FLIP is usually
   * shown.
   */
  private static final int[] MAGMA = {
    0x000004, 0x1d1147, 0x51127c, 0x832681, 0xb73779, 0xe75263, 0xfc8961, 0xfec488, 0xfcfdbf
  };

  private final int width;
  private final int height;
  private final float[] errors;
  private final double mean;

  ErrorMap(int width, int height, float[] errors) {
    this.width = width;
    this.height = height;
    this.errors = errors;
    this.mean = values().average().orElse(0);
  }

  public double mean() {
    return mean;
  }

  public double max() {
    return values().max().orElse(0);
  }

  public float at(int x, int y) {
    return errors[y * width + x];
  }

  /** In every channel of a float image. */
  public Bitmap numbers() {
    Bitmap map = new Bitmap(width, height, BitDepth.FLOAT);
    for (int i = 0; i < 4 * errors.length; i++) {
      map.store(i / 4 % width, i / 4 / width, i % 4, i % 4 == 3 ? 1 : errors[i / 4]);
    }
    return map;
  }

  public Bitmap heatMap() {
    int[] colours = IntStream.range(0, 256).map(code -> colour(code / 255.0)).toArray();
    Bitmap map = new Bitmap(width, height);
    for (int i = 0; i < errors.length; i++) {
      map.setArgb(i % width, i / width, colours[Bitmap.code(errors[i])]);
    }
    return map;
  }

  /** What a heat map shows an error as, packed as {@code 0xaarrggbb}. */
  public static int colour(double error) {
    double along = error * (MAGMA.length - 1);
    int stop = Math.min(MAGMA.length - 2, (int) along);
    int packed = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = MAGMA[stop] >> shift & 0xff;
      packed |=
          (int) Math.round(from + (along - stop) * ((MAGMA[stop + 1] >> shift & 0xff) - from))
              << shift;
    }
    return packed;
  }

  private DoubleStream values() {
    return IntStream.range(0, errors.length).mapToDouble(i -> errors[i]);
  }
}
