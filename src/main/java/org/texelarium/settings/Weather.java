package org.texelarium.settings;

/** The values of {@code weather}. */
public enum Weather implements Choice {
  NONE("Dry."),
  RAIN("Rain streaks, in a box that follows the camera."),
  SNOW("Drifting flakes, in the same box.");

  private final String help;

  Weather(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
