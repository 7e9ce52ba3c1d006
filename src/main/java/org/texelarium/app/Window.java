package org.texelarium.app;

import com.jme3.system.AppSettings;
import com.jme3.system.lwjgl.LwjglDisplay;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWDropCallback;
import org.texelarium.gl.CoreProfile;
import org.texelarium.gl.Driver;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.ShaderPrecompiler;
import org.texelarium.util.Failures;
import org.texelarium.util.Interruption;

/** The sandbox's window, run on the calling thread as macOS requires. */
public final class Window extends LwjglDisplay implements WindowControls {
  private static final int PATIENCE_SECONDS = 20;

  /**
   * Showing an unchanged picture takes a software renderer a whole core, so that is done seldom.
   */
  private static final double REST_SECONDS = 0.05;

  private final Interruption interruption;
  private final LaunchOptions launch;
  private @Nullable Throwable failure;
  private @Nullable Sandbox sandbox;
  private @Nullable WindowPlacement placement;

  private Window(Interruption interruption, LaunchOptions launch) {
    this.interruption = interruption;
    this.launch = launch;
  }

  /**
   * Runs the sandbox until it is closed. Returns false, at once, if the display does not answer.
   */
  public static boolean open(LaunchOptions launch) {
    try (Interruption interruption = new Interruption(PATIENCE_SECONDS, () -> {})) {
      Window window = new Window(interruption, launch);
      window.setSettings(Sandbox.settings(launch.size()));
      Sandbox sandbox = new Sandbox(launch, window, window);
      window.sandbox = sandbox;
      try {
        window.run();
      } finally {
        sandbox.finishCaptures();
      }
      if (window.failure == null) {
        return true;
      }
      if (window.failure instanceof LinkageError || GLFW.glfwInit()) {
        throw Driver.noOpenGl(Failures.message(window.failure));
      }
      return false;
    }
  }

  @Override
  public double displayScale() {
    return placement().displayScale();
  }

  @Override
  public void toggleFullScreen() {
    placement().toggleFullScreen();
  }

  @Override
  public Optional<ShaderPrecompiler> startPrecompiler(Gpu gpu) {
    return ShaderPrecompiler.start(gpu);
  }

  @Override
  protected void createContext(AppSettings wanted) {
    for (CoreProfile.Version version : CoreProfile.VERSIONS) {
      try {
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, Driver.displayPlatform());
        wanted.setRenderer(version.engineName());
        super.createContext(wanted);
        failure = null;
        return;
      } catch (RuntimeException | LinkageError refused) {
        failure = refused;
      }
    }
    throw new IllegalStateException(failure);
  }

  @Override
  protected void initContextFirstTime() {
    super.initContextFirstTime();
    renderer = CoreProfile.newRenderer();
  }

  /** Only places the window; it is shown once there is something to draw in it. */
  @Override
  protected void showWindow() {
    placement = new WindowPlacement(getWindowHandle());
    boolean askedFor = !launch.size().equals(launch.preferences().values().window());
    if (!placement.fit(launch.size()) && askedFor && !launch.fullScreen()) {
      launch
          .notices()
          .warn("A window of " + launch.size() + " does not fit this screen, so it is smaller");
    }
  }

  @Override
  protected boolean initInThread() {
    boolean ready = super.initInThread();
    if (ready) {
      super.showWindow();
      placement().noteOpeningSize();
      if (launch.fullScreen()) {
        toggleFullScreen();
      }
      GLFW.glfwSetDropCallback(getWindowHandle(), this::dropped);
    } else if (failure == null) {
      failure = new IllegalStateException("the driver lacks functions that it should have");
    }
    return ready;
  }

  /**
   * A size that was asked for on the command line is not remembered, but one that the user dragged
   * it to is.
   */
  @Override
  protected void deinitInThread() {
    placement().draggedSize().ifPresent(launch.preferences()::setWindow);
    super.deinitInThread();
  }

  @Override
  protected void runLoop() {
    super.runLoop();
    reportFreeCursor();
    if (sandbox != null && sandbox.isAtRest()) {
      // Any key or movement of the mouse ends the wait.
      GLFW.glfwWaitEventsTimeout(REST_SECONDS);
    }
    if (interruption.happened()) {
      destroy(false);
    }
  }

  /**
   * GLFW reports no motion when it frees the cursor, nor when the cursor reaches the spot it was
   * held at, so a click there would land where the engine last saw it.
   */
  private void reportFreeCursor() {
    long handle = getWindowHandle();
    if (GLFW.glfwGetInputMode(handle, GLFW.GLFW_CURSOR) != GLFW.GLFW_CURSOR_NORMAL) {
      return;
    }
    GLFWCursorPosCallback engine = GLFW.glfwSetCursorPosCallback(handle, null);
    if (engine != null) {
      GLFW.glfwSetCursorPosCallback(handle, engine);
      double[] x = new double[1];
      double[] y = new double[1];
      GLFW.glfwGetCursorPos(handle, x, y);
      engine.invoke(handle, x[0], y[0]);
    }
  }

  private void dropped(long handle, int count, long names) {
    double[] x = new double[1];
    double[] y = new double[1];
    int[] points = new int[1];
    GLFW.glfwGetCursorPos(handle, x, y);
    GLFW.glfwGetWindowSize(handle, null, points);
    double scale = (double) getFramebufferHeight() / Math.max(1, points[0]);
    List<Path> files =
        IntStream.range(0, count)
            .mapToObj(i -> Path.of(GLFWDropCallback.getName(names, i)))
            .toList();
    Objects.requireNonNull(sandbox).drop(files, scale * x[0], scale * (points[0] - y[0]));
  }

  private WindowPlacement placement() {
    return Objects.requireNonNull(placement, "there is no window yet");
  }
}
