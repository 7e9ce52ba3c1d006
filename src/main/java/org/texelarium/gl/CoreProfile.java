package org.texelarium.gl;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.lwjgl.LwjglGLExt;
import com.jme3.renderer.lwjgl.LwjglGLFboGL3;
import com.jme3.renderer.opengl.GLExt;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.system.AppSettings;
import java.util.List;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL30C;
import org.lwjgl.opengl.GL31C;
import org.lwjgl.opengl.GL33C;

/**
 * Makes jME's renderer use the core features of OpenGL 3.3. jME 3.9 looks for instancing and
 * multisampling only among the extensions. Apple does not list them there, so jME silently draws
 * one instance and allocates one sample.
 */
public final class CoreProfile {
  /** A version of OpenGL, and its name in the engine's settings. */
  public record Version(int major, int minor, String engineName) {}

  /**
   * The versions to request, in order. Some drivers give exactly the version that is asked for;
   * tessellation needs 4.0, and macOS stops at 4.1.
   */
  public static final List<Version> VERSIONS =
      List.of(
          new Version(4, 1, AppSettings.LWJGL_OPENGL41),
          new Version(4, 0, AppSettings.LWJGL_OPENGL40),
          new Version(3, 3, AppSettings.LWJGL_OPENGL33));

  /** A driver that does not list an extension need not have its entry points either. */
  private static final class CoreFunctions extends LwjglGLExt {
    @Override
    public void glDrawArraysInstancedARB(int mode, int first, int count, int instances) {
      GL31C.glDrawArraysInstanced(mode, first, count, instances);
    }

    @Override
    public void glDrawElementsInstancedARB(
        int mode, int count, int type, long offset, int instances) {
      GL31C.glDrawElementsInstanced(mode, count, type, offset, instances);
    }

    @Override
    public void glVertexAttribDivisorARB(int index, int divisor) {
      GL33C.glVertexAttribDivisor(index, divisor);
    }
  }

  private CoreProfile() {}

  /** For the context that is current on this thread. */
  public static Renderer newRenderer() {
    GLRenderer renderer = new GLRenderer(new LwjglGL(), new CoreFunctions(), new LwjglGLFboGL3());
    renderer.initialize();
    renderer.getCaps().addAll(List.of(Caps.MeshInstancing, Caps.FrameBufferMultisample));
    renderer.getLimits().put(Limits.FrameBufferSamples, GL11C.glGetInteger(GL30C.GL_MAX_SAMPLES));
    if (GL.getCapabilities().GL_ARB_texture_filter_anisotropic) {
      renderer.getCaps().add(Caps.TextureFilterAnisotropic);
      renderer
          .getLimits()
          .put(
              Limits.TextureAnisotropy,
              GL11C.glGetInteger(GLExt.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT));
    }
    return renderer;
  }
}
