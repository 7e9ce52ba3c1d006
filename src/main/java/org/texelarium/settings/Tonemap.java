package org.texelarium.settings;

/** The values of {@code tonemap}. */
public enum Tonemap implements Choice {
  NONE("No tone mapping; the display clips values above 1."),
  REINHARD("Reinhard's x / (1 + x): nothing clips, contrast fades."),
  FILMIC("Narkowicz's fit to the ACES film curve.");

  private final String help;

  Tonemap(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
