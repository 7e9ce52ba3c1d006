package org.texelarium.app;

import com.jme3.app.LegacyApplication;
import com.jme3.app.LostFocusBehavior;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texelarium.app.session.ScreenState;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.ShaderPrecompiler;
import org.texelarium.math.FrameSize;
import org.texelarium.util.Clock;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/** The application: it wires the states together and steps them by the injected clock. */
final class Sandbox extends LegacyApplication {
  /** Limits the time step, so that a long stall does not move the player across the level. */
  private static final double LONGEST_FRAME_SECONDS = 1;

  private final LaunchOptions launch;
  private final WindowControls window;
  private final Node gui = new Node("gui");
  private @Nullable SandboxAssembly assembly;
  private @Nullable Gpu gpu;
  private boolean started;
  private double lastFrame;

  Sandbox(LaunchOptions launch, JmeContext context, WindowControls window) {
    this.launch = launch;
    this.window = window;
    this.context = context;
    this.assetManager = Gpu.newAssetManager();
    setSettings(context.getSettings());
    setLostFocusBehavior(LostFocusBehavior.Disabled); // A recording goes on behind other windows.
    context.setSystemListener(this);
  }

  /** A silent window with neither depth nor sRGB: panes have their own buffers. */
  static AppSettings settings(FrameSize size) {
    AppSettings settings = new AppSettings(true);
    settings.setTitle("Texelarium");
    settings.setResolution(size.width(), size.height());
    settings.setResizable(true);
    settings.setGammaCorrection(false);
    settings.setDepthBits(0);
    settings.setUseRetinaFrameBuffer(true);
    settings.setAudioRenderer(null);
    settings.setVSync(true);
    settings.setFrameRate(120); // A cap for when there is no vertical sync.
    return settings;
  }

  SandboxAssembly assembly() {
    return Objects.requireNonNull(assembly, "not yet initialised");
  }

  /** Whether the picture has long been the same, and nothing is being loaded or recorded. */
  boolean isAtRest() {
    return assembly != null
        && !assembly.loader().isLoading()
        && assembly.captures().recordedSeconds().isEmpty()
        && assembly.screens().screen() == ScreenState.Screen.NONE
        && !assembly.screens().showsStats()
        && assembly.levelSession().isAtRest();
  }

  Node gui() {
    return gui;
  }

  @Override
  public void initialize() {
    super.initialize();
    gpu = new Gpu(assetManager, renderManager, Clock.SYSTEM, launch.notices());
    renderManager.removeMainView(viewPort);
    gui.setQueueBucket(RenderQueue.Bucket.Gui);
    gui.setCullHint(Spatial.CullHint.Never);
    guiViewPort.attachScene(gui);
    assembly = new SandboxAssembly(this, gpu, launch, window, gui);
    stateManager.attachAll(assembly.states());
    lastFrame = launch.clock().seconds();
  }

  @Override
  public void update() {
    double now = launch.clock().seconds();
    float seconds = (float) Math.min(LONGEST_FRAME_SECONDS, now - lastFrame);
    lastFrame = now;
    super.update();
    try {
      assembly().update(now);
      stateManager.update(seconds);
    } catch (UserError | MachineError trouble) {
      launch.notices().warn(Failures.message(trouble));
    } catch (RuntimeException failure) {
      assembly().recover(failure);
    }
    gui.updateLogicalState(seconds);
    gui.updateGeometricState();
    renderManager.render(seconds, true);
    // Only now, so that they do not compete with the first frame.
    if (!assembly().loader().isStarting()) {
      if (!started && gpu != null) {
        started = true;
        gpu.setPrecompiler(window.startPrecompiler(gpu));
      }
      assembly().levelSession().walker().loadPhysics();
    }
  }

  @Override
  public void reshape(int width, int height) {
    super.reshape(Math.max(1, width), Math.max(1, height)); // A minimised window has no pixels.
  }

  /** Takes files that are dropped on a pixel of the window, counted from its bottom left. */
  void drop(List<Path> files, double x, double y) {
    if (assembly != null && !files.isEmpty()) {
      assembly.drop(files, x, y);
    }
  }

  /** Runs while there is still a context to read the last frames from. */
  @Override
  public void destroy() {
    finishCaptures();
    if (gpu != null) {
      gpu.precompiler().ifPresent(ShaderPrecompiler::close);
    }
    super.destroy();
  }

  /** Finishes any file being written. */
  void finishCaptures() {
    if (assembly != null) {
      assembly.finish();
    }
  }

  /** GLFW reports much that is harmless, and the stock handler would open a dialog and quit. */
  @Override
  public void handleError(String message, @Nullable Throwable cause) {
    java.util.logging.Logger.getLogger(Sandbox.class.getName())
        .log(java.util.logging.Level.WARNING, message, cause);
  }
}
