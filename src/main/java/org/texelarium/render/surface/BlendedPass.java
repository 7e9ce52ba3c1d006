package org.texelarium.render.surface;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector2f;
import java.util.ArrayList;
import java.util.List;
import org.texelarium.gl.Gpu;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;

/** Draws the surfaces with {@code alpha=blend}, the farthest first. */
public final class BlendedPass implements RenderPass {
  private static final float SOLID_ALPHA = 0.998f;

  private final Gpu gpu;
  private final SceneSurfaces surfaces;
  private final List<RenderInstance> blended = new ArrayList<>();
  private boolean drewMovers;

  public BlendedPass(Gpu gpu, SceneSurfaces surfaces) {
    this.gpu = gpu;
    this.surfaces = surfaces;
  }

  @Override
  public String name() {
    return "blended";
  }

  @Override
  public Dependencies dependencies() {
    return Dependencies.LIT.andTimeIf(drewMovers);
  }

  @Override
  public void draw(RenderView view) {
    blended.clear();
    drewMovers = false;
    for (int i = 0; i < view.visible().size(); i++) {
      RenderInstance instance = view.visible().get(i);
      if (instance.isBlended()) {
        blended.add(instance);
        drewMovers |= instance.renderable().moves();
        drawSolidParts(view, instance);
      }
    }
    blended.forEach(instance -> drawTransparentParts(view, instance));
  }

  /** Fully opaque parts write depth, so they hide things whatever the drawing order. */
  private void drawSolidParts(RenderView view, RenderInstance instance) {
    Material material = instance.renderable().material();
    material.setVector2("AlphaRange", new Vector2f(SOLID_ALPHA, 2));
    surfaces.draw(view, instance);
    material.setVector2("AlphaRange", new Vector2f(0, SOLID_ALPHA));
  }

  /** The far side is drawn before the near side, and neither writes depth. */
  private void drawTransparentParts(RenderView view, RenderInstance instance) {
    RenderState state = new RenderState();
    state.setBlendMode(RenderState.BlendMode.Alpha);
    state.setDepthWrite(false);
    gpu.withRenderState(
        state,
        () -> {
          if (instance.renderable().appearance().material().transparency().doubleSided()) {
            state.setFaceCullMode(RenderState.FaceCullMode.Front);
            surfaces.draw(view, instance);
          }
          state.setFaceCullMode(RenderState.FaceCullMode.Back);
          surfaces.draw(view, instance);
        });
  }
}
