package org.texelarium.settings;

/** The values of {@code shadows.count}. */
public enum StencilCounting implements Choice {
  DEPTH_FAIL("The faces behind the surface, which works from anywhere."),
  DEPTH_PASS("The faces before the surface, which fails inside a shadow.");

  private final String help;

  StencilCounting(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
