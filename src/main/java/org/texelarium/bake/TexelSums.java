package org.texelarium.bake;

/** Sums of light for each texel, in two independent halves whose difference measures the noise. */
final class TexelSums {
  private final float[][] halves;

  TexelSums(int texelCount) {
    halves = new float[2][3 * texelCount];
  }

  void add(int pass, int texel, float[] rgb) {
    for (int channel = 0; channel < 3; channel++) {
      halves[pass & 1][3 * texel + channel] += rgb[channel];
    }
  }

  /** After an even number of passes. */
  float[] mean(int passes) {
    float[] mean = new float[halves[0].length];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = (halves[0][i] + halves[1][i]) / passes;
    }
    return mean;
  }

  /** For each texel, noise of the same strength as that in the sum of its mean's channels. */
  float[] noise(int passes) {
    float[] noise = new float[halves[0].length / 3];
    for (int i = 0; i < halves[0].length; i++) {
      noise[i / 3] += (halves[0][i] - halves[1][i]) / passes;
    }
    return noise;
  }
}
