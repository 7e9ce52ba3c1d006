package org.texelarium.sandbox;

import org.texelarium.sandbox.hud.ActivityBadge;
import org.texelarium.sandbox.hud.AimBadge;
import com.jme3.app.Application;
import org.texelarium.report.Clock;
import java.util.function.Consumer;
import org.texelarium.sandbox.hud.Crosshair;
import org.texelarium.scene.Door;
import org.texelarium.render.Driver;
import org.texelarium.sandbox.hud.EditorPanel;
import org.texelarium.sandbox.hud.ExhibitCard;
import org.texelarium.sandbox.hud.FilesPanel;
import org.texelarium.render.Gpu;
import org.texelarium.sandbox.hud.HintLine;
import org.texelarium.sandbox.hud.HudState;
import org.texelarium.sandbox.hud.ImpostorPanel;
import org.texelarium.sandbox.hud.InspectorPanel;
import org.texelarium.sandbox.hud.KeysPanel;
import org.texelarium.sandbox.hud.LeftButton;
import java.util.List;
import org.texelarium.sandbox.hud.MaterialPanel;
import org.texelarium.sandbox.hud.MenuPanel;
import com.jme3.scene.Node;
import java.util.Optional;
import org.texelarium.sandbox.hud.Part;
import java.nio.file.Path;
import org.texelarium.sandbox.hud.PixelMarker;
import org.texelarium.sandbox.hud.ReflectionPanel;
import com.jme3.renderer.RendererException;
import org.texelarium.sandbox.hud.SettingsPanel;
import org.texelarium.sandbox.hud.ShadowPanel;
import org.texelarium.sandbox.hud.Splash;
import org.texelarium.sandbox.hud.StudioPanel;
import java.util.function.Supplier;
import org.texelarium.sandbox.hud.Thumbnails;
import org.texelarium.sandbox.hud.Toasts;
import org.texelarium.sandbox.hud.UvPanel;
import org.texelarium.sandbox.hud.WipeHandle;
import com.jme3.app.state.AppState;
/** Makes the sandbox's parts, hands each what it needs, and steps those that are no app state. */
final class Controller {
  private final Notices notices;
  private final Captures captures;
  private final Opener opener;
  private final ScreenState screens = new ScreenState();
  private final ShaderWatch shaders;
  private final Director director;
  private final Drops drops;
  private final Viewport viewport;
  private final List<AppState> states;

  Controller(Application application, Gpu gpu, Launch launch, WindowControls window, Node gui) {
    Preferences preferences = launch.preferences();
    Clock clock = launch.clock();
    Runnable quit = application::stop;
    LeftButton leftButton = HudState.startLemur(application);
    notices = launch.notices();
    captures = new Captures(gpu, launch.captureFolder(), notices, preferences, launch.onSaved(), clock.seconds());
    shaders = new ShaderWatch(gpu, launch.shaderFolder(), clock, notices);
    opener = new Opener(gpu, launch.first(), launch.textures(), clock, notices, preferences, quit);
    Supplier<Visit> current = opener::visit;
    Inspector inspector = new Inspector();
    viewport = new Viewport(application.getGuiViewPort().getCamera(), current);
    director = new Director(current, preferences, notices, captures, launch.program());
    drops = new Drops(screens, notices, opener);
    Consumer<Action> actions = new Dispatcher(screens, preferences, notices, opener, captures, director, inspector, new Lecture(notices, opener), window::toggleFullScreen)::perform;

    Thumbnails thumbnails = new Thumbnails(current);
    ExhibitCard card = new ExhibitCard(current, screens);
    FilesPanel files = new FilesPanel(current, screens, actions, opener, drops);
    List<Part> parts = List.of(new Crosshair(current, screens, viewport), new AimBadge(current, screens, preferences, card), card, new HintLine(current, screens, preferences, captures), new ActivityBadge(screens, preferences, opener, captures, director, card), new WipeHandle(current, screens, viewport), new PixelMarker(screens, inspector, viewport), new UvPanel(current, screens), new ReflectionPanel(current, screens), new ShadowPanel(current, screens), new ImpostorPanel(current, screens), new InspectorPanel(current, screens, inspector), new EditorPanel(current, screens, actions, notices, captures), new SettingsPanel(current, screens, actions, captures, files::chooseSky), files, new MaterialPanel(current, screens, actions, thumbnails), new StudioPanel(current, screens, actions, preferences, notices, captures, director), new MenuPanel(screens, actions, preferences, opener, captures, quit), new KeysPanel(screens, preferences), new Splash(opener, new ActivityBadge(screens, preferences, opener, captures, director, card)), new Toasts(screens, notices));
    states = List.of(new InputState(screens, actions, preferences, opener, inspector, viewport), new PictureState(gpu, screens, preferences, notices, opener, captures, inspector, viewport, gui, clock),
        new HudState(gpu, parts, preferences, opener, viewport, gui, window::displayScale, leftButton, thumbnails));
  }

  List<AppState> states() {
    return states;
  }

  Visit visit() {
    return opener.visit();
  }

  Opener opener() {
    return opener;
  }

  Captures captures() {
    return captures;
  }

  ScreenState screens() {
    return screens;
  }

  /** Takes files that are dropped on a pixel of the window, counted from its bottom left. */
  void drop(List<Path> files, double x, double y) {
    drops.drop(files, viewport.framePixel(x, y));
  }

  /** Call once a frame: takes up edited shaders, and enters a level that has finished loading. */
  void update(double now) {
    Visit before = visit();
    captures.setTime(now);
    if (shaders.poll()) {
      before.reloadShaders();
    }
    Optional<Door> door = before.guide().doorEntered();
    if (door.isPresent() && !opener.isBusy()) {
      opener.goThrough(door.get());
    }
    opener.update();
    if (!visit().equals(before)) {
      screens.reselectIn(visit().level());
    }
  }

  /**
   * After a frame that failed: takes back the edit of a shader or a look that can be the cause, and
   * throws if there is none.
   */
  void recover(RuntimeException failure) {
    if (!shaders.blameLastEdit(failure)) {
      if (!(failure instanceof RendererException refusal) || !visit().session().withdraw()) {
        throw failure;
      }
      notices.warn(Driver.refusal(refusal));
    }
    visit().reloadShaders();
  }

  /** Finishes any file being written. */
  void finish() {
    captures.finish();
    director.finish();
    shaders.close();
  }
}
