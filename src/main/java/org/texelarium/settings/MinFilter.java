package org.texelarium.settings;

/** The values of {@code filter.min}. */
public enum MinFilter implements Choice {
  NEAREST("One texel of the full image: sharp, and it shimmers."),
  BILINEAR("Four texels of the full image: it still shimmers far away."),
  MIPMAP("Four texels of the nearest mip level: no shimmer, but bands where the level changes."),
  TRILINEAR("Two mip levels blended: no bands, but blurred at a glancing angle."),
  RIPMAP("A separate mip level for each axis: sharp along u or v, blurred on a diagonal."),
  ANISOTROPIC(
      "Several finer samples along the pixel footprint's long axis: sharp, without shimmer."),
  EWA("Every texel in the footprint's ellipse, weighted by a Gaussian."),
  REFERENCE("Ground truth: the mean of 256 or more samples over the pixel.");

  private final String help;

  MinFilter(String help) {
    this.help = help;
  }

  /** Whether it reads mip levels. */
  public boolean usesLevels() {
    return this != NEAREST && this != BILINEAR && this != REFERENCE;
  }

  /** Whether it is anisotropic: it follows a footprint that is longer one way than the other. */
  public boolean followsStretch() {
    return this == RIPMAP || this == ANISOTROPIC || this == EWA;
  }

  @Override
  public String help() {
    return help;
  }
}
