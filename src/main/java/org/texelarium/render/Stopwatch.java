package org.texelarium.render;

import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.opengl.GL33C;

/** Times drawing by the GPU's own clock. */
public final class Stopwatch {
  private Stopwatch() {}

  /** From an idle GPU until it has done all that {@code drawing} gave it. */
  public static double milliseconds(Runnable drawing) {
    long start = idleTime();
    drawing.run();
    return (idleTime() - start) / 1e6;
  }

  /** Not an elapsed-time query, which on llvmpipe leaves out the vertex work. */
  private static long idleTime() {
    GL11C.glFinish();
    return GL32C.glGetInteger64(GL33C.GL_TIMESTAMP);
  }
}
