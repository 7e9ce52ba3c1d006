package org.texelarium.standin;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.lwjgl.LwjglGLExt;
import com.jme3.renderer.lwjgl.LwjglGLFboGL3;
import com.jme3.renderer.opengl.GLRenderer;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.opengl.GL33C;
import org.texelarium.doctor.Doctor;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.HeadlessContext;

/**
 * Runs the doctor's checks without the fixes for Apple's profile: on jME's own renderer, and timed
 * by OpenGL's timestamp. It prints the name of each check that fails.
 */
public final class StockEngineDoctor {
  private StockEngineDoctor() {}

  public static void main(String[] arguments) {
    Gpu unused = HeadlessContext.open(System.err::println);
    GLRenderer stock = new GLRenderer(new LwjglGL(), new LwjglGLExt(), new LwjglGLFboGL3());
    stock.initialize();
    Doctor.examine(
        new Gpu(
            Gpu.newAssetManager(),
            new RenderManager(stock),
            () -> GL32C.glGetInteger64(GL33C.GL_TIMESTAMP) / 1e9,
            System.err::println),
        System.err::println,
        (name, finding) -> {
          if (!finding.ok()) {
            System.out.println(name);
          }
        });
  }
}
