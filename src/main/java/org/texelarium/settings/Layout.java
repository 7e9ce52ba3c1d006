package org.texelarium.settings;

/** How the panes of a comparison share the frame. */
public enum Layout implements Choice {
  WIPE("Each pane shows its strip of one picture."),
  SIDE("Whole pictures in a row."),
  GRID("Whole pictures in rows and columns."),
  DIFFERENCE("The difference of two panes, amplified."),
  FLIP("Each look's FLIP error against the reference, as a heat map."),
  TOGGLE("One look at a time fills the frame.");

  private final String help;

  Layout(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
