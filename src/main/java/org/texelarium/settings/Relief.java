package org.texelarium.settings;

/** The values of {@code relief}. */
public enum Relief implements Choice {
  NONE("A flat surface."),
  BUMP("Blinn's bump mapping: the height map's slopes tilt the normal."),
  NORMAL("Normals come from a normal map, or from the height map if there is none."),
  PARALLAX("Bump mapping, with the UVs offset once according to depth."),
  OCCLUSION("Bump mapping, with view and light rays marched through the height map."),
  DISPLACEMENT("The geometry is moved, so its silhouette and shadow change too."),
  REFERENCE("Ground truth: displaced at every pixel, and averaged over 256 samples.");

  private final String help;

  Relief(String help) {
    this.help = help;
  }

  public boolean movesTheSurface() {
    return this == DISPLACEMENT || this == REFERENCE;
  }

  /** Whether its normal comes from the height's slopes. */
  public boolean bumps() {
    return this != NONE && this != NORMAL;
  }

  @Override
  public String help() {
    return help;
  }
}
