package org.texelarium.settings;

/** The values of {@code lighting}. */
public enum LightingMode implements Choice {
  DIRECT("The scene's lights and the level's ambient."),
  IBL("Light from every direction of the sky, in place of the ambient."),
  LIGHTMAP("All diffuse light, baked beforehand into a texture of its own."),
  REFERENCE("Ground truth: every bounce of light, path-traced.");

  private final String help;

  LightingMode(String help) {
    this.help = help;
  }

  /** Whether light bounces, and glowing surfaces light others. */
  public boolean isGlobal() {
    return this == LIGHTMAP || this == REFERENCE;
  }

  @Override
  public String help() {
    return help;
  }
}
