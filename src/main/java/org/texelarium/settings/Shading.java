package org.texelarium.settings;

/** The values of {@code shading}. */
public enum Shading implements Choice {
  UNLIT("The colour map as it is."),
  LAMBERT("Matte: light times the cosine of its angle."),
  GOURAUD("Phong lighting computed at the vertices, and interpolated."),
  PHONG("Diffuse light and a highlight, computed per pixel."),
  PBR("The metallic-roughness model of glTF.");

  private final String help;

  Shading(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
