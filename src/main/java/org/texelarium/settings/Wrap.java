package org.texelarium.settings;

/** The values of {@code wrap.u} and {@code wrap.v}. */
public enum Wrap implements Choice {
  REPEAT("The texture repeats."),
  MIRROR("The texture repeats, with every other copy flipped."),
  CLAMP("The edge texels are stretched out."),
  BORDER("One constant colour.");

  private final String help;

  Wrap(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
