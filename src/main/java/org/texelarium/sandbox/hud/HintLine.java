package org.texelarium.sandbox.hud;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texelarium.geometry.Vec2;
import org.texelarium.sandbox.Action;
import org.texelarium.sandbox.Controller;
import org.texelarium.sandbox.Session;
import org.texelarium.scene.FrameSize;

/** The few keys worth knowing just now. */
record HintLine(Controller controller) implements Part {
  private record Hint(String key, String effect) {
    static Hint of(Action action) {
      return new Hint(action.keyName(), action.title());
    }
  }

  @Override
  public List<Hint> state() {
    Session session = controller.session();
    List<Hint> hints = new ArrayList<>();
    if (controller.visit().isPlaying()) {
      hints.addAll(List.of(new Hint(Action.PLAY.keyName(), "Stop playing"), new Hint(Action.PAUSE.keyName(), "Pause")));
    } else if (controller.screen() == Controller.Screen.NONE) { hints.addAll(
          List.of(
              Hint.of(Action.MATERIALS),
              Hint.of(Action.SETTINGS),
              new Hint(Action.INSPECT.keyName(), "Inspect"),
              new Hint(Action.COMPARE.keyName(), session.isSplit() ? "One view" : "Compare")));
      if (session.isSplit()) {
        hints.add(
            new Hint(
                Action.NEXT_SIDE.keyName(),
                "Editing " + Names.side(session.side(), session.shown().size())));
      }
      if (session.isSplit()) {
        hints.add(new Hint(Action.FLIP.keyName(), "Flip"));
      }
      if (controller.visit().hand().isHolding()) {
        hints.add(new Hint(Action.GRAB.keyName(), "Leave the light"));
      }
      if (controller.visit().level().scenery().hasParticles()) {
        hints.add(new Hint(Action.EXPLODE.keyName(), "Explode"));
      }
      if (controller.visit().lightEye().isInUse()) {
        hints.add(new Hint(Action.FROM_LIGHT.keyName(), "Next light, or back"));
      }
      if (session.hasWipe()) {
        hints.add(new Hint("Drag", "Wipe"));
      }
      if (controller.visit().walker().isFlying()) {
        hints.add(new Hint(Action.FLY.keyName(), "Walk"));
      }
      hints.addAll(
          List.of(
              new Hint(
                  Action.RECORD.keyName(),
                  controller.captures().recordedSeconds().isPresent() ? "Stop" : "Record"),
              Hint.of(Action.KEYS),
              Hint.of(Action.MENU)));
    } else if (controller.screen() == Controller.Screen.INSPECTOR) {
      hints.addAll(
          List.of(
              new Hint("Click", "Choose a pixel"),
              new Hint("Arrows", "Next pixel"),
              new Hint(Action.MENU.keyName(), "Close")));
    } else if (controller.screen() != Controller.Screen.MENU
        && controller.screen() != Controller.Screen.KEYS) {
      hints.addAll(
          List.of(
              new Hint("WASD", "Move"),
              new Hint("Right drag", "Look"),
              new Hint(Action.MENU.keyName(), "Close")));
    }
    return hints;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    List<Container> hints =
        state().stream()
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
