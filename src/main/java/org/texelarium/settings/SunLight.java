package org.texelarium.settings;

/** The values of {@code lightmap.sun}. */
public enum SunLight implements Choice {
  BAKED("All of it is in the map: one lookup, but no relief or gloss."),
  LIVE("It shines at each pixel, with relief, gloss and its own shadows, on top of the map.");

  private final String help;

  SunLight(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
