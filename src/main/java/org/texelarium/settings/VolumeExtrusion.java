package org.texelarium.settings;

/** The values of {@code shadows.extrude}. */
public enum VolumeExtrusion implements Choice {
  SILHOUETTE("Only the edges between lit and unlit faces."),
  TRIANGLES("Every triangle on its own: the same shadow, at far more cost.");

  private final String help;

  VolumeExtrusion(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
