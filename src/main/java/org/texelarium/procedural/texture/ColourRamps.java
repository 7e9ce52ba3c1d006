package org.texelarium.procedural.texture;

import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.math.Smoothstep;
import org.texelarium.settings.RampInput;

/** The one-dimensional textures. */
public final class ColourRamps {
  private static final int TEXELS = 64;

  private ColourRamps() {}

  /** One row of texels, from the lowest input on the left to the highest. */
  public static Bitmap of(RampInput input) {
    Bitmap ramp = new Bitmap(TEXELS, 1);
    for (int x = 0; x < TEXELS; x++) {
      double t = (x + 0.5) / TEXELS;
      ramp.setColour(x, 0, input == RampInput.LIGHT ? cartoon(t) : terrain(t));
    }
    return ramp;
  }

  /** From deep sea, over the coast at 0.4, to snow. */
  static Rgb terrain(double height) {
    if (height < 0.4) {
      return Rgb.hex(0x0f2f63).mix(Rgb.hex(0x3a8fc0), Smoothstep.ramp(0.1, 0.42, height));
    }
    return Rgb.hex(0xe0cf94)
        .mix(Rgb.hex(0x4a8a3c), Smoothstep.ramp(0.41, 0.47, height))
        .mix(Rgb.hex(0x86643c), Smoothstep.ramp(0.55, 0.76, height))
        .mix(Rgb.hex(0xf5f5f5), Smoothstep.ramp(0.8, 0.88, height));
  }

  /** 0.5 is where the light grazes the surface. */
  private static Rgb cartoon(double lit) {
    return Rgb.hex(lit < 0.5 ? 0x3b2a5c : lit < 0.72 ? 0xb8483c : lit < 0.95 ? 0xf08a3c : 0xffe9b0);
  }
}
