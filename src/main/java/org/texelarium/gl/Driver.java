package org.texelarium.gl;

import com.jme3.renderer.RendererException;
import java.util.Objects;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;

/** The displays and drivers on this machine, and the error messages for when they fall short. */
public final class Driver {
  private Driver() {}

  /** Whether a display is at least named; it may still refuse the connection. */
  public static boolean hasDisplay() {
    return Platform.get() != Platform.LINUX || isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
  }

  /** The GLFW platform of the display. Left to guess, GLFW tries Wayland, which prints an error. */
  public static int displayPlatform() {
    if (Platform.get() != Platform.LINUX) {
      return GLFW.GLFW_ANY_PLATFORM;
    }
    return isSet("DISPLAY") ? GLFW.GLFW_PLATFORM_X11 : GLFW.GLFW_PLATFORM_WAYLAND;
  }

  private static boolean isSet(String variable) {
    return !Objects.requireNonNullElse(System.getenv(variable), "").isBlank();
  }

  /** The message for something that the driver should have accepted; {@code what} names it. */
  public static String refusal(String what) {
    return "the graphics driver refused " + what + "; 'texelarium doctor' checks the driver";
  }

  /** The same for a shader or a framebuffer, with the start of the driver's own message. */
  public static String refusal(RendererException failure) {
    return refusal("to draw: " + Failures.firstLines(failure));
  }

  public static MachineError noOpenGl(String detail) {
    String remedy =
        switch (Platform.get()) {
          case WINDOWS -> "Install the graphics driver from your GPU's maker.";
          case MACOSX ->
              "Start Java with -XstartOnFirstThread in a logged-in desktop, as ./texelarium does.";
          default ->
              "Install your GPU's driver, or Mesa, which needs no GPU: 'apt install libegl1 libgl1 libgl1-mesa-dri' (Debian, Ubuntu)"
                  + " or 'dnf install mesa-libEGL mesa-libGL mesa-dri-drivers' (Fedora).";
        };
    return new MachineError("OpenGL 3.3 is not available (" + detail + ").\n" + remedy);
  }
}
