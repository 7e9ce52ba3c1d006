package org.texelarium.app.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.Exhibit;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.LookReport;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.util.Memo;

/** The looks on show, which of them edits go to, and the history of edits. */
public final class LookEditor {
  /** What the magnifier steps through. */
  public static final List<Optional<Integer>> ZOOMS =
      List.of(Optional.empty(), Optional.of(4), Optional.of(8), Optional.of(16));

  /** The side that stands for every pane at once. */
  public static final int ALL_SIDES = -1;

  private static final int UNDO_STEPS = 500;

  /** What undo restores. While not split, only the first look shows and the others wait. */
  private record State(List<LabelledLook> looks, boolean split, Layout layout) {}

  private record Presentation(Look aids, Layout layout, int front) {}

  private final Memo<Presentation, Look> display =
      new Memo<>(
          now ->
              now.aids()
                  .with(DisplaySettings.LAYOUT, now.layout())
                  .with(DisplaySettings.FRONT, Optional.of(now.front() + 1)));
  private final Level level;
  private final State initial;
  private final Deque<State> past = new ArrayDeque<>();
  private final Deque<State> future = new ArrayDeque<>();
  private State state;
  private State beforeLastSet;
  private int side;

  /** The display settings other than the layout. Undo leaves them alone. */
  private Look presentation;

  public LookEditor(Level level, List<LabelledLook> looks, Look display) {
    Layout layout = Comparison.layout(display, looks.size());
    this.presentation = display.without(DisplaySettings.LAYOUT);
    this.level = level;
    this.initial = new State(List.copyOf(looks), looks.size() > 1, layout);
    this.state = initial;
    this.beforeLastSet = initial;
    this.side = looks.size() - 1;
  }

  public Level level() {
    return level;
  }

  public List<LabelledLook> shown() {
    return state.split() || state.looks().size() == 1
        ? state.looks()
        : List.of(state.looks().get(0));
  }

  public boolean isSplit() {
    return state.split();
  }

  public Layout layout() {
    return state.split() ? state.layout() : Layout.WIPE;
  }

  public boolean hasWipe() {
    return (layout() == Layout.WIPE || layout() == Layout.FLIP) && shown().size() == 2;
  }

  /** Holds {@link DisplaySettings}'s settings. */
  public Look display() {
    return display.of(new Presentation(presentation, layout(), front()));
  }

  public <T> void display(Setting<T> setting, T value) {
    presentation = presentation.with(setting, value);
  }

  public boolean sweeps() {
    return presentation.get(DisplaySettings.WIPE).isEmpty();
  }

  public double wipe() {
    return presentation.get(DisplaySettings.WIPE).orElse(0.5);
  }

  public void moveWipe(double to) {
    display(DisplaySettings.WIPE, Optional.of(Math.max(0, Math.min(1, to))));
  }

  /** Shows one look at a time, and from then on the next. Edits follow, unless they go to all. */
  public void flip() {
    int next = layout() == Layout.TOGGLE ? (front() + 1) % shown().size() : 0;
    chooseLayout(Layout.TOGGLE);
    display(DisplaySettings.FRONT, Optional.of(next + 1));
    side = side == ALL_SIDES ? side : next;
  }

  private int front() {
    return Math.min(shown().size(), presentation.get(DisplaySettings.FRONT).orElse(1)) - 1;
  }

  /** The pane that edits go to, or {@link #ALL_SIDES}. */
  public int side() {
    return Math.min(side, shown().size() - 1);
  }

  public void chooseSide(int pane) {
    side = pane;
    if (pane != ALL_SIDES) {
      display(DisplaySettings.FRONT, Optional.of(pane + 1));
    }
  }

  public void nextSide() {
    chooseSide(side() == shown().size() - 1 ? ALL_SIDES : side() + 1);
  }

  /** The look that the controls display: the edited one, or the first when all are edited. */
  public Look edited() {
    return shown().get(Math.max(0, side())).look();
  }

  public void set(Setting<?> setting, String value) {
    edit(setting, look -> look.withText(setting, value));
  }

  /** Like {@link #set}, but one undo step with the edit before it: for a slider being dragged. */
  public void adjust(Setting<?> setting, String value) {
    amend(() -> set(setting, value));
  }

  /** Replaces the previous edit with this one. */
  void amend(Runnable edit) {
    if (beforeLastSet.equals(past.peek())) {
      state = past.pop();
    }
    edit.run();
  }

  /** Continues from the editor of the same scene, as it was before the scene's files changed. */
  public void takeOver(LookEditor earlier) {
    past.addAll(earlier.past);
    future.addAll(earlier.future);
    state = earlier.state;
    side = earlier.side;
    presentation = earlier.presentation;
  }

  /** Reverts looks that cannot be drawn to the previous ones; false if there are none. */
  public boolean discardLastEdit() {
    boolean edited = !past.isEmpty() || !state.equals(initial);
    state = past.isEmpty() ? initial : past.pop();
    return edited;
  }

