package org.texelarium.take;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.texelarium.math.Curve;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Setting;

/**
 * A numeric setting that changes over time.
 *
 * @param pane the pane it applies to, counted from 0; empty for all
 * @param curves one, or two for a pair of numbers
 */
public record SettingAnimation(Setting<?> setting, OptionalInt pane, List<Curve> curves) {
  /** Finer than can be seen, and short enough for a label. */
  private static final double STEPS_A_UNIT = 1e5;

  public SettingAnimation {
    curves = List.copyOf(curves);
  }

  /** How many numbers a value of the setting can have; 0 if it cannot be animated. */
  public static int numbersOf(Setting<?> setting) {
    return switch (setting.type().kind()) {
      case "number", "integer" -> 1;
      case "pair" -> 2;
      default -> 0;
    };
  }

  public boolean isOfDisplay() {
    return DisplaySettings.ALL.contains(setting);
  }

  public Look over(Look look, double time) {
    double steps = setting.type().kind().equals("integer") ? 1 : STEPS_A_UNIT;
    return look.withText(
        setting,
        curves.stream()
            .map(curve -> Numbers.format(Math.rint(steps * curve.at(time)) / steps))
            .collect(Collectors.joining(",")));
  }
}
