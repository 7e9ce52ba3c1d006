package org.texelarium.sandbox;

import com.jme3.system.AppSettings;
import com.jme3.system.lwjgl.LwjglDisplay;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.glfw.GLFWVidMode;
import org.texelarium.render.Driver;
import org.texelarium.report.Failures;
import org.texelarium.report.Interruption;
import org.texelarium.scene.FrameSize;

/** The sandbox's window, run on the calling thread as macOS requires. */
public final class Window extends LwjglDisplay {
  private static final FrameSize SMALLEST = new FrameSize(320, 240);

  private static final int PATIENCE_SECONDS = 20;

  private final Interruption interruption;
  private @Nullable Throwable failure;
  private @Nullable Sandbox sandbox;

  private final Preferences preferences;

  /** Its size as the system counts it, when it opened, and the number of those in a point. */
  private FrameSize opening = FrameSize.DEFAULT;

  private double unitsAPoint = 1;

  private Window(Interruption interruption, Preferences preferences) {
    this.preferences = preferences;
    this.interruption = interruption;
  }

  /**
   * Runs the sandbox until it is closed. Returns false, at once, if the display does not answer.
   */
  public static boolean open(Launch launch) {
    try (Interruption interruption = new Interruption(PATIENCE_SECONDS, () -> {})) {
      Window window = new Window(interruption, launch.preferences());
      window.setSettings(Sandbox.settings(launch.size()));
      Sandbox sandbox = new Sandbox(launch, window, window::displayScale);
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
  protected void createContext(AppSettings wanted) {
    try {
      GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, Driver.displayPlatform());
      super.createContext(wanted);
    } catch (RuntimeException | LinkageError refused) {
      failure = refused;
      throw new IllegalStateException(refused);
    }
  }

  /** Sizes the window for the display's scale, and leaves showing it until there is a scene. */
  @Override
  protected void showWindow() {
    long handle = getWindowHandle();
    GLFW.glfwSetWindowSizeLimits(
        handle, SMALLEST.width(), SMALLEST.height(), GLFW.GLFW_DONT_CARE, GLFW.GLFW_DONT_CARE);
    // On macOS and Wayland a window's size is in points already.
    boolean inPixels =
        GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_X11
            || GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_WIN32;
    GLFWVidMode screen = GLFW.glfwGetVideoMode(GLFW.glfwGetPrimaryMonitor());
    if (inPixels && screen != null && displayScale() != 1) {
      double scale =
          Math.min(
              displayScale(),
              Math.min(
                  (double) screen.width() / settings.getWidth(),
                  (double) screen.height() / settings.getHeight()));
      unitsAPoint = scale;
      int width = (int) Math.round(settings.getWidth() * scale);
      int height = (int) Math.round(settings.getHeight() * scale);
      GLFW.glfwSetWindowSize(handle, width, height);
      GLFW.glfwSetWindowPos(handle, (screen.width() - width) / 2, (screen.height() - height) / 2);
    }
  }

  @Override
  protected boolean initInThread() {
    boolean ready = super.initInThread();
    if (ready) {
      super.showWindow();
      opening = size();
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
    FrameSize closing = size();
    if (!closing.equals(opening) && closing.width() >= SMALLEST.width()) {
      preferences.setWindow(
          new FrameSize(
              (int) Math.round(closing.width() / unitsAPoint),
              (int) Math.round(closing.height() / unitsAPoint)));
    }
    super.deinitInThread();
  }

  private FrameSize size() {
    int[] width = new int[1];
    int[] height = new int[1];
    GLFW.glfwGetWindowSize(getWindowHandle(), width, height);
    return new FrameSize(width[0], height[0]);
  }

  @Override
  protected void runLoop() {
    super.runLoop();
    reportFreeCursor();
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

  /** The pixels in one point of the display that the window is on. */
  private double displayScale() {
    float[] scale = {1};
    GLFW.glfwGetWindowContentScale(getWindowHandle(), scale, null);
    return scale[0] > 0 ? scale[0] : 1;
  }
}
