package org.texelarium.settings;

/** The values of {@code shadows.filter}. */
public enum ShadowFilter implements Choice {
  HARD("One depth comparison, so the map’s texels show."),
  PCF("Four blended depth comparisons: an evenly soft edge."),
  PCSS("A penumbra that widens with the distance from the caster.");

  private final String help;

  ShadowFilter(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
