package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.session.ScreenState;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.model.ModelUnit;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Level;

/** What Esc opens. */
public record MenuPanel(
    ScreenState screens,
    Consumer<Action> actions,
    Preferences preferences,
    SceneLoader loader,
    Captures captures,
    Runnable quit)
    implements HudPart {
  private static final int WIDTH = 280;
  private static final int MOST_VIEWS = 9;

  @Override
  public Object state() {
    return screens.screen() == ScreenState.Screen.MENU
        ? List.of(
            loader.levelSession().lookEditor(),
            loader.levelSession().lookEditor().isSplit(),
            captures.recordedSeconds().isPresent())
        : false;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (screens.screen() != ScreenState.Screen.MENU) {
      return Optional.empty();
    }
    boolean recording = captures.recordedSeconds().isPresent();
    Container items =
        widgets.column(
            2,
            List.of(
                item(widgets, "Resume", preferences.keyOf(Action.MENU), screens::close),
                item(widgets, Action.MATERIALS.title(), Action.MATERIALS),
                item(widgets, Action.SETTINGS.title(), Action.SETTINGS),
                item(widgets, Action.FILES.title(), Action.FILES),
                item(widgets, Action.INSPECT.title(), Action.INSPECT),
                item(widgets, Action.UV_VIEW.title(), Action.UV_VIEW),
                item(
                    widgets,
                    loader.levelSession().lookEditor().isSplit()
                        ? "One view"
                        : Action.COMPARE.title(),
                    Action.COMPARE),
                item(widgets, recording ? "Stop recording" : Action.RECORD.title(), Action.RECORD),
                item(widgets, Action.SCREENSHOT.title(), Action.SCREENSHOT),
                item(widgets, Action.STUDIO.title(), Action.STUDIO),
                item(widgets, Action.FULL_SCREEN.title(), Action.FULL_SCREEN),
                item(widgets, Action.KEYS.title(), Action.KEYS),
                item(widgets, "Quit", "", quit),
                widgets.strut(WIDTH, 0)));
    List<Button> levels =
        BuiltInAssets.LEVELS.names().stream()
            .map(
                name -> {
                  boolean isOpen = name.equals(loader.levelSession().level().name());
                  return widgets.chip(
                      name,
                      isOpen,
                      isOpen
                          ? screens::close
                          : () -> {
                            loader.open(name);
                            screens.close();
                          });
                })
            .toList();
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.title("Texelarium"),
                items,
                widgets.note("Levels", Theme.MUTED),
                widgets.flow(4, levels)));
    if (loader.levelSession().level().isLoneModel()) {
      rows.addAll(modelRows(widgets, loader.levelSession().level()));
    }
    return Optional.of(widgets.panel(widgets.column(10, rows)));
  }

  /** A model's cameras, and the unit that says how large a walker is beside it. */
  private List<Panel> modelRows(Widgets widgets, Level level) {
    List<Button> views =
        level.tour().views().entrySet().stream()
            .limit(MOST_VIEWS)
            .map(
                view ->
                    widgets.chip(
                        DisplayNames.shortened(view.getKey(), 14),
                        false,
                        () -> {
                          loader.levelSession().walker().goTo(view.getValue());
                          screens.close();
                        }))
            .toList();
    List<Panel> units =
        new ArrayList<>(List.of(widgets.note("One unit of the file is", Theme.MUTED)));
    Stream.of(ModelUnit.values())
        .forEach(
            unit ->
                units.add(
                    widgets.chip(
                        unit.key(), unit.inAMetre() == level.scale(), () -> loader.setUnit(unit))));
    return List.of(
        widgets.note("Views", Theme.MUTED), widgets.flow(4, views), widgets.flow(4, units));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return HudPart.anchored(0, 0.6, new Vec2(widgets.pixels(40), 0), size, window);
  }

  private Panel item(Widgets widgets, String title, Action action) {
    return item(
        widgets,
        title,
        preferences.keyOf(action),
        () -> {
          screens.close();
          actions.accept(action);
        });
  }

  private static Panel item(Widgets widgets, String title, String key, Runnable action) {
    return widgets.clickable(
        title,
        widgets.spread(
            widgets.body(title), key.isEmpty() ? widgets.strut(0, 0) : widgets.keycap(key)),
        Theme.CONTROL,
        9,
        action);
  }
}
