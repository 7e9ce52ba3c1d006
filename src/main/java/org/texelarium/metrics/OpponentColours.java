package org.texelarium.metrics;

/** The CIE colour spaces that FLIP works in. X and Z are relative to white's. */
final class OpponentColours {
  private static final double WHITE_X = 0.950428545;
  private static final double WHITE_Z = 1.088900371;
  private static final double TOE = 6.0 / 29;

  private OpponentColours() {}

  /**
   * From linear sRGB to Y, X − Y and Y − Z: YyCxCz (Flohr et al. 1993) without its scales, which a
   * linear filter keeps.
   */
  static void fromRgb(float r, float g, float b, float[] out) {
    double y = luminance(r, g, b);
    out[0] = (float) y;
    out[1] = (float) (x(r, g, b) - y);
    out[2] = (float) (y - z(r, g, b));
  }

  /** Back again, clipped to what a display can show, and on to {@link #huntLab}. */
  static void toHuntLab(float y, float redGreen, float blueYellow, float[] out) {
    double x = WHITE_X * (y + redGreen);
    double z = WHITE_Z * (y - blueYellow);
    huntLab(
        clip(3.241003275 * x - 1.537398934 * y - 0.498615861 * z),
        clip(-0.969224334 * x + 1.875930071 * y + 0.041554224 * z),
        clip(0.055639423 * x - 0.204011202 * y + 1.057148933 * z),
        out);
  }

  /** L*a*b*, with chroma fading in the dark (the Hunt effect). */
  static void huntLab(float r, float g, float b, float[] out) {
    double y = compressed(luminance(r, g, b));
    double lightness = 116 * y - 16;
    out[0] = (float) lightness;
    out[1] = (float) (0.01 * lightness * 500 * (compressed(x(r, g, b)) - y));
    out[2] = (float) (0.01 * lightness * 200 * (y - compressed(z(r, g, b))));
  }

  static float clip(double light) {
    return light > 1 ? 1 : light > 0 ? (float) light : 0;
  }

  private static double x(float r, float g, float b) {
    return (0.412386563 * r + 0.357591491 * g + 0.180450491 * b) / WHITE_X;
  }

  private static double luminance(float r, float g, float b) {
    return 0.212636822 * r + 0.715182982 * g + 0.072180196 * b;
  }

  private static double z(float r, float g, float b) {
    return (0.019330620 * r + 0.119197164 * g + 0.950372587 * b) / WHITE_Z;
  }

  private static double compressed(double share) {
    return share > TOE * TOE * TOE ? Math.cbrt(share) : share / (3 * TOE * TOE) + 4.0 / 29;
  }
}
