package org.texelarium.settings;

/** The values of {@code antialias}. */
public enum Antialias implements Choice {
  NONE("One coverage sample per pixel."),
  MSAA("Four coverage samples per pixel; textures are still read once.");

  private final String help;

  Antialias(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
