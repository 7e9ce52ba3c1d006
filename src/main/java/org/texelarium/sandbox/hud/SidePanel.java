package org.texelarium.sandbox.hud;

import java.util.function.Consumer;
import org.texelarium.sandbox.ScreenState;
import java.util.function.Supplier;
import org.texelarium.sandbox.Visit;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.geometry.Vec2;
import org.texelarium.sandbox.Action;
import org.texelarium.sandbox.Session;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.FrameSize;

/** The frame that the panels at the side share: a title, the side being edited, and undo. */
abstract class SidePanel implements Part {
  protected final Supplier<Visit> current;
  protected final ScreenState screens;
  protected final Consumer<Action> actions;
  private final ScreenState.Screen screen;

  SidePanel(Supplier<Visit> current, ScreenState screens, Consumer<Action> actions, ScreenState.Screen screen) {
    this.current = current;
this.screens = screens;
this.actions = actions;

    this.screen = screen;
  }

  abstract String title();

  /** What the content depends on, besides the session's looks. */
  abstract Object contentState();

  abstract List<Panel> content(Widgets widgets);

  @Override
  public final Object state() {
    Session session = current.get().session();
    return screens.screen() != screen
        ? false
        : List.of(session, session.shown(), session.side(), session.layout(), contentState());
  }

  @Override
  public final boolean isInteractive() {
    return true;
  }

  @Override
  public final Optional<Panel> build(Widgets widgets) {
    if (screens.screen() != screen) {
      return Optional.empty();
    }
    Container buttons =
        widgets.row(
            4,
            List.of(
                widgets.chip("Undo", false, () -> actions.accept(Action.UNDO)),
                widgets.chip("Reset", false, () -> actions.accept(Action.RESET)),
                widgets.chip("×", false, screens::close)));
    List<Panel> rows =
        new ArrayList<>(
            List.of(widgets.header(title(), buttons, Widgets.PANEL_WIDTH), sides(widgets)));
    rows.addAll(content(widgets));
    return Optional.of(widgets.panel(widgets.column(9, rows)));
  }

  @Override
  public final Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    int margin = widgets.pixels(10);
    return Part.anchored(1, 1, new Vec2(margin, margin), size, window);
  }

  private Panel sides(Widgets widgets) {
    Session session = current.get().session();
    if (!session.isSplit()) {
      return widgets.row(
          0, List.of(widgets.chip("Compare with a second look", false, session::toggleSplit)));
    }
    int panes = session.shown().size();
    List<Panel> chips = new ArrayList<>(List.of(widgets.note("Edit", Theme.MUTED)));
    IntStream.concat(IntStream.range(0, panes), IntStream.of(Session.ALL_SIDES))
        .forEach(
            side ->
                chips.add(
                    widgets.chip(
                        Names.side(side, panes),
                        session.side() == side,
                        () -> session.chooseSide(side))));
    if (panes < Comparison.MAX_PANES) {
      chips.add(widgets.chip("Add", false, session::addLook));
    }
    chips.add(widgets.chip("Drop", false, session::removeLook));
    List<Panel> layouts = new ArrayList<>(List.of(widgets.note("Show", Theme.MUTED)));
    session
        .layouts()
        .forEach(
            layout ->
                layouts.add(
                    widgets.chip(
                        layout.key(),
                        session.layout() == layout,
                        () -> session.chooseLayout(layout))));
    return widgets.column(4, List.of(widgets.flow(4, chips), widgets.flow(4, layouts)));
  }
}
