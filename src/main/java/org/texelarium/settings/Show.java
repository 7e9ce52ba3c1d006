package org.texelarium.settings;

/** The values of {@code show}. */
public enum Show implements Choice {
  FINAL("The lit picture."),
  UV("u as red and v as green."),
  MIP_LEVEL("The mip level that the filter reads."),
  FOOTPRINT("The shape of a pixel on the texture, and how stretched it is."),
  ALBEDO("The surface's colour, with no light."),
  NORMALS("The normal after any relief, in world space: x, y and z as red, green and blue."),
  LIGHT("The light alone, as on white matte surfaces."),
  LIGHTMAP_TEXELS("The light, under a chequerboard of the lightmap's texels."),
  SHADOW("The fraction of direct light that is not blocked, in each light's colour."),
  OVERDRAW("How many times each pixel is written. What is hidden or cut out is not counted."),
  WIREFRAME("The lit picture, with the edges of its triangles.");

  private final String help;

  Show(String help) {
    this.help = help;
  }

  /** Whether surfaces are lit for it. */
  public boolean isLit() {
    return isTraceable() || this == LIGHTMAP_TEXELS || this == SHADOW || this == WIREFRAME;
  }

  /** Whether everything is drawn as for the final picture. */
  public boolean drawsAll() {
    return this == FINAL || this == OVERDRAW || this == WIREFRAME;
  }

  /** Whether the path tracer can draw it. */
  public boolean isTraceable() {
    return this == FINAL || this == LIGHT;
  }

  @Override
  public String help() {
    return help;
  }
}
