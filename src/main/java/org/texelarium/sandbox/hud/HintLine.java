package org.texelarium.sandbox.hud;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.geometry.Vec2;
import org.texelarium.sandbox.Action;
import org.texelarium.sandbox.Controller;
import org.texelarium.sandbox.Session;
import org.texelarium.sandbox.Visit;
import org.texelarium.scene.FrameSize;

/** The few keys worth knowing just now. */
final class HintLine implements Part {
  private record Hint(String key, String effect) {}

  /** All that decides the hints, besides the keys. */
  private record Situation(
      Visit visit,
      Controller.Screen screen,
      int panes,
      int side,
      boolean wipes,
      boolean plays,
      boolean holds,
      boolean seesFromLight,
      boolean flies,
      boolean records) {}

  private final Controller controller;

  HintLine(Controller controller) {
    this.controller = controller;
  }

  @Override
  public Object state() {
    Visit visit = controller.visit();
    return new Situation(
        visit,
        controller.screen(),
        visit.session().shown().size(),
        visit.session().side(),
        visit.session().hasWipe(),
        visit.playback().isPlaying(),
        visit.hand().isHolding(),
        visit.lightEye().isInUse(),
        visit.walker().isFlying(),
        controller.captures().recordedSeconds().isPresent());
  }

  private String movingKeys() {
    List<String> keys =
        Stream.of(Action.FORWARD, Action.LEFT, Action.BACK, Action.RIGHT)
            .map(controller::keyOf)
            .toList();
    return String.join(keys.stream().allMatch(key -> key.length() == 1) ? "" : " ", keys);
  }

  private Hint hint(Action action) {
    return new Hint(controller.keyOf(action), action.title());
  }

  private List<Hint> hints() {
    Session session = controller.session();
    List<Hint> hints = new ArrayList<>();
    if (controller.visit().playback().isPlaying()) {
      hints.addAll(
          List.of(
              new Hint(controller.keyOf(Action.PLAY), "Stop playing"),
              new Hint(controller.keyOf(Action.PAUSE), "Pause")));
    } else if (controller.screen() == Controller.Screen.NONE) {
      hints.addAll(
          List.of(
              hint(Action.MATERIALS),
              hint(Action.SETTINGS),
              new Hint(controller.keyOf(Action.INSPECT), "Inspect"),
              new Hint(
                  controller.keyOf(Action.COMPARE), session.isSplit() ? "One view" : "Compare")));
      if (session.isSplit()) {
        hints.add(
            new Hint(
                controller.keyOf(Action.NEXT_SIDE),
                "Editing " + Names.side(session.side(), session.shown().size())));
        hints.add(new Hint(controller.keyOf(Action.FLIP), "Flip"));
      }
      if (!controller.visit().level().tour().exhibits().isEmpty()) {
        hints.add(hint(Action.NEXT_EXHIBIT));
      }
      if (controller.visit().hand().isHolding()) {
        hints.add(new Hint(controller.keyOf(Action.GRAB), "Leave the light"));
      }
      if (controller.visit().level().scenery().hasParticles()) {
        hints.add(new Hint(controller.keyOf(Action.EXPLODE), "Explode"));
      }
      if (controller.visit().lightEye().isInUse()) {
        hints.add(new Hint(controller.keyOf(Action.FROM_LIGHT), "Next light, or back"));
      }
      if (session.hasWipe()) {
        hints.add(new Hint("Drag", "Wipe"));
      }
      if (controller.visit().walker().isFlying()) {
        hints.add(new Hint(controller.keyOf(Action.FLY), "Walk"));
      }
      hints.addAll(
          List.of(
              new Hint(
                  controller.keyOf(Action.RECORD),
                  controller.captures().recordedSeconds().isPresent() ? "Stop" : "Record"),
              hint(Action.KEYS),
              hint(Action.MENU)));
    } else if (controller.screen() == Controller.Screen.INSPECTOR) {
      hints.addAll(
          List.of(
              new Hint("Click", "Choose a pixel"),
              new Hint(movingKeys(), "Next pixel"),
              new Hint(controller.keyOf(Action.MENU), "Close")));
    } else if (controller.screen() != Controller.Screen.MENU
        && controller.screen() != Controller.Screen.KEYS) {
      hints.addAll(
          List.of(
              new Hint(movingKeys(), "Move"),
              new Hint("Right drag", "Look"),
              new Hint(controller.keyOf(Action.MENU), "Close")));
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
    return Part.anchored(
        controller.screen() == Controller.Screen.NONE ? 0.5 : 0,
        0,
        new Vec2(margin, margin),
        size,
        window);
  }
}
