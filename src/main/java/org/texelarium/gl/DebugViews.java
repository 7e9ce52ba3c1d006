package org.texelarium.gl;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import java.util.Objects;
import java.util.Optional;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL14C;

/**
 * Overdraw and wireframe views that work with any shader: each fragment multiplies its pixel by a
 * constant, instead of writing a colour.
 */
public final class DebugViews {
  /** A pixel that has been written n times holds this to the power of n. */
  public static final float LAYER = 0.75f;

  private static final float EDGE = 0.12f;

  private DebugViews() {}

  public static void countOverdraw(Gpu gpu, RenderTarget target, Runnable drawing) {
    gpu.withDebugStyle(
        new Gpu.DebugStyle(target, LAYER, Optional.of(ColorRGBA.White), false, new RenderState()),
        drawing);
  }

  /** The target must already hold the same drawing, shaded normally. */
  public static void drawWireframe(Gpu gpu, RenderTarget target, Runnable drawing) {
    GL11C.glEnable(GL11C.GL_POLYGON_OFFSET_LINE);
    GL11C.glPolygonOffset(-1, -1);
    try {
      gpu.withDebugStyle(
          new Gpu.DebugStyle(target, EDGE, Optional.empty(), true, new RenderState()), drawing);
    } finally {
      GL11C.glDisable(GL11C.GL_POLYGON_OFFSET_LINE);
    }
  }

  /**
   * Draws one geometry in a debug style. jME has no constant blend colour, and does not notice that
   * it is set through OpenGL.
   */
  static void draw(Gpu gpu, Gpu.DebugStyle style, Material material, Runnable drawing) {
    RenderState forced = gpu.renderManager().getForcedRenderState();
    RenderState state = style.state();
    if (forced != null) {
      state.set(forced);
    } else {
      Objects.requireNonNullElse(
              material
                  .getMaterialDef()
                  .getTechniqueDefs(TechniqueDef.DEFAULT_TECHNIQUE_NAME)
                  .get(0)
                  .getRenderState(),
              RenderState.DEFAULT)
          .copyMergedTo(material.getAdditionalRenderState(), state);
    }
    state.setBlendMode(RenderState.BlendMode.Modulate);
    state.setWireframe(style.edges());
    state.setDepthWrite(state.isDepthWrite() && !style.edges());
    multiplying(gpu, state, style.factor(), drawing);
  }

  /** Draws with a state whose blend mode is {@code Modulate}, but multiplies by a constant. */
  static void multiplying(Gpu gpu, RenderState state, float factor, Runnable drawing) {
    RenderManager manager = gpu.renderManager();
    RenderState forced = manager.getForcedRenderState();
    gpu.renderer().applyRenderState(state);
    GL14C.glBlendColor(factor, factor, factor, 1);
    GL11C.glBlendFunc(GL11C.GL_ZERO, GL14C.GL_CONSTANT_COLOR);
    manager.setForcedRenderState(state);
    try {
      drawing.run();
    } finally {
      manager.setForcedRenderState(forced);
      GL11C.glBlendFunc(GL11C.GL_DST_COLOR, GL11C.GL_ZERO);
    }
  }
}
