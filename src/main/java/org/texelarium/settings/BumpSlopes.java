package org.texelarium.settings;

/** The values of {@code relief.slopes}. */
public enum BumpSlopes implements Choice {
  HEIGHT("Finite differences of four height map samples."),
  MAP("One sample of a precomputed derivative map.");

  private final String help;

  BumpSlopes(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
