package org.texelarium.sandbox;

import org.texelarium.settings.Display;
import org.texelarium.settings.Readout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.texelarium.compare.Labels;
import org.texelarium.geometry.Vec2;
import org.texelarium.render.Gpu;
import org.texelarium.render.TextureCache;
import org.texelarium.render.lightmap.Bakes;
import org.texelarium.report.Failures;
import org.texelarium.report.MachineError;
import org.texelarium.report.UserError;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Settings;

/**
 * The sandbox's state, and what each {@link Action} does to it. Keys and buttons both come here.
 */
public final class Controller {
  /** What is open over the scene. With anything open the cursor is free. */
  public enum Screen {
    NONE,
    MENU,
    KEYS,
    SETTINGS,
    MATERIALS,
    EDITOR,
    FILES, STUDIO, INSPECTOR;

    /** Whether it is a panel about an object, which a click in the scene chooses. */
    boolean isSidePanel() {
      return this == SETTINGS || this == MATERIALS || this == EDITOR || this == FILES;
    }
  }

  /** What is shown of the aimed object while walking. */
  public enum Inset {
    NONE,
    UV,
    REFLECTION,
    SHADOW_MAPS,
    IMPOSTORS
  }

  /** What the magnifier steps through. */
  public static final List<Optional<Integer>> ZOOMS = List.of(Optional.empty(), Optional.of(4), Optional.of(8), Optional.of(16));

  private final TextureCache textures;
  private final Notices notices;
  private final Captures captures;
  private final Runnable quit;
  private final Inspector inspector = new Inspector();
  private final ShaderWatch shaders;
  private final Opener opener;
  private final Drops drops;
  private final Director director;
  private Visit visit;
  private Inset inset = Inset.NONE;
  private Screen screen = Screen.NONE;
  private Optional<SceneObject> selected = Optional.empty();

  Controller(Gpu gpu, Launch launch, Runnable quit) {

    this.textures = launch.textures();
    this.notices = launch.notices();
    this.captures = new Captures(gpu, launch);
    this.director = new Director(this, launch.program());
    this.quit = quit;
    this.shaders = new ShaderWatch(gpu, launch);
    this.opener = new Opener(gpu, launch, quit);
    this.drops = new Drops(this, opener);
    this.visit = opener.visit();
  }

  public Visit visit() {
    return visit;
  }

  public Session session() {
    return visit.session();
  }

  public Opener opener() {
    return opener;
  }

  public Director director() {
    return director;
  }

  public Drops drops() {
    return drops;
  }

  /**
   * Takes files that are dropped on a point of the frame. While walking they go to the crosshair.
   */
  void drop(List<Path> files, Vec2 pixel) {
    drops.take(files, screen == Screen.NONE ? visit.crosshair() : pixel, Optional.empty());
  }

  /** Takes a file that was chosen in the panel as if it had been dropped on the selected object. */
  public void bringIn(Path file) {
    drops.take(List.of(file), visit.crosshair(), selected);
  }

  public Notices notices() {
    return notices;
  }

  public Captures captures() {
    return captures;
  }

  public Screen screen() {
    return screen;
  }

  public Inspector inspector() {
    return inspector;
  }

  /**
   * An inset gives way to the inspector, whose pixels a highlight would change, and to the menus.
   */
  public boolean shows(Inset which) {
    return inset == which && (screen == Screen.NONE || screen.isSidePanel());
  }

  public void saveMaterial(MaterialSpec material) {
    captures.saveMaterial(material);
  }

  /** Saves the image that the object is drawn with on the side being edited. */
  public void saveTexture(SceneObject object) {
    Appearance appearance = visit.level().appearance(object, session().edited());
    if (visit.isLoading()) {
      notices.tell("The texture is still being made");
      return;
    }
    textures
        .flat(appearance)
        .ifPresentOrElse(
            flat -> captures.saveTexture(appearance.material().name(), flat.pyramid().base()),
            () -> notices.tell("This object has no image"));
  }

  public boolean isLoading() {
    return opener.isBusy() || visit.isLoading();
  }

  /** The object that the open panel is about; empty for all of them. */
  public Optional<SceneObject> selected() {
    return selected;
  }

  public void select(Optional<SceneObject> object) {
    selected = object;
  }

  public void editSelected() {
    screen = Screen.EDITOR;
  }

  void edit(SceneObject object) {
    selected = Optional.of(object);
    editSelected();
  }

  public void close() {
    screen = Screen.NONE;
  }

  public void quit() {
    quit.run();
  }

  /** Does what the action's key does when pressed. What goes wrong becomes a notice. */
  public void perform(Action action) {
    attempt(() -> dispatch(action));
  }

  /** Runs a change that bad input can stop. What goes wrong becomes a notice. */
  public void attempt(Runnable change) {
    try {
      change.run();
    } catch (UserError | MachineError trouble) {
      notices.warn(Failures.message(trouble));
    }
  }

  /** The name of the object's material on the side being edited. */
  public String materialOf(SceneObject object) {
    return visit.level().appearance(object, session().edited()).material().name();
  }

