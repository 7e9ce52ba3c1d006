package org.texelarium.sandbox.hud;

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
import org.texelarium.sandbox.Controller;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.Level;

/** What Esc opens. */
record MenuPanel(Controller controller) implements Part {
  private static final int WIDTH = 280;
  private static final int MOST_VIEWS = 9;

  @Override
  public Object state() {
    return controller.screen() == Controller.Screen.MENU
        ? List.of(
            controller.session(),
            controller.session().isSplit(),
            controller.captures().recordedSeconds().isPresent())
        : false;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (controller.screen() != Controller.Screen.MENU) {
      return Optional.empty();
    }
    boolean recording = controller.captures().recordedSeconds().isPresent();
    Container items =
        widgets.column(
            2,
            List.of(
                item(widgets, "Resume", controller.keyOf(Action.MENU), controller::close),
                item(widgets, Action.MATERIALS.title(), Action.MATERIALS),
                item(widgets, Action.SETTINGS.title(), Action.SETTINGS),
                item(widgets, Action.FILES.title(), Action.FILES),
                item(widgets, Action.INSPECT.title(), Action.INSPECT),
                item(widgets, Action.UV_VIEW.title(), Action.UV_VIEW),
                item(
                    widgets,
                    controller.session().isSplit() ? "One view" : Action.COMPARE.title(),
                    Action.COMPARE),
                item(widgets, recording ? "Stop recording" : Action.RECORD.title(), Action.RECORD),
                item(widgets, Action.SCREENSHOT.title(), Action.SCREENSHOT),
                item(widgets, Action.STUDIO.title(), Action.STUDIO),
                item(widgets, Action.FULL_SCREEN.title(), Action.FULL_SCREEN),
                item(widgets, Action.KEYS.title(), Action.KEYS),
                item(widgets, "Quit", "", controller::quit),
                widgets.strut(WIDTH, 0)));
    List<Button> levels =
        BuiltIn.LEVELS.names().stream()
            .map(
                name -> {
                  boolean isOpen = name.equals(controller.visit().level().name());
                  return widgets.chip(
                      name, isOpen, isOpen ? controller::close : () -> controller.openLevel(name));
                })
            .toList();
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.title("Texelarium"),
                items,
                widgets.note("Levels", Theme.MUTED),
                widgets.flow(4, levels)));
    if (controller.visit().level().isLoneModel()) {
      rows.addAll(modelRows(widgets, controller.visit().level()));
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
                          controller.visit().walker().goTo(view.getValue());
                          controller.close();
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
                        () -> controller.opener().setUnit(unit))));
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
        controller.keyOf(action),
        () -> {
          controller.close();
          controller.perform(action);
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
