package org.texelarium.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.LookReport;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;

/** Names each pane by the settings in which it differs from the others. */
public final class PaneLabels {
  private PaneLabels() {}

  /** The letter that stands for a pane in labels and in the window. */
  public static String letter(int pane) {
    return String.valueOf((char) ('A' + pane));
  }

  /** One text a pane, one line a setting; an author's own label is kept as it is. */
  public static List<String> of(Level level, List<LabelledLook> looks) {
    return texts(level, looks, setting -> setting.key() + " = ", "\n");
  }

  /** The same with the values alone, for a small pane. */
  static List<String> brief(Level level, List<LabelledLook> looks) {
    return texts(level, looks, setting -> "", ", ");
  }

  public static String oneLine(String label) {
    return label.lines().collect(Collectors.joining(", "));
  }

  static List<Setting<?>> differing(Level level, List<LabelledLook> looks) {
    return looks.stream()
        .flatMap(pane -> pane.look().settings().stream())
        .distinct()
        .filter(
            setting ->
                looks.stream().map(pane -> identity(level, pane.look(), setting)).distinct().count()
                    > 1)
        .toList();
  }

  private static List<String> texts(
      Level level, List<LabelledLook> looks, Function<Setting<?>, String> lead, String between) {
    List<Setting<?>> differing = differing(level, looks);
    return looks.stream()
        .map(
            pane ->
                pane.label()
                    .orElseGet(
                        () ->
                            differing.isEmpty()
                                ? (looks.size() == 1 ? level.name() : "same settings")
                                : differing.stream()
                                    .map(
                                        setting ->
                                            lead.apply(setting)
                                                + rounded(
                                                    setting, value(level, pane.look(), setting)))
                                    .collect(Collectors.joining(between))))
        .toList();
  }

  /** An animated number has more digits than can be read. */
  private static String rounded(Setting<?> setting, String value) {
    return setting.type().kind().equals("number") && Numbers.isNumber(value)
        ? Numbers.format(new BigDecimal(value).round(new MathContext(4)).doubleValue())
        : value;
  }

  private static String value(Level level, Look look, Setting<?> setting) {
    return new LookReport(level, look).commonValue(setting).orElse("as authored");
  }

  /** Two material files can have one name, so those are told apart by their paths. */
  private static String identity(Level level, Look look, Setting<?> setting) {
    boolean isFile =
        setting.group() == SettingGroup.MATERIAL
            && look.has(setting)
            && !level.materials().names().contains(setting.textIn(look));
    return isFile ? setting.textIn(look) : value(level, look, setting);
  }
}
