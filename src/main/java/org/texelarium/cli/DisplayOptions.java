package org.texelarium.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texelarium.settings.Choice;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import picocli.CommandLine.Option;

/** The options that say how panes are presented. */
final class DisplayOptions {
  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description = "wipe, side, grid, difference, flip (error maps) or toggle.")
  @Nullable String layout;

  @Option(
      names = "--wipe",
      paramLabel = "X|sweep",
      description = "The divider's position, 0 to 1, or sweep to move it to and fro.")
  @Nullable String wipe;

  @Option(
      names = "--front",
      paramLabel = "N|alternate",
      description = "The look that toggle shows, from 1; by default each in turn.")
  @Nullable String front;

  @Option(
      names = "--gain",
      paramLabel = "N",
      description = "What a difference is multiplied by; 4 by default.")
  @Nullable String gain;

  @Option(
      names = "--magnify",
      paramLabel = "N",
      description = "An inset of each pane, enlarged N times.")
  @Nullable String magnify;

  @Option(
      names = "--spot",
      paramLabel = "X,Y",
      description = "The point to magnify, 0 to 1 from the top left; the middle by default.")
  @Nullable String spot;

  @Option(
      names = "--readout",
      paramLabel = "FIGURES",
      description = "What labels show: error, time or both.")
  @Nullable String readout;

  @Option(
      names = "--reference",
      paramLabel = "KEY=VALUE|first",
      description = "The reference for errors, as settings applied over the first look.")
  @Nullable String reference;

  Look display() {
    Optional<Layout> chosen =
        Optional.ofNullable(layout).map(text -> Choice.parse(Layout.class, "layout", text));
    return chosen
        .map(value -> Look.EMPTY.with(DisplaySettings.LAYOUT, value))
        .orElse(Look.EMPTY)
        .then(given(DisplaySettings.WIPE, wipe))
        .then(given(DisplaySettings.FRONT, front))
        .then(given(DisplaySettings.GAIN, gain))
        .then(given(DisplaySettings.MAGNIFY, magnify))
        .then(given(DisplaySettings.SPOT, spot))
        .then(given(DisplaySettings.READOUT, readout))
        .then(given(DisplaySettings.REFERENCE, reference));
  }

  private static Look given(Setting<?> setting, @Nullable String text) {
    return text == null ? Look.EMPTY : DisplaySettings.read(Look.EMPTY, setting, text);
  }
}
