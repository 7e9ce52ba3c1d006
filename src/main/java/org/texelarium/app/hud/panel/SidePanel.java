package org.texelarium.app.hud.panel;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.ScreenState;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Comparison;

/** The frame that the panels at the side share: a title, the side being edited, and undo. */
abstract class SidePanel implements HudPart {
  protected final Supplier<LevelSession> current;
  protected final ScreenState screens;
  protected final Consumer<Action> actions;
  private final ScreenState.Screen screen;

  SidePanel(
      Supplier<LevelSession> current,
      ScreenState screens,
      Consumer<Action> actions,
      ScreenState.Screen screen) {
    this.current = current;
    this.screens = screens;
    this.actions = actions;

    this.screen = screen;
  }

  abstract String title();

  /** What the content depends on, besides the looks being edited. */
  abstract Object contentState();

  abstract List<Panel> content(Widgets widgets);

  @Override
  public final Object state() {
    LookEditor lookEditor = current.get().lookEditor();
    return screens.screen() != screen
        ? false
        : List.of(
            lookEditor, lookEditor.shown(), lookEditor.side(), lookEditor.layout(), contentState());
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
    return HudPart.anchored(1, 1, new Vec2(margin, margin), size, window);
  }

  private Panel sides(Widgets widgets) {
    LookEditor lookEditor = current.get().lookEditor();
    if (!lookEditor.isSplit()) {
      return widgets.row(
          0, List.of(widgets.chip("Compare with a second look", false, lookEditor::toggleSplit)));
    }
    int panes = lookEditor.shown().size();
    List<Panel> chips = new ArrayList<>(List.of(widgets.note("Edit", Theme.MUTED)));
    IntStream.concat(IntStream.range(0, panes), IntStream.of(LookEditor.ALL_SIDES))
        .forEach(
            side ->
                chips.add(
                    widgets.chip(
                        DisplayNames.side(side, panes),
                        lookEditor.side() == side,
                        () -> lookEditor.chooseSide(side))));
    if (panes < Comparison.MAX_PANES) {
      chips.add(widgets.chip("Add", false, lookEditor::addLook));
    }
    chips.add(widgets.chip("Drop", false, lookEditor::removeLook));
    List<Panel> layouts = new ArrayList<>(List.of(widgets.note("Show", Theme.MUTED)));
    lookEditor
        .layouts()
        .forEach(
            layout ->
                layouts.add(
                    widgets.chip(
                        layout.key(),
                        lookEditor.layout() == layout,
                        () -> lookEditor.chooseLayout(layout))));
    return widgets.column(4, List.of(widgets.flow(4, chips), widgets.flow(4, layouts)));
  }
}
