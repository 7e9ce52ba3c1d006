package org.texelarium.compare;

import org.texelarium.settings.Alpha;
import org.texelarium.render.Gpu;
/** Clears the target and draws every surface that is not blended, the nearest first. */
final class OpaquePass implements RenderPass {
  private final Gpu gpu;
  private final SceneSurfaces surfaces;
  private boolean drewMovers;

  OpaquePass(Gpu gpu, SceneSurfaces surfaces) {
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
    for (Instance instance : view.visible()) {
      if (!instance.isBlended()) {
        drewMovers |= surfaces.moves() && instance.dressed().moves();
        gpu.setAlphaToCoverage(instance.dressed().alpha() == Alpha.COVERAGE);
        surfaces.draw(view, instance);
      }
    }
    gpu.setAlphaToCoverage(false);
  }
}
