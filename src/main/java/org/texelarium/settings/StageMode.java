package org.texelarium.settings;

/** The values of {@code stage}. */
public enum StageMode implements Choice {
  STUDIO("A floor, lights and a backdrop."),
  NONE("Only what the file holds, on black.");

  private final String help;

  StageMode(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
