package org.texelarium.settings;

/** The values of {@code texture.synthesis}. */
public enum Synthesis implements Choice {
  OFF("The whole image."),
  SAMPLE("Only the image's central 256² texels, repeated."),
  QUILT("That sample quilted into 1024² texels that tile.");

  private final String help;

  Synthesis(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
