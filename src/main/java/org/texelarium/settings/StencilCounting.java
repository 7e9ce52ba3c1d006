package org.texelarium.settings;

/** The values of {@code shadows.count}. */
public enum StencilCounting implements Choice {
  DEPTH_FAIL("Counts faces behind the surface. Works wherever the camera is."),
  DEPTH_PASS("Counts faces in front of the surface. Fails if the camera is in shadow.");

  private final String help;

  StencilCounting(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
