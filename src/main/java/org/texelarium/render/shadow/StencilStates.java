package org.texelarium.render.shadow;

import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL14C;
import org.lwjgl.opengl.GL20C;
import org.lwjgl.opengl.GL32C;
import org.texelarium.settings.StencilCounting;

/** The stencil states. They are set directly through OpenGL, and jME leaves them alone. */
final class StencilStates {
  private static final int ALL = 0xff;

  private StencilStates() {}

  /** Marks each pixel that a drawing reaches, once however often it is covered. */
  static void marking(Runnable drawing) {
    during(
        () -> {
          GL11C.glStencilFunc(GL11C.GL_ALWAYS, 1, ALL);
          GL11C.glStencilOp(GL11C.GL_KEEP, GL11C.GL_KEEP, GL11C.GL_REPLACE);
        },
        drawing);
  }

  /**
   * Counts the volumes that each pixel's surface is inside (Heidmann 1991; Everitt and Kilgard
   * 2002).
   */
  static void counting(StencilCounting faces, Runnable drawing) {
    during(
        () -> {
          GL11C.glStencilFunc(GL11C.GL_ALWAYS, 0, ALL);
          boolean fail = faces == StencilCounting.DEPTH_FAIL;
          GL20C.glStencilOpSeparate(
              GL11C.GL_FRONT,
              GL11C.GL_KEEP,
              fail ? GL14C.GL_DECR_WRAP : GL11C.GL_KEEP,
              fail ? GL11C.GL_KEEP : GL14C.GL_INCR_WRAP);
          GL20C.glStencilOpSeparate(
              GL11C.GL_BACK,
              GL11C.GL_KEEP,
              fail ? GL14C.GL_INCR_WRAP : GL11C.GL_KEEP,
              fail ? GL11C.GL_KEEP : GL14C.GL_DECR_WRAP);
        },
        drawing);
  }

  /**
   * Draws only where the stencil is at least {@code least}, or with {@code exactly}, equal to it.
   */
  static void where(int least, boolean exactly, Runnable drawing) {
    during(
        () -> {
          GL11C.glStencilFunc(exactly ? GL11C.GL_EQUAL : GL11C.GL_LEQUAL, least, ALL);
          GL11C.glStencilOp(GL11C.GL_KEEP, GL11C.GL_KEEP, GL11C.GL_KEEP);
        },
        drawing);
  }

  /** Avoids clipping at the far plane, since a volume's far cap lies beyond it. */
  static void withDepthClamp(Runnable drawing) {
    GL11C.glEnable(GL32C.GL_DEPTH_CLAMP);
    try {
      drawing.run();
    } finally {
      GL11C.glDisable(GL32C.GL_DEPTH_CLAMP);
    }
  }

  private static void during(Runnable setting, Runnable drawing) {
    GL11C.glEnable(GL11C.GL_STENCIL_TEST);
    setting.run();
    try {
      drawing.run();
    } finally {
      GL11C.glDisable(GL11C.GL_STENCIL_TEST);
    }
  }
}
