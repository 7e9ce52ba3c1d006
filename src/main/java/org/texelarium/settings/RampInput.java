package org.texelarium.settings;

/** The values of {@code texture.ramp}. */
public enum RampInput implements Choice {
  LIGHT("N·L, mapped to bands of toon shading. Best with shading=unlit."),
  HEIGHT("The height within the object, mapped to terrain colours.");

  private final String help;

  RampInput(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
