package org.texelarium.io.toml;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.texelarium.scene.Comparison;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.tomlj.TomlArray;

/** Reads the settings in a TOML file. */
final class LookReader {
  private LookReader() {}

  /** The {@code settings} table of {@code owner}. */
  static Look settings(TomlSection owner) {
    return settings(owner, List.of());
  }

  /**
   * {@code materials} are treated as names, even where they look like files, as Blender's
   * "Material.001" does.
   */
  static Look settings(TomlSection owner, List<String> materials) {
    return owner.section("settings").map(table -> read(table, "", materials)).orElse(Look.EMPTY);
  }

  /** The same for a material or an object, which cannot set what belongs to a whole pane. */
  static Look surfaceSettings(TomlSection owner) {
    Look look = settings(owner);
    for (Setting<?> setting : look.settings()) {
      if (Settings.isPaneWide(setting) || setting.group() == SettingGroup.MATERIAL) {
        throw owner.mistake(
            "settings",
            setting + " cannot be set here; put it in the [settings] of a level or take");
      }
    }
    return look;
  }

  /** The looks that {@code compare} lists, in the syntax of {@code --compare}. */
  static List<Look> compared(TomlSection owner, List<String> materials) {
    List<String> comparisons = owner.texts("compare");
    return owner.at(
        "compare",
        () ->
            Comparison.looks(comparisons).stream()
                .map(look -> anchored(look, owner.file(), materials))
                .toList());
  }

  /** The keys of {@code owner} that say how panes are displayed. */
  static Look display(TomlSection owner) {
    Look display = Look.EMPTY;
    for (Setting<?> setting : DisplaySettings.ALL) {
      display =
          display.then(
              owner
                  .value(
                      setting.key(),
                      value -> DisplaySettings.read(Look.EMPTY, setting, text(value)))
                  .orElse(Look.EMPTY));
    }
    return display;
  }

  /** TOML turns {@code filter.min} into nested tables; this joins the names again. */
  private static Look read(TomlSection table, String prefix, List<String> materials) {
    Look look = Look.EMPTY;
    for (String key : table.keys()) {
      look =
          look.then(
              table.isTable(key)
                  ? read(table.section(key).orElseThrow(), prefix + key + ".", materials)
                  : table
                      .value(
                          key,
                          value ->
                              anchored(
                                  Look.EMPTY.withText(Settings.named(prefix + key), text(value)),
                                  table.file(),
                                  materials))
                      .orElseThrow());
    }
    return look;
  }

  private static String text(Object value) {
    return value instanceof TomlArray list
        ? list.toList().stream().map(String::valueOf).collect(Collectors.joining(","))
        : value.toString();
  }

  /** Makes the paths of materials and skies independent of the file they were written in. */
  private static Look anchored(Look look, Path file, List<String> materials) {
    Look result = look;
    for (Setting<?> setting : look.settings()) {
      boolean named =
          setting.group() == SettingGroup.MATERIAL
              && materials.stream().anyMatch(setting.textIn(look)::equalsIgnoreCase);
      if (Settings.takesFiles(setting) && !named) {
        result = result.withText(setting, MaterialLibrary.anchored(setting.textIn(look), file));
      }
    }
    return result;
  }
}
