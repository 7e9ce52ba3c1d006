package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.SteppedSlider;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.LookEditor;
import org.texelarium.image.Rgb;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Switch;
import org.texelarium.settings.ValueType;

/**
 * One setting in the panel: its key, its sentence, and the control that suits its type.
 *
 * @param values those that the objects have; the control shows the first
 */
record SettingControl(
    Widgets widgets, LookEditor lookEditor, Setting<?> setting, List<String> values) {
  private static final List<String> SWATCHES =
      List.of(
          "#000000", "#808080", "#ffffff", "#e5484d", "#ffb84d", "#46a758", "#3e63dd", "#ff00ff");

  Panel build() {
    Panel revert =
        lookEditor.edited().has(setting)
            ? revert(widgets, lookEditor, setting)
            : widgets.note(values.size() > 1 ? "some objects differ" : "", Theme.MUTED);
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.column(
                    0,
                    List.of(
                        widgets.spread(
                            widgets.strong(setting.key(), Theme.TEXT), withCompareAll(revert)),
                        widgets.note(setting.help(), Theme.MUTED)))));
    if (setting.type() instanceof ValueType.OneOf<?> oneOf) {
      rows.add(
          widgets.flow(
              4,
              oneOf.choices().stream()
                  .map(
                      choice ->
                          widgets.chip(
                              choice.key(),
                              is(choice.key()),
                              () -> lookEditor.set(setting, choice.key())))
                  .toList()));
      oneOf.choices().stream()
          .filter(choice -> is(choice.key()) && !(choice instanceof Switch))
          .forEach(choice -> rows.add(widgets.note(choice.help(), Theme.TEXT)));
    } else if (setting.type() instanceof ValueType.Colour) {
      rows.add(swatches(widgets, current(), hex -> lookEditor.set(setting, hex)));
    } else if (setting.type() instanceof ValueType.Name name) {
      rows.add(
          widgets.flow(
              4,
              Stream.concat(name.known().stream(), Stream.of(current()))
                  .distinct()
                  .map(
                      value ->
                          widgets.chip(
                              DisplayNames.ofFile(value, 24),
                              is(value),
                              () -> lookEditor.set(setting, value)))
                  .toList()));
    } else {
      rows.addAll(sliders());
    }
    Container control = widgets.column(4, rows);
    control.setName(setting.key());
    return control;
  }

  /** A link that resets the setting to the value from the level and its materials. */
  static Panel revert(Widgets widgets, LookEditor lookEditor, Setting<?> setting) {
    return widgets.clickable(
        "revert " + setting,
        widgets.row(0, List.of(widgets.note("revert", Theme.MUTED))),
        Theme.CLEAR,
        1,
        () -> lookEditor.unset(setting));
  }

  private Panel withCompareAll(Panel before) {
    if (!(setting.type() instanceof ValueType.OneOf<?> oneOf)) {
      return before;
    }
    return widgets.row(
        10,
        List.of(
            before,
            widgets.clickable(
                "compare all " + setting,
                widgets.row(0, List.of(widgets.note("compare all", Theme.MUTED))),
                Theme.CLEAR,
                1,
                () ->
                    lookEditor.compareAll(
                        setting, oneOf.choices().stream().map(Choice::key).toList()))));
  }

  private boolean is(String text) {
    return current().equals(text);
  }

  private String current() {
    return values.isEmpty() ? setting.textIn(lookEditor.edited()) : values.get(0);
  }

  /** One slider, or for a pair, one for u and one for v. */
  private List<Panel> sliders() {
    String current = current();
    if (!(setting.type() instanceof ValueType.Pair pair)) {
      return List.of(slider(current, stop -> stop));
    }
    String u = Numbers.format(pair.parse(current).x());
    String v = Numbers.format(pair.parse(current).y());
    return List.of(slider(u, stop -> stop + "," + v), slider(v, stop -> u + "," + stop));
  }

  private Panel slider(String current, UnaryOperator<String> valueAt) {

    return SteppedSlider.create(
        widgets,
        setting.type().stops(),
        current,
        stop -> lookEditor.set(setting, valueAt.apply(stop)),
        stop -> lookEditor.adjust(setting, valueAt.apply(stop)));
  }

  /** A few colours to choose from, as {@code #rrggbb}. */
  static Panel swatches(Widgets widgets, String current, Consumer<String> onChoice) {
    return widgets.flow(
        2,
        SWATCHES.stream()
            .map(
                hex ->
                    widgets.clickable(
                        hex,
                        widgets.row(0, List.of(widgets.swatch(Rgb.parse(hex).packed(), 26, 20))),
                        hex.equals(current) ? Theme.ACCENT : Theme.CONTROL,
                        3,
                        () -> onChoice.accept(hex)))
            .toList());
  }
}
