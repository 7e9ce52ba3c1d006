package org.texelarium.procedural.texture;

import org.texelarium.image.Bitmap;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Resampler;
import org.texelarium.image.Rgb;
import org.texelarium.math.Smoothstep;
import org.texelarium.text.Typeface;

/** Textures that show something, and so have a right way up. */
final class PictureRecipes {
  private static final Rgb CREAM = Rgb.hex(0xf3ead3);
  private static final Rgb COBALT = Rgb.hex(0x173c8f);
  private static final Rgb OCHRE = Rgb.hex(0xe8a826);
  private static final Rgb RED = Rgb.hex(0xb23a26);

  private PictureRecipes() {}

  /** A boat under the sun, meant for 32 texels a side: each texel is one stone. */
  static Rgb mosaic(double u, double v) {
    double sun = Math.hypot(u - 0.74, v - 0.75);
    Rgb colour = Rgb.hex(0x8fc3e0).mix(CREAM, Smoothstep.ramp(0.8, 0.3, v));
    if (sun < 0.1
        || (sun < 0.19 && sun > 0.13 && Math.cos(8 * Math.atan2(v - 0.75, u - 0.74)) > 0.2)) {
      colour = OCHRE;
    }
    if (v > 0.42 && u < 0.42 && v < 0.42 + 1.7 * (u - 0.16)) {
      colour = Rgb.WHITE;
    }
    if (v > 0.42 && u > 0.46 && v < 0.42 + 1.6 * (0.66 - u)) {
      colour = RED;
    }
    if ((Math.abs(u - 0.44) < 0.02 && v < 0.87)
        || (v < 0.39 && Math.abs(u - 0.43) < 0.14 + 1.3 * (v - 0.27))) {
      colour = Rgb.hex(0x4a2a18);
    }
    double swell = v - 0.025 * Math.sin(8 * Math.PI * u);
    if (swell < 0.29) {
      colour = Noise.fraction(10 * swell) < 0.35 ? Rgb.hex(0x5fb0c9) : COBALT;
    }
    if (Math.min(Noise.toWhole(u), Noise.toWhole(v)) < 1.0 / 16) {
      colour = ((int) (16 * u) + (int) (16 * v)) % 2 == 0 ? RED : CREAM;
    }
    return colour.times(0.84 + 0.16 * Noise.hash((int) (32 * u), (int) (32 * v), 7));
  }

  /** A potter's tile with a letter, and bands that run off its edges to show what a clamp does. */
  static Bitmap emblem(int size) {
    Bitmap tile =
        TextureRecipe.paint(
            size,
            (u, v) -> {
              double wave = v - 0.14 - 0.035 * Math.sin(6 * Math.PI * u);
              return CREAM
                  .times(0.95 + 0.04 * Noise.cloud(u, v))
                  .mix(Rgb.hex(0x2f8f9d), Smoothstep.ramp(0.004, -0.004, wave))
                  .mix(OCHRE, Smoothstep.ramp(0.004, -0.004, Math.hypot(u - 0.92, v - 0.92) - 0.24))
                  .mix(RED, Smoothstep.ramp(0.004, -0.004, Math.abs(u - 0.1) - 0.035));
            });
    Typeface.BOLD
        .draw("R", 0.66f * size, size)
        .paintCentred(tile, size / 2, size * 53 / 100, COBALT);
    return tile;
  }

  /** The paper round a can. Its ends meet, with stripes that show any fault in the join. */
  static Bitmap label(int size) {
    // Drawn three times as wide and squeezed, since a can is far longer round than high.
    int width = 3 * size;
    Bitmap wide = new Bitmap(width, size);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < width; x++) {
        double fromMiddle = Math.abs((y + 0.5) / size - 0.5);
        double stripe =
            Smoothstep.ramp(0.23, 0.27, Noise.toWhole(24.0 * x / width + 4.0 * y / size));
        wide.setColour(
            x, y, fromMiddle > 0.36 ? COBALT.mix(CREAM, stripe) : fromMiddle > 0.33 ? OCHRE : RED);
      }
    }
    for (int side : new int[] {0, width / 2, width}) {
      boolean front = side == width / 2;
      Typeface.BOLD
          .draw(front ? "GLAZE" : "SEAM", 0.22f * size, width)
          .paintCentred(wide, side, size * 56 / 100, CREAM);
      Typeface.REGULAR
          .draw(front ? "cobalt blue, 5 litres" : "u = 1 meets u = 0", 0.075f * size, width)
          .paintCentred(wide, side, size * 34 / 100, CREAM);
    }
    return Bitmap.of(Resampler.shrink(wide, size, size, MipFilter.BOX));
  }
}
