package org.texelarium.settings;

/** The values of {@code filter.sampler}. */
public enum Sampler implements Choice {
  HARDWARE("The GPU's sampler, if it supports the filter."),
  SHADER("Every texel fetched and weighted in GLSL.");

  private final String help;

  Sampler(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
