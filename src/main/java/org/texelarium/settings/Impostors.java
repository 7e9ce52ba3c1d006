package org.texelarium.settings;

/** The values of {@code impostors}. */
public enum Impostors implements Choice {
  AUTO("Meshes near, octahedral impostors further off, and then the ground's texture."),
  FIXED("One quad that stands still, and vanishes edge-on."),
  CROSSED("Two quads at right angles: a cross from above."),
  SPHERICAL("A quad that faces the eye, and so lies down under it."),
  AXIAL("A quad that turns about the trunk, and vanishes from above."),
  VIEWS("The nearest of eight side views, which jump from one to the next."),
  OCTAHEDRAL("A blend of the nearest three of 144 views from all round and above."),
  GROUND("The crowns painted on the ground, which only a bird would believe."),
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
