package org.texelarium.render.surface;

import org.texelarium.gl.Gpu;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.settings.Alpha;

/**
 * Clears the target and draws the surfaces that are not blended, the nearest first. A forest's
 * ground is left to the foliage pass.
 */
public final class OpaquePass implements RenderPass {
  private final Gpu gpu;
  private final SceneSurfaces surfaces;
  private boolean drewMovers;

  public OpaquePass(Gpu gpu, SceneSurfaces surfaces) {
    this.gpu = gpu;
    this.surfaces = surfaces;
  }

  @Override
  public String name() {
    return "opaque";
  }

  @Override
  public Dependencies dependencies() {
    return Dependencies.LIT.andTimeIf(drewMovers);
  }

  @Override
  public void draw(RenderView view) {
    view.bindTarget(gpu);
    gpu.clear();
    drewMovers = false;
    for (RenderInstance instance : view.visible()) {
      if (!instance.isBlended() && !instance.renderable().liesUnderForest()) {
        drewMovers |= surfaces.moves() && instance.renderable().moves();
        gpu.setAlphaToCoverage(instance.renderable().alpha() == Alpha.COVERAGE);
        surfaces.draw(view, instance);
      }
    }
    gpu.setAlphaToCoverage(false);
  }
}
