package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.ScreenState;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;

/** The few keys worth knowing just now. */
public final class HintLine implements HudPart {
  private record Hint(String key, String effect) {}

  /** All that decides the hints, besides the keys. */
  private record Situation(
      LevelSession levelSession,
      ScreenState.Screen screen,
      int panes,
      int side,
      boolean wipes,
      boolean plays,
      boolean holds,
      boolean seesFromLight,
      boolean flies,
      boolean records) {}

  private final Supplier<LevelSession> current;
  private final ScreenState screens;
  private final Preferences preferences;
  private final Captures captures;

  public HintLine(
      Supplier<LevelSession> current,
      ScreenState screens,
      Preferences preferences,
      Captures captures) {
    this.current = current;
    this.screens = screens;
    this.preferences = preferences;
    this.captures = captures;
  }

  @Override
  public Object state() {
    LevelSession levelSession = current.get();
    return new Situation(
        levelSession,
        screens.screen(),
        levelSession.lookEditor().shown().size(),
        levelSession.lookEditor().side(),
        levelSession.lookEditor().hasWipe(),
        levelSession.playback().isPlaying(),
        levelSession.lightMover().isHolding(),
        levelSession.lightViewpoint().isInUse(),
        levelSession.walker().isFlying(),
        captures.recordedSeconds().isPresent());
  }

  private String movingKeys() {
    List<String> keys =
        Stream.of(Action.FORWARD, Action.LEFT, Action.BACK, Action.RIGHT)
            .map(preferences::keyOf)
            .toList();
    return String.join(keys.stream().allMatch(key -> key.length() == 1) ? "" : " ", keys);
  }

  private Hint hint(Action action) {
    return new Hint(preferences.keyOf(action), action.title());
  }

  private List<Hint> hints() {
    LookEditor lookEditor = current.get().lookEditor();
    List<Hint> hints = new ArrayList<>();
    if (current.get().playback().isPlaying()) {
      hints.addAll(
          List.of(
              new Hint(preferences.keyOf(Action.PLAY), "Stop playing"),
              new Hint(preferences.keyOf(Action.PAUSE), "Pause")));
    } else if (screens.screen() == ScreenState.Screen.NONE) {
      hints.addAll(
          List.of(
              hint(Action.MATERIALS),
              hint(Action.SETTINGS),
              new Hint(preferences.keyOf(Action.INSPECT), "Inspect"),
              new Hint(
                  preferences.keyOf(Action.COMPARE),
                  lookEditor.isSplit() ? "One view" : "Compare")));
      if (lookEditor.isSplit()) {
        hints.add(
            new Hint(
                preferences.keyOf(Action.NEXT_SIDE),
                "Editing " + DisplayNames.side(lookEditor.side(), lookEditor.shown().size())));
        hints.add(new Hint(preferences.keyOf(Action.FLIP), "Flip"));
      }
      if (!current.get().level().tour().exhibits().isEmpty()) {
        hints.add(hint(Action.NEXT_EXHIBIT));
      }
      if (current.get().lightMover().isHolding()) {
        hints.add(new Hint(preferences.keyOf(Action.GRAB), "Leave the light"));
      }
      if (current.get().level().scenery().hasParticles()) {
        hints.add(new Hint(preferences.keyOf(Action.EXPLODE), "Explode"));
      }
      if (current.get().lightViewpoint().isInUse()) {
        hints.add(new Hint(preferences.keyOf(Action.FROM_LIGHT), "Next light, or back"));
      }
      if (lookEditor.hasWipe()) {
        hints.add(new Hint("Drag", "Wipe"));
      }
      if (current.get().walker().isFlying()) {
        hints.add(new Hint(preferences.keyOf(Action.FLY), "Walk"));
      }
      hints.addAll(
          List.of(
              new Hint(
                  preferences.keyOf(Action.RECORD),
                  captures.recordedSeconds().isPresent() ? "Stop" : "Record"),
              hint(Action.KEYS),
              hint(Action.MENU)));
    } else if (screens.screen() == ScreenState.Screen.INSPECTOR) {
      hints.addAll(
          List.of(
              new Hint("Click", "Choose a pixel"),
              new Hint(movingKeys(), "Next pixel"),
              new Hint(preferences.keyOf(Action.MENU), "Close")));
    } else if (screens.screen() != ScreenState.Screen.MENU
        && screens.screen() != ScreenState.Screen.KEYS) {
      hints.addAll(
          List.of(
              new Hint(movingKeys(), "Move"),
              new Hint("Right drag", "Look"),
              new Hint(preferences.keyOf(Action.MENU), "Close")));
    }
    return hints;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    List<Container> hints =
        hints().stream()
            .map(
                hint ->
                    widgets.row(
                        6,
                        List.of(
                            widgets.keycap(hint.key()), widgets.note(hint.effect(), Theme.TEXT))))
            .toList();
    return hints.isEmpty() ? Optional.empty() : Optional.of(widgets.badge(widgets.row(14, hints)));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    int margin = widgets.pixels(12);
    return HudPart.anchored(
        screens.screen() == ScreenState.Screen.NONE ? 0.5 : 0,
        0,
        new Vec2(margin, margin),
        size,
        window);
  }
}
