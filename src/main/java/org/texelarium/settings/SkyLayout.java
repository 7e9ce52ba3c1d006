package org.texelarium.settings;

/** The values of {@code environment.layout}. */
public enum SkyLayout implements Choice {
  AUTO("Detected from the image's shape, unless it is square."),
  EQUIRECTANGULAR("Longitude across and latitude up, with −Z at the centre."),
  CROSS("A cube unfolded, 4 by 3 or 3 by 4, with −Z where the arms meet."),
  STRIP("OpenGL's six faces in a row or a column, from +X to −Z."),
  MIRROR_BALL("A photograph of a mirror ball that fills the image, taken from +Z."),
  ANGULAR("A light probe: −Z at the centre, and +Z all round the rim.");

  private final String help;

  SkyLayout(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
