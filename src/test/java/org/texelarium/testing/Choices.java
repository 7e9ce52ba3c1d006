package org.texelarium.testing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ValueType;

/** Looks that between them use every choice of the registry. */
public final class Choices {
  /** These apply only to a file of a certain kind, and are tested with such files. */
  public static final List<Setting<?>> NEED_FILES =
      List.of(
          Settings.ENVIRONMENT_LAYOUT,
          Settings.MAPS_VERTEX,
          Settings.IMPOSTORS,
          Settings.FOREST_TREES,
          Settings.IMPOSTORS_NEAR,
          Settings.IMPOSTORS_FAR,
          Settings.PARTICLES_COUNT,
          Settings.PARTICLES_SOFT,
          Settings.FLARE);

  /** These apply anyway, but one of their values needs more. */
  private static final Map<Setting<?>, Look> FOR_EVERY_VALUE =
      Map.of(
          Settings.SHADOWS_GUIDE,
          Look.parse("shadows=volume"),
          Settings.SHOW,
          Look.parse("lighting=lightmap", "lightmap.size=48"));

  private Choices() {}

  /** One look for each value of a setting: its choices, or the two ends of its slider. */
  public static List<Look> of(Setting<?> setting) {
    List<String> stops = setting.type().stops();
    Stream<String> values =
        setting.type() instanceof ValueType.OneOf<?> oneOf
            ? oneOf.choices().stream().map(Choice::key)
            : setting.type() instanceof ValueType.Name name
                ? name.known().stream()
                : stops.isEmpty()
                    ? Stream.of()
                    : Stream.of(stops.get(0), stops.get(stops.size() - 1));
    return values.map(value -> Look.EMPTY.withText(setting, value)).toList();
  }

  /** The first look of at most one choice under which the setting applies. */
  public static Look enabling(Setting<?> setting) {
    if (FOR_EVERY_VALUE.containsKey(setting)) {
      return FOR_EVERY_VALUE.get(setting);
    }
    return Stream.concat(
            Stream.of(Look.EMPTY), Settings.all().stream().flatMap(other -> of(other).stream()))
        .filter(setting::appliesIn)
        .findFirst()
        .orElse(Look.EMPTY);
  }
}
