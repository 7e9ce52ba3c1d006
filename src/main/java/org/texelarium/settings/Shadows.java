package org.texelarium.settings;

/** The values of {@code shadows}. */
public enum Shadows implements Choice {
  NONE("Light passes through everything."),
  PLANAR("The casters, flattened onto the ground plane."),
  MAP("Each point’s depth is compared with a depth map drawn from the light."),
  VOLUME("The shadow volume behind each caster, counted in the stencil buffer."),
  REFERENCE("Ground truth: rays to every part of each light.");

  private final String help;

  Shadows(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
