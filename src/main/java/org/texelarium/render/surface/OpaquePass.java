package org.texelarium.render.surface;

import org.texelarium.gl.Gpu;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.settings.Alpha;

/** Clears the target and draws every surface that is not blended, the nearest first. */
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
      if (!instance.isBlended()) {
        drewMovers |= surfaces.moves() && instance.renderable().moves();
        gpu.setAlphaToCoverage(instance.renderable().alpha() == Alpha.COVERAGE);
        surfaces.draw(view, instance);
      }
    }
    gpu.setAlphaToCoverage(false);
  }
}
