package org.texelarium.settings;

/** The values of {@code uv.source}. */
public enum UvSource implements Choice {
  AUTHORED("The mesh's own coordinates."),
  PLANE("Projected from a plane in front, like a slide."),
  CYLINDER("Projected from a cylinder round the object's vertical axis."),
  SPHERE("Longitude and latitude, pinched at the poles."),
  BOX("Projected from the six faces of the bounding box."),
  TRIPLANAR("Three planar projections, blended by the normal.");

  private final String help;

  UvSource(String help) {
    this.help = help;
  }

  /** Whether a ray projects the point onto an intermediate shape. */
  public boolean isTwoStep() {
    return this != AUTHORED && this != TRIPLANAR;
  }

  @Override
  public String help() {
    return help;
  }
}
