package org.texelarium.settings;

/** The values of {@code shadows.casters}. */
public enum VolumeCasters implements Choice {
  ALL("Every object that casts a shadow."),
  IMPORTANT("Only those that the level marks important; in the studio, the subject.");

  private final String help;

  VolumeCasters(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
