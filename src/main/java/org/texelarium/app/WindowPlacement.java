package org.texelarium.app;

import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.system.MemoryUtil;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.util.MachineError;

/** Where a GLFW window is: fitted to its screen, or filling it. */
final class WindowPlacement {
  static final FrameSize SMALLEST = new FrameSize(320, 240);

  private final long window;

  /** The system's size units per point. */
  private double unitsAPoint = 1;

  /** The placement to restore; present while in full screen. */
  private Optional<PixelRect> windowed = Optional.empty();

  private FrameSize opening = FrameSize.DEFAULT;

  WindowPlacement(long window) {
    this.window = window;
    GLFW.glfwSetWindowSizeLimits(
        window, SMALLEST.width(), SMALLEST.height(), GLFW.GLFW_DONT_CARE, GLFW.GLFW_DONT_CARE);
    // Otherwise a full-screen window on a projector would vanish at a click on the other screen.
    GLFW.glfwSetWindowAttrib(window, GLFW.GLFW_AUTO_ICONIFY, GLFW.GLFW_FALSE);
  }

  /**
   * Centres it on the main screen at a size in points, or at as much of that as there is room for.
   * Returns whether there was room for all.
   */
  boolean fit(FrameSize points) {
    // On macOS and Wayland a window's size is in points already.
    boolean inPixels =
        GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_X11
            || GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_WIN32;
    unitsAPoint = inPixels ? displayScale() : 1;
    int wantedWidth = (int) Math.round(points.width() * unitsAPoint);
    int wantedHeight = (int) Math.round(points.height() * unitsAPoint);
    PixelRect room = room().orElse(new PixelRect(0, 0, wantedWidth, wantedHeight));
    int width = Math.min(wantedWidth, room.width());
    int height = Math.min(wantedHeight, room.height());
    GLFW.glfwSetWindowSize(window, width, height);
    GLFW.glfwSetWindowPos(
        window, room.x() + (room.width() - width) / 2, room.y() + (room.height() - height) / 2);
    opening = new FrameSize(width, height);
    return width == wantedWidth && height == wantedHeight;
  }

  /** Call once it shows, since a window manager may have given it another size. */
  void noteOpeningSize() {
    opening = bounds().size();
  }

  /** The size in points that the user has dragged it to; empty if it is as it opened. */
  Optional<FrameSize> draggedSize() {
    PixelRect now = windowed.orElseGet(this::bounds);
    return now.width() < SMALLEST.width() || now.size().equals(opening)
        ? Optional.empty()
        : Optional.of(
            new FrameSize(
                (int) Math.round(now.width() / unitsAPoint),
                (int) Math.round(now.height() / unitsAPoint)));
  }

  /** Fills the screen that it is on, in that screen's own mode; or goes back. */
  void toggleFullScreen() {
    if (windowed.isPresent()) {
      PixelRect before = windowed.get();
      windowed = Optional.empty();
      GLFW.glfwSetWindowMonitor(
          window,
          MemoryUtil.NULL,
          before.x(),
          before.y(),
          before.width(),
          before.height(),
          GLFW.GLFW_DONT_CARE);
      return;
    }
    PixelRect now = bounds();
    long monitor = monitorAt(now.x() + now.width() / 2.0, now.y() + now.height() / 2.0);
    GLFWVidMode mode = monitor == MemoryUtil.NULL ? null : GLFW.glfwGetVideoMode(monitor);
    if (mode == null) {
      throw new MachineError("The system names no screen to fill");
    }
    windowed = Optional.of(now);
    GLFW.glfwSetWindowMonitor(
        window, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
  }

  /** The pixels in one point of the display that the window is on. */
  double displayScale() {
    float[] scale = {1};
    GLFW.glfwGetWindowContentScale(window, scale, null);
    return scale[0] > 0 ? scale[0] : 1;
  }

  private PixelRect bounds() {
    int[] x = new int[1];
    int[] y = new int[1];
    int[] width = new int[1];
    int[] height = new int[1];
    GLFW.glfwGetWindowPos(window, x, y);
    GLFW.glfwGetWindowSize(window, width, height);
    return new PixelRect(x[0], y[0], width[0], height[0]);
  }

  /** The area of the main screen that the task bar and the window's frame leave free. */
  private Optional<PixelRect> room() {
    long monitor = GLFW.glfwGetPrimaryMonitor();
    if (monitor == MemoryUtil.NULL) {
      return Optional.empty();
    }
    int[] left = new int[1];
    int[] top = new int[1];
    int[] right = new int[1];
    int[] bottom = new int[1];
    GLFW.glfwGetWindowFrameSize(window, left, top, right, bottom);
    PixelRect area = workArea(monitor);
    return Optional.of(
            new PixelRect(
                area.x() + left[0],
                area.y() + top[0],
                area.width() - left[0] - right[0],
                area.height() - top[0] - bottom[0]))
        .filter(room -> !room.isEmpty());
  }

  private static long monitorAt(double x, double y) {
    PointerBuffer monitors = GLFW.glfwGetMonitors();
    while (monitors != null && monitors.hasRemaining()) {
      long monitor = monitors.get();
      if (workArea(monitor).contains(x, y)) {
        return monitor;
      }
    }
    return GLFW.glfwGetPrimaryMonitor();
  }

  private static PixelRect workArea(long monitor) {
    int[] x = new int[1];
    int[] y = new int[1];
    int[] width = new int[1];
    int[] height = new int[1];
    GLFW.glfwGetMonitorWorkarea(monitor, x, y, width, height);
    return new PixelRect(x[0], y[0], width[0], height[0]);
  }
}
