package org.texelarium.settings;

/** The values of {@code impostors}. */
public enum Impostors implements Choice {
  AUTO("Meshes near, octahedral impostors further off, and then the ground's texture."),
  FIXED("One quad that never turns, so it vanishes edge-on."),
  CROSSED("Two quads at right angles: a cross from above."),
  SPHERICAL("A quad that faces the camera, so it lies flat from above."),
  AXIAL("A quad that turns about the trunk, and vanishes from above."),
  VIEWS("The nearest of eight side views; the picture pops between them."),
  OCTAHEDRAL("A blend of the nearest three of 144 views from all round and above."),
  GROUND("Treetops painted on the ground texture, convincing only from high above."),
  REFERENCE("Ground truth: the meshes.");

  private final String help;

  Impostors(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
