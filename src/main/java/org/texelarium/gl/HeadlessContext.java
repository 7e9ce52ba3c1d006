package org.texelarium.gl;

import com.jme3.renderer.RenderManager;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;
import org.texelarium.util.Clock;
import org.texelarium.util.Failures;
import org.texelarium.util.Warnings;

/** An OpenGL context with no visible window, current on the thread that opens it. */
public final class HeadlessContext {
  private HeadlessContext() {}

  /**
   * Opens a context that lasts as long as the program. With a display it is a hidden window's,
   * which gets the desktop's GPU; without one it comes from EGL on GLFW's null platform.
   */
  public static Gpu open(Warnings warnings) {
    List<String> complaints = new ArrayList<>();
    try {
      GLFW.glfwSetErrorCallback(
          (code, text) -> complaints.add(GLFWErrorCallback.getDescription(text)));
      if (!(Driver.hasDisplay() && create(false))) {
        boolean created = create(true);
        String cause = complaints.isEmpty() ? "no context" : complaints.get(0);
        if (!created) {
          throw Driver.noOpenGl(cause);
        }
        if (Driver.hasDisplay()) {
          warnings.warn(
              "the display gives no OpenGL ("
                  + cause
                  + "), so this is drawn without it, perhaps not by the GPU");
        }
      }
      // Through GLFW, since a machine with EGL alone has no libGL to ask.
      Configuration.OPENGL_EXPLICIT_INIT.set(true);
      GL.create(GLFW::glfwGetProcAddress);
      GL.createCapabilities();
    } catch (UnsatisfiedLinkError missing) {
      throw Driver.noOpenGl(Failures.message(missing));
    }
    return new Gpu(
        Gpu.newAssetManager(),
        new RenderManager(CoreProfile.newRenderer()),
        Clock.SYSTEM,
        warnings);
  }

  private static boolean create(boolean withoutDisplay) {
    GLFW.glfwInitHint(
        GLFW.GLFW_PLATFORM, withoutDisplay ? GLFW.GLFW_PLATFORM_NULL : Driver.displayPlatform());
    GLFW.glfwInitHint(GLFW.GLFW_COCOA_MENUBAR, GLFW.GLFW_FALSE);
    if (!GLFW.glfwInit()) {
      return false;
    }
    GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
    GLFW.glfwWindowHint(
        GLFW.GLFW_CONTEXT_CREATION_API,
        withoutDisplay ? GLFW.GLFW_EGL_CONTEXT_API : GLFW.GLFW_NATIVE_CONTEXT_API);
    GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
    GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
    for (CoreProfile.Version version : CoreProfile.VERSIONS) {
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, version.major());
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, version.minor());
      long window = GLFW.glfwCreateWindow(1, 1, "Texelarium", MemoryUtil.NULL, MemoryUtil.NULL);
      if (window != MemoryUtil.NULL) {
        GLFW.glfwMakeContextCurrent(window);
        return true;
      }
    }
    GLFW.glfwTerminate();
    return false;
  }
}