  /** Resets the setting to the value from the material and the level. */
  public void unset(Setting<?> setting) {
    edit(setting, look -> look.without(setting));
  }

  /** Gives every object one material, or with none, each its own again. */
  public void setEveryMaterial(Optional<String> name) {
    edit(
        Settings.MATERIAL,
        look -> {
          Look bare = look.only(setting -> setting.group() != SettingGroup.MATERIAL);
          return name.isPresent() ? bare.with(Settings.MATERIAL, name.get()) : bare;
        });
  }

  /**
   * Splits the view or joins it. A new B starts with another filter, so that there is something to
   * see.
   */
  public void toggleSplit() {
    List<LabelledLook> looks = state.looks();
    if (looks.size() == 1) {
      boolean nearest =
          new LookReport(level, edited())
              .commonValue(Settings.FILTER_MIN)
              .equals(Optional.of(MinFilter.NEAREST.key()));
      looks =
          List.of(
              looks.get(0),
              LabelledLook.of(
                  edited()
                      .with(
                          Settings.FILTER_MIN, nearest ? MinFilter.TRILINEAR : MinFilter.NEAREST)));
    }
    if (wipe() < 0.05 || wipe() > 0.95) {
      moveWipe(0.5);
    }
    side = looks.size() - 1;
    change(new State(looks, !state.split(), state.layout()));
  }

  /** The layouts that suit the number of panes. */
  public List<Layout> layouts() {
    return shown().size() == 2
        ? List.of(Layout.WIPE, Layout.SIDE, Layout.DIFFERENCE, Layout.FLIP, Layout.TOGGLE)
        : List.of(Layout.WIPE, Layout.SIDE, Layout.GRID, Layout.FLIP, Layout.TOGGLE);
  }

  public void chooseLayout(Layout layout) {
    change(new State(state.looks(), state.split(), layout));
  }

  /** Adds a copy of the look being edited, and edits that. */
  public void addLook() {
    List<LabelledLook> looks =
        Stream.concat(shown().stream(), Stream.of(LabelledLook.of(edited()))).toList();
    chooseSide(looks.size() - 1);
    replaceLooks(looks);
  }

  public void removeLook() {
    List<LabelledLook> looks = new ArrayList<>(shown());
    looks.remove(side() == ALL_SIDES ? looks.size() - 1 : side());
    replaceLooks(looks);
  }

  /** One look for each value of a setting, on top of the one being edited. */
  public void compareAll(Setting<?> setting, List<String> values) {
    Look base = edited();
    side = ALL_SIDES;
    replaceLooks(
        values.stream().map(value -> LabelledLook.of(base.withText(setting, value))).toList());
  }

  private void replaceLooks(List<LabelledLook> looks) {
    boolean keeps = state.layout() == Layout.FLIP || state.layout() == Layout.TOGGLE;
    change(
        new State(
            List.copyOf(looks),
            looks.size() > 1,
            keeps ? state.layout() : Comparison.defaultLayout(looks.size())));
  }

  public void show(Exhibit exhibit) {
    side = exhibit.looks().size() - 1;
    moveWipe(0.5);
    change(
        new State(
            exhibit.looks().stream().map(LabelledLook::of).toList(),
            exhibit.looks().size() > 1,
            exhibit.layout()));
  }

  /** Returns whether there was anything to undo. */
  public boolean undo() {
    return move(past, future);
  }

  public boolean redo() {
    return move(future, past);
  }

  /** Back to how the scene opened; this can be undone too. */
  public void reset() {
    change(initial);
  }

  private boolean move(Deque<State> from, Deque<State> to) {
    if (from.isEmpty()) {
      return false;
    }
    to.push(state);
    state = from.pop();
    return true;
  }

  /** One undo step, which is about {@code setting} though it may change others with it. */
  public void edit(Setting<?> setting, UnaryOperator<Look> edit) {
    beforeLastSet = state;
    List<LabelledLook> looks = new ArrayList<>(state.looks());
    for (int pane = 0; pane < looks.size(); pane++) {
      Look look = looks.get(pane).look();
      // A hidden look follows the visible one, except in the settings that were being compared.
      boolean reached =
          state.split()
              ? side() == ALL_SIDES || side() == pane
              : setting.textIn(look).equals(setting.textIn(edited()));
      if (reached && !edit.apply(look).equals(look)) {
        looks.set(pane, LabelledLook.of(edit.apply(look)));
      }
    }
    change(new State(List.copyOf(looks), state.split(), state.layout()));
  }

  private void change(State next) {
    if (next.equals(state)) {
      return;
    }
    past.push(state);
    if (past.size() > UNDO_STEPS) {
      past.removeLast();
    }
    future.clear();
    state = next;
  }
}
