package org.texelarium.procedural.texture;

import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.settings.SolidPattern;

/**
 * The solid patterns, point for point as {@code matdefs/surface/SolidTextures.glsllib} has them
 * before it band-limits them. Each repeats after 1 along every axis.
 */
public final class SolidTextures {
  private SolidTextures() {}

  public static Rgb at(SolidPattern pattern, double x, double y, double z) {
    return switch (pattern) {
      case CHECKER ->
          new Rgb(0.03f, 0.04f, 0.05f)
              .mix(new Rgb(0.85f, 0.8f, 0.7f), (cell(8 * x) + cell(8 * y) + cell(8 * z)) & 1);
      case BRICK -> brick(x, y, z);
      case WOOD -> {
        double rings =
            22 * new Vec2(Noise.toWhole(y - 0.4), Noise.toWhole(z - 0.8)).length()
                + 1.6 * turbulence(x, y, z, 2, 3);
        yield new Rgb(0.62f, 0.36f, 0.15f)
            .mix(new Rgb(0.2f, 0.075f, 0.025f), bands(rings))
            .times(1 + 0.3 * noise(x, y, z, 4, 64));
      }
      case MARBLE ->
          new Rgb(0.82f, 0.8f, 0.74f)
              .mix(
                  new Rgb(0.04f, 0.11f, 0.1f),
                  bands(x + 2 * y + z + 2.2 * turbulence(x, y, z, 3, 5)));
    };
  }

  /** The slice at z = 0. */
  public static Bitmap slice(SolidPattern pattern, int size) {
    return TextureRecipe.paint(size, (u, v) -> at(pattern, u, v, 0));
  }

  /** Octaves of noise from {@code cells} a side upwards, each twice as fine and half as strong. */
  static double turbulence(double x, double y, double z, int cells, int octaves) {
    double sum = 0;
    for (int octave = 0; octave < octaves; octave++) {
      sum += noise(x, y, z, cells << octave, cells << octave) / (1 << octave);
    }
    return sum;
  }

  /** Shifted, so that a face at a round coordinate does not lie on a boundary. */
  private static int cell(double x) {
    return (int) Math.floor(x + 0.37);
  }

  private static Rgb brick(double x, double y, double z) {
    int course = cell(12 * y);
    double along = 4 * x + 0.5 * course;
    double deep = 4 * z + 0.5 * course;
    boolean clay =
        Noise.fraction(12 * y + 0.37) > 0.14
            && Noise.fraction(along + 0.37) > 0.05
            && Noise.fraction(deep + 0.37) > 0.05;
    double own =
        hash(
            Math.floorMod(cell(along) - (course >> 1), 4),
            Math.floorMod(course, 12),
            Math.floorMod(cell(deep) - (course >> 1), 4));
    return clay
        ? new Rgb(0.24f, 0.05f, 0.025f).mix(new Rgb(0.56f, 0.19f, 0.07f), own)
        : new Rgb(0.55f, 0.5f, 0.42f);
  }

  /** A narrow pulse at each whole phase. */
  private static double bands(double phase) {
    double wave = 0.5 + 0.5 * Math.cos(2 * Math.PI * phase);
    return wave * wave * wave * wave;
  }

  /** Value noise from -0.5 to 0.5, with its own number of cells along x. */
  private static double noise(double x, double y, double z, int cellsAlong, int cells) {
    Span alongX = Span.at(x, cellsAlong);
    Span alongY = Span.at(y, cells);
    Span alongZ = Span.at(z, cells);
    return alongZ.mix(layer(alongX, alongY, alongZ.low()), layer(alongX, alongY, alongZ.high()))
        - 0.5;
  }

  private static double layer(Span x, Span y, int z) {
    return y.mix(
        x.mix(hash(x.low(), y.low(), z), hash(x.high(), y.low(), z)),
        x.mix(hash(x.low(), y.high(), z), hash(x.high(), y.high(), z)));
  }

  /** The lattice points on either side of a coordinate, and the smoothed share of the upper one. */
  private record Span(int low, int high, double share) {
    static Span at(double coordinate, int cells) {
      double along = Noise.fraction(coordinate) * cells;
      int low = Math.min((int) along, cells - 1);
      double t = along - low;
      return new Span(low, low + 1 == cells ? 0 : low + 1, t * t * (3 - 2 * t));
    }

    double mix(double atLow, double atHigh) {
      return atLow + (atHigh - atLow) * share;
    }
  }

  /** In 32-bit arithmetic, which GLSL has too. */
  private static double hash(int x, int y, int z) {
    int bits = x * 0x8da6b343 + y * 0xd8163841 + z * 0xcb1ab31f + 0x9e3779b9;
    bits = (bits ^ (bits >>> 15)) * 0x2c1b3c6d;
    bits = (bits ^ (bits >>> 12)) * 0x297a2d39;
    return (bits >>> 16) * (1 / 65535.0);
  }
}
