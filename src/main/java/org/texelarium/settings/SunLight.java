package org.texelarium.settings;

/** The values of {@code lightmap.sun}. */
public enum SunLight implements Choice {
  BAKED("Sunlight is fully baked: one lookup, but no relief or highlights."),
  LIVE(
      "Direct sunlight is added per pixel to the lightmap, with relief, highlights and its own shadows.");

  private final String help;

  SunLight(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
