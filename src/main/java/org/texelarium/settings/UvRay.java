package org.texelarium.settings;

/** The values of {@code uv.ray}. */
public enum UvRay implements Choice {
  SHAPE_NORMAL("Straight out to the shape, along the shape's normal."),
  OBJECT_NORMAL("Along the surface's own normal."),
  CENTROID("From the object's centroid through the point."),
  REFLECTION("Along the reflected view ray, so the texture moves with the camera.");

  private final String help;

  UvRay(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
