package org.texelarium.app;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.renderer.RendererException;
import com.jme3.scene.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texelarium.app.control.ActionDispatcher;
import org.texelarium.app.control.ExhibitNavigator;
import org.texelarium.app.control.InputState;
import org.texelarium.app.hud.HudState;
import org.texelarium.app.hud.overlay.ActivityBadge;
import org.texelarium.app.hud.overlay.AimBadge;
import org.texelarium.app.hud.overlay.Crosshair;
import org.texelarium.app.hud.overlay.ExhibitCard;
import org.texelarium.app.hud.overlay.HintLine;
import org.texelarium.app.hud.overlay.ImpostorInset;
import org.texelarium.app.hud.overlay.PixelMarker;
import org.texelarium.app.hud.overlay.ReflectionInset;
import org.texelarium.app.hud.overlay.ShadowMapInset;
import org.texelarium.app.hud.overlay.Splash;
import org.texelarium.app.hud.overlay.StatsPanel;
import org.texelarium.app.hud.overlay.Toasts;
import org.texelarium.app.hud.overlay.UvInset;
import org.texelarium.app.hud.overlay.WipeHandle;
import org.texelarium.app.hud.panel.FilesPanel;
import org.texelarium.app.hud.panel.InspectorPanel;
import org.texelarium.app.hud.panel.KeysPanel;
import org.texelarium.app.hud.panel.MaterialEditorPanel;
import org.texelarium.app.hud.panel.MaterialPickerPanel;
import org.texelarium.app.hud.panel.MaterialThumbnails;
import org.texelarium.app.hud.panel.MenuPanel;
import org.texelarium.app.hud.panel.SettingsPanel;
import org.texelarium.app.hud.panel.StudioPanel;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.LeftButton;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.FileDropHandler;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.loading.ShaderReloader;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.recording.TakeStudio;
import org.texelarium.app.session.FrameHistory;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.Notices;
import org.texelarium.app.session.PixelInspector;
import org.texelarium.app.session.ScreenState;
import org.texelarium.app.session.Viewport;
import org.texelarium.gl.Driver;
import org.texelarium.gl.Gpu;
import org.texelarium.scene.Door;
import org.texelarium.util.Clock;

/** Creates and connects the sandbox's parts, and updates those that are not app states. */
final class SandboxAssembly {
  private final Notices notices;
  private final Captures captures;
  private final SceneLoader loader;
  private final ScreenState screens = new ScreenState();
  private final ShaderReloader shaders;
  private final TakeStudio studio;
  private final FileDropHandler dropHandler;
  private final Viewport viewport;
  private final List<AppState> states;

  SandboxAssembly(
      Application application, Gpu gpu, LaunchOptions launch, WindowControls window, Node gui) {
    Preferences preferences = launch.preferences();
    Clock clock = launch.clock();
    Runnable quit = application::stop;
    LeftButton leftButton = HudState.startLemur(application);
    notices = launch.notices();
    captures =
        new Captures(
            gpu, launch.captureFolder(), notices, preferences, launch.onSaved(), clock.seconds());
    shaders = new ShaderReloader(gpu, launch.shaderFolder(), clock, notices);
    loader =
        new SceneLoader(gpu, launch.first(), launch.textures(), clock, notices, preferences, quit);
    Supplier<LevelSession> current = loader::levelSession;
    PixelInspector inspector = new PixelInspector();
    viewport = new Viewport(application.getGuiViewPort().getCamera(), current);
    studio = new TakeStudio(current, preferences, notices, captures, launch.program());
    dropHandler = new FileDropHandler(screens, notices, loader);
    Consumer<Action> actions =
        new ActionDispatcher(
                screens,
                preferences,
                notices,
                loader,
                captures,
                studio,
                inspector,
                new ExhibitNavigator(notices, loader),
                window::toggleFullScreen)
            ::perform;

    FrameHistory history = new FrameHistory();
    MaterialThumbnails thumbnails = new MaterialThumbnails(current);
    ExhibitCard card = new ExhibitCard(current, screens);
    FilesPanel files = new FilesPanel(current, screens, actions, loader, dropHandler);
    List<HudPart> parts =
        List.of(
            new Crosshair(current, screens, viewport),
            new AimBadge(current, screens, preferences, card),
            card,
            new HintLine(current, screens, preferences, captures),
            new ActivityBadge(screens, preferences, loader, captures, studio, card),
            new WipeHandle(current, screens, viewport),
            new PixelMarker(screens, inspector, viewport),
            new UvInset(current, screens),
            new ReflectionInset(current, screens),
            new ShadowMapInset(current, screens),
            new ImpostorInset(current, screens),
            new StatsPanel(history, screens),
            new InspectorPanel(current, screens, inspector),
            new MaterialEditorPanel(current, screens, actions, notices, captures),
            new SettingsPanel(current, screens, actions, captures, files::chooseSky),
            files,
            new MaterialPickerPanel(current, screens, actions, thumbnails),
            new StudioPanel(current, screens, actions, preferences, notices, captures, studio),
            new MenuPanel(screens, actions, preferences, loader, captures, quit),
            new KeysPanel(screens, preferences),
            new Splash(
                loader, new ActivityBadge(screens, preferences, loader, captures, studio, card)),
            new Toasts(screens, notices));
    states =
        List.of(
            new InputState(screens, actions, preferences, loader, inspector, viewport),
            new SceneViewState(
                gpu,
                screens,
                preferences,
                notices,
                loader,
                captures,
                inspector,
                viewport,
                history,
                gui,
                clock),
            new HudState(
                gpu,
                parts,
                preferences,
                loader,
                viewport,
                gui,
                window::displayScale,
                leftButton,
                thumbnails));
  }

  List<AppState> states() {
    return states;
  }

  LevelSession levelSession() {
    return loader.levelSession();
  }

  SceneLoader loader() {
    return loader;
  }

  Captures captures() {
    return captures;
  }

  ScreenState screens() {
    return screens;
  }

  /** Takes files that are dropped on a pixel of the window, counted from its bottom left. */
  void drop(List<Path> files, double x, double y) {
    dropHandler.drop(files, viewport.framePixel(x, y));
  }

  /** Call once a frame: takes up edited shaders, and enters a level that has finished loading. */
  void update(double now) {
    LevelSession before = levelSession();
    captures.setTime(now);
    if (shaders.poll()) {
      before.reloadShaders();
    }
    Optional<Door> door = before.guide().doorEntered();
    if (door.isPresent() && !loader.isBusy()) {
      loader.goThrough(door.get());
    }
    loader.update();
    if (!levelSession().equals(before)) {
      screens.reselectIn(levelSession().level());
    }
  }

  /**
   * After a failed frame, undoes the shader or look edit that may have caused it. Throws if there
   * is none.
   */
  void recover(RuntimeException failure) {
    if (!shaders.revertLastEdit(failure)) {
      if (!(failure instanceof RendererException refusal)
          || !levelSession().lookEditor().discardLastEdit()) {
        throw failure;
      }
      notices.warn(Driver.refusal(refusal));
    }
    levelSession().reloadShaders();
  }

  /** Finishes any file being written. */
  void finish() {
    captures.finish();
    studio.finish();
    shaders.close();
  }
}
