package org.texelarium.procedural.sky;

import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;

/**
 * The BRDF lookup table, the second half of the split sum: how much of a uniform sky a microfacet
 * surface reflects.
 */
public final class BrdfTable {
  private static final int SIDE = 32;
  private static final int SAMPLES = 256;

  private BrdfTable() {}

  /**
   * Indexed by n·v across and roughness up. Red is the scale of the reflectance at normal
   * incidence, and green is the bias.
   */
  public static FloatImage compute() {
    FloatImage table = new FloatImage(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
      table.setColour(
          i % SIDE,
          i / SIDE,
          integrate((i % SIDE + 0.5) / SIDE, (Math.floorDiv(i, SIDE) + 0.5) / SIDE));
    }
    return table;
  }

  /** Integrates over GGX half vectors, importance-sampled at Hammersley points. */
  private static Rgb integrate(double towardsEye, double roughness) {
    double alphaSquared = Math.pow(roughness, 4);
    double scale = 0;
    double bias = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double share = (i + 0.5) / SAMPLES;
      double cosine = Math.sqrt((1 - share) / (1 + (alphaSquared - 1) * share));
      double eyeDotHalf =
          Math.sqrt((1 - towardsEye * towardsEye) * (1 - cosine * cosine))
                  * Math.cos(2 * Math.PI * Integer.reverse(i) * 0x1p-32)
              + towardsEye * cosine;
      double towardsLight = 2 * eyeDotHalf * cosine - towardsEye;
      if (towardsLight > 0) {
        double visibility =
            0.5
                / (towardsLight
                        * Math.sqrt(alphaSquared + (1 - alphaSquared) * towardsEye * towardsEye)
                    + towardsEye
                        * Math.sqrt(
                            alphaSquared + (1 - alphaSquared) * towardsLight * towardsLight));
        double weight = 4 * visibility * towardsLight * eyeDotHalf / cosine / SAMPLES;
        double grazing = Math.pow(1 - eyeDotHalf, 5);
        scale += weight * (1 - grazing);
        bias += weight * grazing;
      }
    }
    return new Rgb((float) scale, (float) bias, 0);
  }
}
