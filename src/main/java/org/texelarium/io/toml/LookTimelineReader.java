package org.texelarium.io.toml;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelarium.math.Curve;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.take.LookTimeline;
import org.texelarium.take.SettingAnimation;
import org.texelarium.take.Take;
import org.texelarium.util.UserError;

/** Reads a take's looks, their display, and the events and animations that change them. */
final class LookTimelineReader {
  private LookTimelineReader() {}

  static List<String> withDisplayKeys(String... keys) {
    return Stream.concat(Stream.of(keys), DisplaySettings.ALL.stream().map(Setting::key)).toList();
  }

  static LookTimeline read(TomlSection file, Level level, Optional<Exhibit> exhibit) {
    Optional<Exhibit> staging =
        exhibit.filter(unused -> !file.has("looks") && !file.has("compare"));
    List<LabelledLook> looks =
        staging
            .map(shown -> shown.compared().stream().map(LabelledLook::of).toList())
            .orElseGet(() -> looks(file, level));
    Look display = LookReader.display(file);
    int panes =
        file.sections("events").stream()
            .mapToInt(event -> hasLooks(event) ? looks(event, level).size() : 0)
            .reduce(looks.size(), Math::max);
    return new LookTimeline(
        exhibit.map(Exhibit::settings).orElse(Look.EMPTY).then(settings(file, level)),
        looks,
        TourReader.layout(file, looks.size())
            .or(() -> staging.map(Exhibit::layout))
            .map(layout -> display.with(DisplaySettings.LAYOUT, layout))
            .orElse(display),
        file.sections("events").stream().map(event -> event(event, level, panes)).toList(),
        file.sections("animations").stream()
            .map(animation -> animation(animation, panes))
            .toList());
  }

  private static boolean hasLooks(TomlSection table) {
    return table.has("looks") || table.has("compare");
  }

  private static List<LabelledLook> looks(TomlSection owner, Level level) {
    List<TomlSection> written = owner.sections("looks");
    if (written.isEmpty()) {
      List<Look> compared = LookReader.compared(owner, level.materials().names());
      LevelReader.checkNames(owner, "compare", level, compared);
      return compared.stream().map(LabelledLook::of).toList();
    }
    if (owner.has("compare")) {
      throw owner.mistake("compare", "give either 'compare' or [[looks]], not both");
    }
    if (written.size() > Comparison.MAX_PANES) {
      throw owner.mistake("looks", "at most " + Comparison.MAX_PANES + " looks fit");
    }
    return written.stream()
        .map(
            look ->
                new LabelledLook(
                    settings(look.allow("label", "settings"), level), look.text("label")))
        .toList();
  }

  private static LookTimeline.Event event(TomlSection table, Level level, int panes) {
    table.allow(withDisplayKeys("time", "look", "settings", "looks", "compare"));
    if (table.has("look") && hasLooks(table)) {
      throw table.mistake("look", "an event changes one look or replaces them all, not both");
    }
    return new LookTimeline.Event(
        table.required("time", key -> table.number(key, 0, Take.MAX_SECONDS)),
        pane(table, panes),
        settings(table, level),
        hasLooks(table) ? looks(table, level) : List.of(),
        LookReader.display(table));
  }

  private static SettingAnimation animation(TomlSection table, int panes) {
    table.allow("setting", "look", "keys", "ease");
    Setting<?> setting =
        table.required("setting", key -> table.parsed(key, LookTimelineReader::numeric));
    Curve.Ease ease = table.constant("ease", Curve.Ease.class).orElse(Curve.Ease.LINEAR);
    SettingAnimation animation =
        new SettingAnimation(
            setting,
            pane(table, panes),
            table.required(
                "keys", key -> table.curves(key, 1, SettingAnimation.numbersOf(setting), ease)));
    if (animation.isOfDisplay() && table.has("look")) {
      throw table.mistake("look", setting + " belongs to the whole frame, not to one look");
    }
    // No easing overshoots, so if every key is in range, the whole curve is.
    for (List<Double> row : Curve.rows(animation.curves())) {
      table.at(
          "keys",
          () ->
              DisplaySettings.read(
                  Look.EMPTY,
                  setting,
                  row.stream().skip(1).map(Numbers::format).collect(Collectors.joining(","))));
    }
    return animation;
  }

  private static Setting<?> numeric(String key) {
    Setting<?> setting =
        DisplaySettings.ALL.stream()
            .filter(each -> each.key().equalsIgnoreCase(key))
            .findFirst()
            .orElseGet(() -> Settings.named(key));
    if (SettingAnimation.numbersOf(setting) == 0) {
      throw new UserError(setting + " is not a number; change it with [[events]]");
    }
    return setting;
  }

  private static OptionalInt pane(TomlSection table, int panes) {
    return table
        .integer("look", 1, panes)
        .map(number -> OptionalInt.of(number - 1))
        .orElse(OptionalInt.empty());
  }

  private static Look settings(TomlSection table, Level level) {
    Look look = LookReader.settings(table, level.materials().names());
    LevelReader.checkNames(table, "settings", level, List.of(look));
    return look;
  }
}
