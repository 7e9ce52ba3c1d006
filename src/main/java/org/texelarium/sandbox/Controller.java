package org.texelarium.sandbox;

import com.jme3.renderer.RendererException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.texelarium.geometry.Vec2;
import org.texelarium.render.Driver;
import org.texelarium.render.Gpu;
import org.texelarium.render.TextureCache;
import org.texelarium.report.Failures;
import org.texelarium.report.MachineError;
import org.texelarium.report.UserError;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Door;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;

/** The sandbox's state. Keys and buttons both come here. */
public final class Controller {
  /** What is open over the scene. With anything open the cursor is free. */
  public enum Screen {
    NONE,
    MENU,
    KEYS,
    SETTINGS,
    MATERIALS,
    EDITOR,
    FILES,
    STUDIO,
    INSPECTOR;

    /** Whether it is a panel about an object, which a click in the scene chooses. */
    boolean isAboutAnObject() {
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
  public static final List<Optional<Integer>> ZOOMS =
      List.of(Optional.empty(), Optional.of(4), Optional.of(8), Optional.of(16));

  private final TextureCache textures;
  private final Notices notices;
  private final Captures captures;
  private final WindowControls window;
  private final Runnable quit;
  private final Inspector inspector = new Inspector();
  private final ShaderWatch shaders;
  private final Opener opener;
  private final Drops drops;
  private final Director director;
  private final Preferences preferences;
  private Optional<Action> rebinding = Optional.empty();
  private Visit visit;
  private Inset inset = Inset.NONE;
  private Screen screen = Screen.NONE;
  private Optional<SceneObject> selected = Optional.empty();

  Controller(Gpu gpu, Launch launch, WindowControls window, Runnable quit) {
    this.window = window;

    this.textures = launch.textures();
    this.notices = launch.notices();
    this.captures = new Captures(gpu, launch);
    this.director = new Director(this, launch.program());
    this.quit = quit;
    this.preferences = launch.preferences();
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

  public Preferences preferences() {
    return preferences;
  }

  public String keyOf(Action action) {
    return preferences.keyOf(action);
  }

  /** The action that the next key pressed will be bound to. */
  public Optional<Action> rebinding() {
    return rebinding.filter(unused -> screen == Screen.KEYS);
  }

  public void rebind(Optional<Action> action) {
    rebinding = action;
  }

  /** Opens it about the aimed object, or closes it. */
  void toggle(Screen wanted) {
    selected = visit.aimed().map(Picker.Hit::object);
    screen = screen == wanted ? Screen.NONE : wanted;
    rebinding = Optional.empty();
  }

  void toggle(Inset wanted) {
    inset = inset == wanted ? Inset.NONE : wanted;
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
    return inset == which && (screen == Screen.NONE || screen.isAboutAnObject());
  }

  public void saveMaterial(MaterialSpec material) {
    captures.saveMaterial(material);
  }

  /** Saves the image that the object is drawn with on the side being edited. */
  public void saveTexture(SceneObject object) {
    Appearance appearance = visit.appearance(object);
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

  void toggleFullScreen() {
    window.toggleFullScreen();
  }

  public void quit() {
    quit.run();
  }

  /** Does what the action's key does when pressed. What goes wrong becomes a notice. */
  public void perform(Action action) {
    attempt(() -> new Dispatcher(this).dispatch(action));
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
    return visit.appearance(object).material().name();
  }

  /** Loads a built-in level in the background; the present one stays until it is ready. */
  public void openLevel(String name) {
    opener.open(name);
    close();
  }

  /**
   * After a frame that failed: takes back the edit of a shader or a look that can be the cause, and
   * throws if there is none.
   */
  void recover(RuntimeException failure) {
    if (!shaders.blameLastEdit(failure)) {
      if (!(failure instanceof RendererException refusal) || !session().withdraw()) {
        throw failure;
      }
      notices.warn(Driver.refusal(refusal));
    }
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
    Optional<Door> door = visit.guide().doorEntered();
    if (door.isPresent() && !opener.isBusy()) {
      goThrough(door.get());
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

  /** In a level of many doors, the walker comes out of the one that leads back. */
  private void goThrough(Door door) {
    String from = visit.take().origin().scene();
    opener.open(
        door.level(),
        arrived -> {
          List<Door> doors = arrived.level().tour().doors();
          doors.stream()
              .filter(back -> doors.size() > 1 && back.level().equalsIgnoreCase(from))
              .findFirst()
              .ifPresent(
                  back ->
                      arrived
                          .walker()
                          .goTo(
                              new Viewpoint(
                                  back.outside(Body.EYE_HEIGHT, arrived.walker().view().fov()),
                                  false,
                                  Look.EMPTY)));
        });
  }
}
