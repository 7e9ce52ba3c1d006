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
record Dispatcher(ScreenState screens, Preferences preferences, Notices notices, Opener opener, Captures captures, Director director, Inspector inspector, Lecture lecture, Runnable toggleFullScreen) {
  /** What goes wrong becomes a notice. */
  void perform(Action action) {
    notices.attempt(() -> dispatch(action));
  }

  private void dispatch(Action action) {
    Visit visit = opener.visit();
    Session session = opener.visit().session();
    Walker walker = visit.walker();
    switch (action) {
      case FORWARD -> inspector.nudge(0, 1);
      case BACK -> inspector.nudge(0, -1);
      case LEFT -> inspector.nudge(-1, 0);
      case RIGHT -> inspector.nudge(1, 0);
      case RUN, SINK, REWIND, WIND -> {
        // These act for as long as they are held.
      }
      case JUMP -> {
        if (screens.screen() != ScreenState.Screen.INSPECTOR) {
          walker.jump();
        }
      }
      case FLY -> walker.setFlying(!walker.isFlying());
      case RESPAWN -> {
        visit.lightEye().leave();
        walker.respawn();
      }
      case MATERIALS -> toggle(ScreenState.Screen.MATERIALS);
      case INSPECT -> {
        inspector
            .pointAt(
                visit
                    .crosshair()
                    .times((double) visit.fullSize().width() / visit.frame().size().width()));
        toggle(ScreenState.Screen.INSPECTOR);
      }
      case UV_VIEW -> screens.toggle(ScreenState.Inset.UV);
      case REFLECTION_MAP -> screens.toggle(ScreenState.Inset.REFLECTION);
      case SHADOW_MAPS -> screens.toggle(ScreenState.Inset.SHADOW_MAPS);
      case IMPOSTORS -> screens.toggle(ScreenState.Inset.IMPOSTORS);
      case EXPLODE -> visit.explode();
      case PAUSE -> visit.timeline().togglePause();
      case SLOW -> visit.timeline().nextSpeed();
      case FROM_LIGHT -> notices.tell(visit.lightEye().next(session.edited()));
      case BAKING -> {
        Bakes bakes = visit.scene().bakes();
        if (bakes.isStopped() || bakes.progress().isPresent()) {
          bakes.setStopped(!bakes.isStopped());
          visit.redraw();
        } else {
          notices.tell("Nothing is being baked");
        }
      }
      case EDITOR -> toggle(ScreenState.Screen.EDITOR);
      case GRAB -> {
        if (!visit.hand().toggle(walker.view(), visit.frame().moment().time(), session.edited())) {
          notices.tell("Aim at a lamp or the sun first");
        }
      }
      case PREVIOUS_MATERIAL -> stepMaterial(-1);
      case NEXT_MATERIAL -> stepMaterial(1);
      case SETTINGS -> toggle(ScreenState.Screen.SETTINGS);
      case FILES -> toggle(ScreenState.Screen.FILES);
      case REMOVE -> {
        if (visit.aimed().filter(hit -> opener.remove(hit.object())).isEmpty()) {
          notices.tell("Aim at a model that you have dropped in");
        }
      }
      case UNDO -> notices.tell(session.undo() ? "Undone" : "Nothing to undo");
      case REDO -> notices.tell(session.redo() ? "Redone" : "Nothing to redo");
      case RESET -> {
        session.reset();
        visit.hand().putAllBack();
        visit.lightEye().leave();
        visit.timeline().reset();
        notices
            .tell("Everything is reset; " + preferences.keyOf(Action.UNDO) + " undoes that");
      }
      case COMPARE -> session.toggleSplit();
      case NEXT_SIDE -> whenSplit(session::nextSide);
      case NEXT_LAYOUT ->
          whenSplit(() -> session.chooseLayout(step(session.layouts(), session.layout(), 1)));
      case FLIP -> whenSplit(session::flip);
      case MAGNIFY ->
          session.display(
              Display.MAGNIFY, step(Session.ZOOMS, session.display().get(Display.MAGNIFY), 1));
      case READOUT ->
          session.display(
              Display.READOUT,
              step(List.of(Readout.values()), session.display().get(Display.READOUT), 1));
      case KEY_FRAME -> director.addKey();
      case PLAY -> director.togglePlaying();
      case STUDIO -> toggle(ScreenState.Screen.STUDIO);
      case EXHIBIT -> lecture.showNearest();
      case NEXT_EXHIBIT -> lecture.step(1);
      case PREVIOUS_EXHIBIT -> lecture.step(-1);
      case RECORD -> captures.toggleRecording(visit);
      case SCREENSHOT -> captures.requestScreenshot();
      case FULL_SCREEN -> toggleFullScreen.run();
      case KEYS -> toggle(ScreenState.Screen.KEYS);
      case MENU ->
          toggle(
              screens.screen() == ScreenState.Screen.NONE
                  ? ScreenState.Screen.MENU
                  : screens.screen());
    }
  }

  private void toggle(ScreenState.Screen screen) {
    screens.toggle(screen, opener.visit().aimed().map(Picker.Hit::object));
  }

  private void whenSplit(Runnable change) {
    if (opener.visit().session().isSplit()) {
      change.run();
    } else {
      notices.tell("Press " + preferences.keyOf(Action.COMPARE) + " to compare first");
    }
  }

  private void stepMaterial(int by) {
    Visit visit = opener.visit();
    Optional<SceneObject> target =
        (screens.screen() == ScreenState.Screen.MATERIALS
                    || screens.screen() == ScreenState.Screen.EDITOR)
                && screens.selected().isPresent()
            ? screens.selected()
            : visit.aimed().map(Picker.Hit::object);
    target.ifPresentOrElse(
        object -> {
          opener.visit().session()
              .set(
                  OwnMaterial.of(object.name()),
                  step(visit.level().materials().names(), opener.visit().materialOf(object), by));
          // The side being edited may not be the one under the crosshair.
          if (opener.visit().session().isSplit() && opener.visit().session().side() != Session.ALL_SIDES) {
            notices
                .tell(
                    "Changed in "
                        + Labels.letter(opener.visit().session().side())
                        + " only; "
                        + preferences.keyOf(Action.NEXT_SIDE)
                        + " switches sides");
          }
        },
        () -> notices.tell("Aim at an object first"));
  }

  /** The neighbour of {@code current}, going round; an end of the list if it is not there. */
  private static <T> T step(List<T> all, T current, int by) {
    int at = all.indexOf(current);
    return all.get(Math.floorMod(at < 0 ? Math.min(0, by) : at + by, all.size()));
  }
}
