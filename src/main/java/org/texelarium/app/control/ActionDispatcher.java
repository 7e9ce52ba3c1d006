package org.texelarium.app.control;

import java.util.List;
import java.util.Optional;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.player.Walker;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.recording.TakeStudio;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.Notices;
import org.texelarium.app.session.Picker;
import org.texelarium.app.session.PixelInspector;
import org.texelarium.app.session.ScreenState;
import org.texelarium.compare.PaneLabels;
import org.texelarium.render.lightmap.BakeJobs;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.ObjectMaterialSetting;
import org.texelarium.settings.Readout;

/** What each {@link Action} does. */
public record ActionDispatcher(
    ScreenState screens,
    Preferences preferences,
    Notices notices,
    SceneLoader loader,
    Captures captures,
    TakeStudio studio,
    PixelInspector inspector,
    ExhibitNavigator lecture,
    Runnable toggleFullScreen) {
  /** Failures are shown as notices. */
  public void perform(Action action) {
    notices.attempt(() -> dispatch(action));
  }

  private void dispatch(Action action) {
    LevelSession levelSession = loader.levelSession();
    LookEditor lookEditor = loader.levelSession().lookEditor();
    Walker walker = levelSession.walker();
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
        levelSession.lightViewpoint().leave();
        walker.respawn();
      }
      case MATERIALS -> toggle(ScreenState.Screen.MATERIALS);
      case INSPECT -> {
        inspector.pointAt(
            levelSession
                .crosshair()
                .times(
                    (double) levelSession.fullSize().width()
                        / levelSession.frame().size().width()));
        toggle(ScreenState.Screen.INSPECTOR);
      }
      case UV_VIEW -> screens.toggle(ScreenState.Inset.UV);
      case REFLECTION_MAP -> screens.toggle(ScreenState.Inset.REFLECTION);
      case SHADOW_MAPS -> screens.toggle(ScreenState.Inset.SHADOW_MAPS);
      case IMPOSTORS -> screens.toggle(ScreenState.Inset.IMPOSTORS);
      case STATS -> screens.toggleStats();
      case EXPLODE -> levelSession.explode();
      case PAUSE -> levelSession.levelClock().togglePause();
      case SLOW -> levelSession.levelClock().nextSpeed();
      case FROM_LIGHT -> notices.tell(levelSession.lightViewpoint().next(lookEditor.edited()));
      case BAKING -> {
        BakeJobs bakes = levelSession.scene().bakes();
        if (bakes.isStopped() || bakes.progress().isPresent()) {
          bakes.setStopped(!bakes.isStopped());
          levelSession.redraw();
        } else {
          notices.tell("Nothing is being baked");
        }
      }
      case EDITOR -> toggle(ScreenState.Screen.EDITOR);
      case GRAB -> {
        if (!levelSession
            .lightMover()
            .toggle(walker.view(), levelSession.frame().frameState().time(), lookEditor.edited())) {
          notices.tell("Aim at a lamp or the sun first");
        }
      }
      case PREVIOUS_MATERIAL -> stepMaterial(-1);
      case NEXT_MATERIAL -> stepMaterial(1);
      case SETTINGS -> toggle(ScreenState.Screen.SETTINGS);
      case FILES -> toggle(ScreenState.Screen.FILES);
      case REMOVE -> {
        if (levelSession.aimed().filter(hit -> loader.remove(hit.object())).isEmpty()) {
          notices.tell("Aim at a model that you have dropped in");
        }
      }
      case UNDO -> notices.tell(lookEditor.undo() ? "Undone" : "Nothing to undo");
      case REDO -> notices.tell(lookEditor.redo() ? "Redone" : "Nothing to redo");
      case RESET -> {
        lookEditor.reset();
        levelSession.lightMover().putAllBack();
        levelSession.lightViewpoint().leave();
        levelSession.levelClock().reset();
        notices.tell("Everything is reset; " + preferences.keyOf(Action.UNDO) + " undoes that");
      }
      case COMPARE -> lookEditor.toggleSplit();
      case NEXT_SIDE -> whenSplit(lookEditor::nextSide);
      case NEXT_LAYOUT ->
          whenSplit(
              () -> lookEditor.chooseLayout(step(lookEditor.layouts(), lookEditor.layout(), 1)));
      case FLIP -> whenSplit(lookEditor::flip);
      case MAGNIFY ->
          lookEditor.display(
              DisplaySettings.MAGNIFY,
              step(LookEditor.ZOOMS, lookEditor.display().get(DisplaySettings.MAGNIFY), 1));
      case READOUT ->
          lookEditor.display(
              DisplaySettings.READOUT,
              step(
                  List.of(Readout.values()), lookEditor.display().get(DisplaySettings.READOUT), 1));
      case KEY_FRAME -> studio.addKey();
      case PLAY -> studio.togglePlaying();
      case STUDIO -> toggle(ScreenState.Screen.STUDIO);
      case EXHIBIT -> lecture.showNearest();
      case NEXT_EXHIBIT -> lecture.step(1);
      case PREVIOUS_EXHIBIT -> lecture.step(-1);
      case RECORD -> captures.toggleRecording(levelSession);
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
    screens.toggle(screen, loader.levelSession().aimed().map(Picker.Hit::object));
  }

  private void whenSplit(Runnable change) {
    if (loader.levelSession().lookEditor().isSplit()) {
      change.run();
    } else {
      notices.tell("Press " + preferences.keyOf(Action.COMPARE) + " to compare first");
    }
  }

  private void stepMaterial(int by) {
    LevelSession levelSession = loader.levelSession();
    Optional<SceneObject> target =
        (screens.screen() == ScreenState.Screen.MATERIALS
                    || screens.screen() == ScreenState.Screen.EDITOR)
                && screens.selected().isPresent()
            ? screens.selected()
            : levelSession.aimed().map(Picker.Hit::object);
    target.ifPresentOrElse(
        object -> {
          loader
              .levelSession()
              .lookEditor()
              .set(
                  ObjectMaterialSetting.of(object.name()),
                  step(
                      levelSession.level().materials().names(),
                      loader.levelSession().materialOf(object),
                      by));
          // The side being edited may not be the one under the crosshair.
          if (loader.levelSession().lookEditor().isSplit()
              && loader.levelSession().lookEditor().side() != LookEditor.ALL_SIDES) {
            notices.tell(
                "Changed in "
                    + PaneLabels.letter(loader.levelSession().lookEditor().side())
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
