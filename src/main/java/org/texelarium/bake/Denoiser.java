package org.texelarium.bake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits light into frequency bands with an à-trous wavelet, and keeps of each band only what
 * locally exceeds the measured noise (a Wiener filter). So an evenly lit wall is blurred widely,
 * and a shadow's edge not at all.
 */
final class Denoiser {
  private static final int BANDS = 4;

  /** Detail must have this many times the noise's energy before any of it is kept. */
  private static final float MARGIN = 3;

  /** For each step of 1, 2, 4 and so on: the baked texels that far right, left, up and down. */
  private final List<int[][]> steps = new ArrayList<>();

  Denoiser(TexelLinks links) {
    steps.add(new int[][] {links.right, links.left, links.up, links.down});
    while (steps.size() <= BANDS) {
      steps.add(
          Stream.of(steps.get(steps.size() - 1))
              .map(next -> IntStream.of(next).map(texel -> next[texel]).toArray())
              .toArray(int[][]::new));
    }
  }

  float[] clean(TexelSums texelSums, int passes) {
    float[] light = texelSums.mean(passes);
    if (Arrays.equals(light, new float[light.length])) {
      return light;
    }
    float[] noise = texelSums.noise(passes);
    float[] clean = new float[light.length];
    for (int band = 0; band < BANDS; band++) {
      float[] smoother = blur(light, 3, band);
      float[] quieter = blur(noise, 1, band);
      float[] energies = new float[2 * noise.length];
      for (int texel = 0, at = 0; texel < noise.length; texel++, at += 3) {
        float detail =
            light[at]
                + light[at + 1]
                + light[at + 2]
                - smoother[at]
                - smoother[at + 1]
                - smoother[at + 2];
        energies[2 * texel] = detail * detail;
        energies[2 * texel + 1] = (noise[texel] - quieter[texel]) * (noise[texel] - quieter[texel]);
      }
      float[] local = blur(blur(energies, 2, band), 2, band + 1);
      for (int i = 0; i < light.length; i++) {
        float signal = local[2 * (i / 3)];
        clean[i] +=
            signal > 0
                ? Math.max(0, 1 - MARGIN * local[2 * (i / 3) + 1] / signal)
                    * (light[i] - smoother[i])
                : 0;
      }
      light = smoother;
      noise = quieter;
    }
    for (int i = 0; i < light.length; i++) {
      clean[i] = Math.max(0, clean[i] + light[i]);
    }
    return clean;
  }

  private float[] blur(float[] values, int channels, int band) {
    int[][] beside = steps.get(band);
    return along(along(values, channels, beside[0], beside[1]), channels, beside[2], beside[3]);
  }

  private static float[] along(float[] values, int channels, int[] after, int[] before) {
    float[] blurred = new float[values.length];
    for (int texel = 0, at = 0; texel < after.length; texel++) {
      for (int channel = 0; channel < channels; channel++, at++) {
        blurred[at] =
            0.5f * values[at]
                + 0.25f
                    * (values[channels * after[texel] + channel]
                        + values[channels * before[texel] + channel]);
      }
    }
    return blurred;
  }
}
