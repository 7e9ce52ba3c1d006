package org.texelarium.settings;

/** The figures that a pane's label can carry. */
public enum Readout implements Choice {
  NONE("Only what differs."),
  ERROR("The mean FLIP error against the reference."),
  TIME("The time that the look takes to draw."),
  BOTH("Error and time.");

  private final String help;

  Readout(String help) {
    this.help = help;
  }

  public boolean includes(Readout figure) {
    return this == figure || this == BOTH;
  }

  @Override
  public String help() {
    return help;
  }
}
