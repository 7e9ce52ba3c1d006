package org.texelarium.capture;

import org.texelarium.settings.Choice;

/** How much of a picture a video keeps. */
public enum VideoQuality implements Choice {
  LOSSLESS("Every pixel as it was drawn."),
  FINE("Nearly all that 4:2:0 can hold, for editing."),
  GOOD("Keeps shimmer and grain."),
  SMALL("For mail and slides; the finest grain goes.");

  private final String help;

  VideoQuality(String help) {
    this.help = help;
  }

  @Override
  public String help() {
    return help;
  }
}
