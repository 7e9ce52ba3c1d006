package org.texelarium.settings;

/** The values of {@code alpha}. */
public enum Alpha implements Choice {
  OPAQUE("Alpha is ignored."),
  CUTOUT("Alpha test: a pixel is drawn or discarded. Mip levels preserve the coverage."),
  COVERAGE("Alpha decides how many of four samples are covered. It turns MSAA on."),
  BLEND("Blended over what is behind, farthest object first.");

  private final String help;

  Alpha(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
