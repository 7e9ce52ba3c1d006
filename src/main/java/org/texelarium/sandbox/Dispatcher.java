package org.texelarium.sandbox;

import java.util.List;
import java.util.Optional;
import org.texelarium.compare.Labels;
import org.texelarium.render.lightmap.Bakes;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Display;
import org.texelarium.settings.OwnMaterial;
import org.texelarium.settings.Readout;

/** What each {@link Action} does. */
record Dispatcher(Controller controller) {
  void dispatch(Action action) {
    Visit visit = controller.visit();
    Session session = controller.session();
    Walker walker = visit.walker();
    switch (action) {
      case FORWARD -> controller.inspector().nudge(0, 1);
      case BACK -> controller.inspector().nudge(0, -1);
      case LEFT -> controller.inspector().nudge(-1, 0);
      case RIGHT -> controller.inspector().nudge(1, 0);
      case RUN, SINK, REWIND, WIND -> {
        // These act for as long as they are held.
      }
      case JUMP -> {
        if (controller.screen() != Controller.Screen.INSPECTOR) {
          walker.jump();
        }
      }
      case FLY -> walker.setFlying(!walker.isFlying());
      case RESPAWN -> {
        visit.lightEye().leave();
        walker.respawn();
      }
      case MATERIALS -> controller.toggle(Controller.Screen.MATERIALS);
      case INSPECT -> {
        controller
            .inspector()
            .pointAt(
                visit
                    .crosshair()
                    .times((double) visit.fullSize().width() / visit.frame().size().width()));
        controller.toggle(Controller.Screen.INSPECTOR);
      }
      case UV_VIEW -> controller.toggle(Controller.Inset.UV);
      case REFLECTION_MAP -> controller.toggle(Controller.Inset.REFLECTION);
      case SHADOW_MAPS -> controller.toggle(Controller.Inset.SHADOW_MAPS);
      case IMPOSTORS -> controller.toggle(Controller.Inset.IMPOSTORS);
      case EXPLODE -> visit.explode();
      case PAUSE -> visit.timeline().togglePause();
      case SLOW -> visit.timeline().nextSpeed();
      case FROM_LIGHT -> controller.notices().tell(visit.lightEye().next(session.edited()));
      case BAKING -> {
        Bakes bakes = visit.scene().bakes();
        if (bakes.isStopped() || bakes.progress().isPresent()) {
          bakes.setStopped(!bakes.isStopped());
          visit.redraw();
        } else {
          controller.notices().tell("Nothing is being baked");
        }
      }
      case EDITOR -> controller.toggle(Controller.Screen.EDITOR);
      case GRAB -> {
        if (!visit.hand().toggle(walker.view(), visit.frame().moment().time(), session.edited())) {
          controller.notices().tell("Aim at a lamp or the sun first");
        }
      }
      case PREVIOUS_MATERIAL -> stepMaterial(-1);
      case NEXT_MATERIAL -> stepMaterial(1);
      case SETTINGS -> controller.toggle(Controller.Screen.SETTINGS);
      case FILES -> controller.toggle(Controller.Screen.FILES);
      case REMOVE -> {
        if (visit.aimed().filter(hit -> controller.opener().remove(hit.object())).isEmpty()) {
          controller.notices().tell("Aim at a model that you have dropped in");
        }
      }
      case UNDO -> controller.notices().tell(session.undo() ? "Undone" : "Nothing to undo");
      case REDO -> controller.notices().tell(session.redo() ? "Redone" : "Nothing to redo");
      case RESET -> {
        session.reset();
        visit.hand().putAllBack();
        visit.lightEye().leave();
        visit.timeline().reset();
        controller
            .notices()
            .tell("Everything is reset; " + controller.keyOf(Action.UNDO) + " undoes that");
      }
      case COMPARE -> session.toggleSplit();
      case NEXT_SIDE -> whenSplit(session::nextSide);
      case NEXT_LAYOUT ->
          whenSplit(() -> session.chooseLayout(step(session.layouts(), session.layout(), 1)));
      case FLIP -> whenSplit(session::flip);
      case MAGNIFY ->
          session.display(
              Display.MAGNIFY, step(Controller.ZOOMS, session.display().get(Display.MAGNIFY), 1));
      case READOUT ->
          session.display(
              Display.READOUT,
              step(List.of(Readout.values()), session.display().get(Display.READOUT), 1));
      case KEY_FRAME -> controller.director().addKey();
      case PLAY -> controller.director().togglePlaying();
      case STUDIO -> controller.toggle(Controller.Screen.STUDIO);
      case EXHIBIT -> new Lecture(controller).showNearest();
      case NEXT_EXHIBIT -> new Lecture(controller).step(1);
      case PREVIOUS_EXHIBIT -> new Lecture(controller).step(-1);
      case RECORD -> controller.captures().toggleRecording(visit);
      case SCREENSHOT -> controller.captures().requestScreenshot();
      case FULL_SCREEN -> controller.toggleFullScreen();
      case KEYS -> controller.toggle(Controller.Screen.KEYS);
      case MENU ->
          controller.toggle(
              controller.screen() == Controller.Screen.NONE
                  ? Controller.Screen.MENU
                  : controller.screen());
    }
  }

  private void whenSplit(Runnable change) {
    if (controller.session().isSplit()) {
      change.run();
    } else {
      controller.notices().tell("Press " + controller.keyOf(Action.COMPARE) + " to compare first");
    }
  }

  private void stepMaterial(int by) {
    Visit visit = controller.visit();
    Optional<SceneObject> target =
        (controller.screen() == Controller.Screen.MATERIALS
                    || controller.screen() == Controller.Screen.EDITOR)
                && controller.selected().isPresent()
            ? controller.selected()
            : visit.aimed().map(Picker.Hit::object);
    target.ifPresentOrElse(
        object -> {
          controller
              .session()
              .set(
                  OwnMaterial.of(object.name()),
                  step(visit.level().materials().names(), controller.materialOf(object), by));
          // The side being edited may not be the one under the crosshair.
          if (controller.session().isSplit() && controller.session().side() != Session.ALL_SIDES) {
            controller
                .notices()
                .tell(
                    "Changed in "
                        + Labels.letter(controller.session().side())
                        + " only; "
                        + controller.keyOf(Action.NEXT_SIDE)
                        + " switches sides");
          }
        },
        () -> controller.notices().tell("Aim at an object first"));
  }

  /** The neighbour of {@code current}, going round; an end of the list if it is not there. */
  private static <T> T step(List<T> all, T current, int by) {
    int at = all.indexOf(current);
    return all.get(Math.floorMod(at < 0 ? Math.min(0, by) : at + by, all.size()));
  }
}
