package org.texelarium.settings;

/** The values of {@code combine}. */
public enum Combine implements Choice {
  DECAL("Drawn unlit over the lit surface, blended by its alpha."),
  MODULATE("Multiplies all the light, so highlights take its colour."),
  DIFFUSE("Multiplies the diffuse light; the highlight is added after."),
  SPECULAR("Multiplies the highlight alone.");

  private final String help;

  Combine(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
