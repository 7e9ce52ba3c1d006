package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.ScreenState;
import org.texelarium.scene.LookReport;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Synthesis;
import org.texelarium.text.Typeface;

/** One page for each group of the registry, with a control for each setting that applies. */
public final class SettingsPanel extends SidePanel {
  private final Runnable chooseSky;
  private SettingGroup page = SettingGroup.FILTER;
  private final Captures captures;

  public SettingsPanel(
      Supplier<LevelSession> current,
      ScreenState screens,
      Consumer<Action> actions,
      Captures captures,
      Runnable chooseSky) {
    super(current, screens, actions, ScreenState.Screen.SETTINGS);
    this.captures = captures;
    this.chooseSky = chooseSky;
  }

  @Override
  String title() {
    return "Settings";
  }

  @Override
  Object contentState() {
    return List.of(page, screens.selected());
  }

  @Override
  List<Panel> content(Widgets widgets) {
    LookEditor lookEditor = current.get().lookEditor();

    LookReport report = new LookReport(lookEditor.level(), lookEditor.edited());
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                scope(widgets),
                widgets.flow(
                    0,
                    Stream.of(SettingGroup.values())
                        .filter(SettingGroup::isPage)
                        .map(group -> tab(widgets, group))
                        .toList())));
    List<Setting<?>> settings =
        Settings.all().stream().filter(each -> each.group() == page).toList();
    for (Setting<?> setting : settings) {
      Optional<String> lack = report.unmetNeed(setting);
      boolean isSet = lookEditor.edited().has(setting);
      if (lack.isEmpty()) {
        rows.add(new SettingControl(widgets, lookEditor, setting, report.values(setting)).build());
        if (setting.equals(Settings.ENVIRONMENT)) {
          rows.add(widgets.row(0, List.of(widgets.chip("Open a sky…", false, chooseSky))));
        }
      } else if (isSet || settings.stream().allMatch(each -> report.unmetNeed(each).isPresent())) {
        Panel note =
            widgets.text(
                setting + " has no effect here: it needs " + lack.get() + ".",
                Typeface.REGULAR,
                Widgets.SMALL,
                isSet ? Theme.ALERT : Theme.MUTED,
                Widgets.PANEL_WIDTH - 50);
        rows.add(
            isSet
                ? widgets.spread(note, SettingControl.revert(widgets, lookEditor, setting))
                : note);
      }
    }
    if (page == SettingGroup.KIND
        && lookEditor.edited().get(Settings.TEXTURE_SYNTHESIS) == Synthesis.QUILT) {
      screens
          .selected()
          .ifPresent(
              object ->
                  rows.add(
                      widgets.row(
                          0,
                          List.of(
                              widgets.chip(
                                  "Save the texture of "
                                      + DisplayNames.shortened(object.name(), 20),
                                  false,
                                  () -> captures.saveTexture(current.get(), object))))));
    }
    return rows;
  }

  /** Chooses whether settings apply to every object, or only the selected one. */
  private Panel scope(Widgets widgets) {
    LookEditor lookEditor = current.get().lookEditor();
    String scope = lookEditor.edited().get(Settings.SCOPE);
    String everything = Settings.SCOPE.fallback();
    List<Panel> chips =
        new ArrayList<>(
            List.of(
                widgets.note("For", Theme.MUTED),
                widgets.chip(
                    "All objects",
                    scope.equals(everything),
                    () -> lookEditor.unset(Settings.SCOPE))));
    Stream.concat(Stream.of(scope), screens.selected().map(SceneObject::name).stream())
        .filter(name -> !name.equals(everything))
        .distinct()
        .forEach(
            name ->
                chips.add(
                    widgets.chip(
                        DisplayNames.shortened(name, 14),
                        name.equals(scope),
                        () -> lookEditor.set(Settings.SCOPE, name))));
    Container row = widgets.row(4, chips);
    row.setName(Settings.SCOPE.key());
    return row;
  }

  private Panel tab(Widgets widgets, SettingGroup group) {
    Container label =
        widgets.row(
            0,
            List.of(
                widgets.text(
                    group.title(),
                    Typeface.BOLD,
                    Widgets.SMALL,
                    group == page ? Theme.ACCENT : Theme.MUTED,
                    Widgets.PANEL_WIDTH)));
    return widgets.clickable(
        group.title(), label, group == page ? Theme.CONTROL : Theme.CLEAR, 4, () -> page = group);
  }
}
