package org.texelarium.settings;

/** The values of {@code uv.interpolation}. */
public enum UvInterpolation implements Choice {
  PERSPECTIVE("Linear on the surface, which is right for flat triangles."),
  AFFINE("Linear in screen space: textures swim and bend."),
  BILINEAR_QUAD("Bilinear over pairs of triangles, so a trapezoid has no crease.");

  private final String help;

  UvInterpolation(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
