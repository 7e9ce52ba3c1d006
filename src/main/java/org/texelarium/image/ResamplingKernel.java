package org.texelarium.image;

/** A reconstruction filter for shrinking an image. Distances are in texels of the smaller image. */
public enum ResamplingKernel {
  /** The mean over the area a new texel covers, so an odd size loses and shifts nothing. */
  BOX(0.5) {
    @Override
    double weight(double distance, double sourceTexelWidth) {
      double half = sourceTexelWidth / 2;
      return Math.max(0, Math.min(distance + half, 0.5) - Math.max(distance - half, -0.5));
    }
  },

  /** A sinc under a three-lobed sinc window (Duchon 1979). */
  LANCZOS(3) {
    @Override
    double weight(double distance, double sourceTexelWidth) {
      return Math.abs(distance) < 3 ? sinc(distance) * sinc(distance / 3) : 0;
    }
  };

  final double radius;

  ResamplingKernel(double radius) {
    this.radius = radius;
  }

  /** Unnormalised weight of the source texel centred at {@code distance}. */
  abstract double weight(double distance, double sourceTexelWidth);

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }
}