  /** Loads a built-in level in the background; the present one stays until it is ready. */
  public void openLevel(String name) {
    opener.open(name);
    close();
  }

  /** After a frame that failed: goes on if an edited shader can be the cause, and throws if not. */
  void recover(RuntimeException failure) {
    shaders.blameLastEdit(failure);
    visit.reloadShaders();
  }

  /** Finishes any file being written. */
  void finish() {
    captures.finish();
    director.finish();
    shaders.close();
  }

  /** Call once a frame: takes up edited shaders, and enters a level that has finished loading. */
  void update(double now) {
    captures.setTime(now);
    if (shaders.poll()) {
      visit.reloadShaders();
    }
    opener.update();
    if (!opener.visit().equals(visit)) {
      visit = opener.visit();
      selected =
          selected.flatMap(
              old ->
                  visit.level().editableObjects().stream()
                      .filter(object -> object.name().equals(old.name()))
                      .findFirst());
    }
  }

  private void dispatch(Action action) {
    Session session = session();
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
        if (screen != Screen.INSPECTOR) {
          walker.jump();
        }
      }
      case FLY -> walker.setFlying(!walker.isFlying());
      case RESPAWN -> walker.respawn();
      case MATERIALS -> toggle(Screen.MATERIALS);
      case INSPECT -> {
        inspector.pointAt(visit.crosshair());
        toggle(Screen.INSPECTOR);
      }
      case UV_VIEW -> inset = inset == Inset.UV ? Inset.NONE : Inset.UV;
      case REFLECTION_MAP -> inset = inset == Inset.REFLECTION ? Inset.NONE : Inset.REFLECTION;
      case SHADOW_MAPS -> inset = inset == Inset.SHADOW_MAPS ? Inset.NONE : Inset.SHADOW_MAPS;
      case IMPOSTORS -> inset = inset == Inset.IMPOSTORS ? Inset.NONE : Inset.IMPOSTORS;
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
      case EDITOR -> toggle(Screen.EDITOR);
      case GRAB -> {
        if (!visit.hand().toggle(walker.view(), visit.frame().moment().time(), session.edited())) {
          notices.tell("Aim at a lamp or the sun first");
        }
      }
      case PREVIOUS_MATERIAL -> stepMaterial(-1);
      case NEXT_MATERIAL -> stepMaterial(1);
      case SETTINGS -> toggle(Screen.SETTINGS);
      case FILES -> toggle(Screen.FILES);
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
        visit.timeline().reset();
        notices.tell("Everything is reset; " + Action.UNDO.keyName() + " undoes that");
      }
      case COMPARE -> session.toggleSplit();
      case NEXT_SIDE -> whenSplit(session::nextSide);
      case NEXT_LAYOUT ->
          whenSplit(() -> session.chooseLayout(step(session.layouts(), session.layout(), 1)));
      case FLIP -> whenSplit(session::flip);
      case MAGNIFY -> session.display(Display.MAGNIFY, step(ZOOMS, session.display().get(Display.MAGNIFY), 1));
      case READOUT -> session.display(Display.READOUT, step(List.of(Readout.values()), session.display().get(Display.READOUT), 1));
      case KEY_FRAME -> director.addKey();
      case PLAY -> director.togglePlaying();
      case STUDIO -> toggle(Screen.STUDIO);
      case EXHIBIT ->
          visit
              .nearestExhibit()
              .ifPresentOrElse(
                  exhibit -> {
                    session.show(exhibit);
                    walker.visit(exhibit.viewpoint());
                  },
                  () -> notices.tell("This scene has no exhibits"));
      case RECORD -> captures.toggleRecording(visit);
      case SCREENSHOT -> captures.requestScreenshot();
      case KEYS -> toggle(Screen.KEYS);
      case MENU -> screen = screen == Screen.NONE ? Screen.MENU : Screen.NONE;
    }
  }

  private void toggle(Screen wanted) {
    selected = visit.aimed().map(Picker.Hit::object);
    screen = screen == wanted ? Screen.NONE : wanted;
  }

  private void whenSplit(Runnable change) {
    if (session().isSplit()) {
      change.run();
    } else {
      notices.tell("Press " + Action.COMPARE.keyName() + " to compare first");
    }
  }

  private void stepMaterial(int by) {
    Optional<SceneObject> target =
        (screen == Screen.MATERIALS || screen == Screen.EDITOR) && selected.isPresent()
            ? selected
            : visit.aimed().map(Picker.Hit::object);
    target.ifPresentOrElse(
        object -> {
          session()
              .set(
                  Settings.materialOf(object.name()),
                  step(visit.level().materials().names(), materialOf(object), by));
          // The side being edited may not be the one under the crosshair.
          if (session().isSplit() && session().side() != Session.ALL_SIDES) {
            notices.tell(
                "Changed in "
                    + Labels.letter(session().side())
                    + " only; "
                    + Action.NEXT_SIDE.keyName()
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
