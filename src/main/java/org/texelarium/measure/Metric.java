package org.texelarium.measure;

import java.util.Locale;
import org.texelarium.settings.Choice;

/** What can be measured of a look. */
public enum Metric implements Choice {
  FLIP("flip", "FLIP", "Mean LDR-FLIP error, from 0 to 1. Lower is better."),
  PSNR("psnr", "PSNR dB", "Peak signal-to-noise ratio of the sRGB values. Higher is better."),
  FLICKER(
      "flicker", "Flicker", "Mean change of luma from frame to frame, beyond the reference's own."),
  TIME("frame_ms", "Frame ms", "Time to draw the whole picture, by the GPU's clock."),
  MEMORY("texture_bytes", "Textures MB", "Memory of the textures that the view reads.");

  private final String field;
  private final String heading;
  private final String help;

  Metric(String field, String heading, String help) {
    this.field = field;
    this.heading = heading;
    this.help = help;
  }

  /** Its name in JSON and CSV. */
  String field() {
    return field;
  }

  String heading() {
    return heading;
  }

  @Override
  public String help() {
    return help;
  }

  public boolean isError() {
    return this != TIME && this != MEMORY;
  }

  /** In the unit of its heading. */
  double scaled(double value) {
    return this == MEMORY ? value / 1e6 : value;
  }

  String format(double value) {
    return Double.isInfinite(value)
        ? "∞"
        : String.format(
            Locale.ROOT,
            switch (this) {
              case FLIP -> "%.4f";
              case FLICKER -> "%.5f";
              default -> "%.2f";
            },
            scaled(value));
  }
}
