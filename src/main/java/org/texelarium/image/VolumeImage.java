package org.texelarium.image;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A cube of texels and its mip levels. Each level holds its slices one above the other. */
public record VolumeImage(List<Bitmap> levels) {
  /** A colour for each point of the unit cube. */
  @FunctionalInterface
  public interface Field {
    Rgb at(double x, double y, double z);
  }

  public VolumeImage {
    levels = List.copyOf(levels);
  }

  /** Samples the field at the texels' centres; {@code side} is a power of two. */
  public static VolumeImage of(int side, Field field) {
    Bitmap base = new Bitmap(side, side * side);
    IntStream.range(0, side)
        .parallel()
        .forEach(
            z -> {
              for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                  base.setColour(
                      x,
                      z * side + y,
                      field.at((x + 0.5) / side, (y + 0.5) / side, (z + 0.5) / side));
                }
              }
            });
    List<Bitmap> levels = new ArrayList<>(List.of(base));
    for (int half = side / 2; half >= 1; half /= 2) {
      levels.add(halved(levels.get(levels.size() - 1), half));
    }
    return new VolumeImage(levels);
  }

  public int side() {
    return levels.get(0).width();
  }

  /** Each texel is the mean of eight, in linear light. */
  private static Bitmap halved(Bitmap level, int half) {
    Bitmap smaller = new Bitmap(half, half * half);
    for (int row = 0; row < half * half; row++) {
      for (int x = 0; x < half; x++) {
        Rgb sum = Rgb.BLACK;
        for (int corner = 0; corner < 8; corner++) {
          int y = 2 * (row % half) + (corner >> 1 & 1);
          int z = 2 * (row / half) + (corner >> 2);
          sum = sum.plus(level.colour(2 * x + (corner & 1), z * 2 * half + y));
        }
        smaller.setColour(x, row, sum.times(0.125));
      }
    }
    return smaller;
  }
}
