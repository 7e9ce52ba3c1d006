package org.texelarium.settings;

/** The values of {@code filter.mag}. */
public enum MagFilter implements Choice {
  NEAREST("Nearest texel: looks blocky."),
  BILINEAR("Four texels blended by distance."),
  BICUBIC("Sixteen texels blended by a Catmull-Rom spline: no creases.");

  private final String help;

  MagFilter(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
