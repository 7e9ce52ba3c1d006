package org.texelarium.sandbox.hud;

import org.texelarium.sandbox.Captures;
import java.util.function.Consumer;
import org.texelarium.sandbox.Opener;
import org.texelarium.sandbox.Preferences;
import org.texelarium.sandbox.ScreenState;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.geometry.Vec2;
import org.texelarium.importer.BuiltIn;
import org.texelarium.importer.Unit;
import org.texelarium.sandbox.Action;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.Level;

/** What Esc opens. */
public record MenuPanel(ScreenState screens, Consumer<Action> actions, Preferences preferences, Opener opener, Captures captures, Runnable quit) implements Part {
  private static final int WIDTH = 280;
  private static final int MOST_VIEWS = 9;

  @Override
  public Object state() {
    return screens.screen() == ScreenState.Screen.MENU
        ? List.of(
            opener.visit().session(),
            opener.visit().session().isSplit(),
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
                    opener.visit().session().isSplit() ? "One view" : Action.COMPARE.title(),
                    Action.COMPARE),
                item(widgets, recording ? "Stop recording" : Action.RECORD.title(), Action.RECORD),
                item(widgets, Action.SCREENSHOT.title(), Action.SCREENSHOT),
                item(widgets, Action.STUDIO.title(), Action.STUDIO),
                item(widgets, Action.FULL_SCREEN.title(), Action.FULL_SCREEN),
                item(widgets, Action.KEYS.title(), Action.KEYS),
                item(widgets, "Quit", "", quit),
                widgets.strut(WIDTH, 0)));
    List<Button> levels =
        BuiltIn.LEVELS.names().stream()
            .map(
                name -> {
                  boolean isOpen = name.equals(opener.visit().level().name());
                  return widgets.chip(
                      name, isOpen, isOpen ? screens::close : () -> { opener.open(name); screens.close(); });
                })
            .toList();
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.title("Texelarium"),
                items,
                widgets.note("Levels", Theme.MUTED),
                widgets.flow(4, levels)));
    if (opener.visit().level().isLoneModel()) {
      rows.addAll(modelRows(widgets, opener.visit().level()));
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
                        Names.shortened(view.getKey(), 14),
                        false,
                        () -> {
                          opener.visit().walker().goTo(view.getValue());
                          screens.close();
                        }))
            .toList();
    List<Panel> units =
        new ArrayList<>(List.of(widgets.note("One unit of the file is", Theme.MUTED)));
    Stream.of(Unit.values())
        .forEach(
            unit ->
                units.add(
                    widgets.chip(
                        unit.key(),
                        unit.inAMetre() == level.scale(),
                        () -> opener.setUnit(unit))));
    return List.of(
        widgets.note("Views", Theme.MUTED), widgets.flow(4, views), widgets.flow(4, units));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return Part.anchored(0, 0.6, new Vec2(widgets.pixels(40), 0), size, window);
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
