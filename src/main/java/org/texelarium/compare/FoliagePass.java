package org.texelarium.compare;

import org.texelarium.render.impostor.Census;
import org.texelarium.render.Gpu;
import org.texelarium.render.impostor.Planting;
/** Draws a level's plants and crowds, as meshes and impostors. */
final class FoliagePass implements RenderPass {
  private final Gpu gpu;
  private final Planting planting;
  private final SceneLights lights;
  private Census census = Census.NONE;

  FoliagePass(Gpu gpu, Planting planting, SceneLights lights) {
    this.gpu = gpu;
    this.planting = planting;
    this.lights = lights;
  }

  Census census() {
    return census;
  }

  @Override
  public String name() {
    return "foliage";
  }

  @Override
  public Dependencies dependencies() {
    return Dependencies.LIT.andTimeIf(census.people() > 0);
  }

  @Override
  public void draw(RenderView view) {
    census =
        planting.draw(
            view.camera(),
            view.inputs().state().time(),
            (geometry, slack) -> {
              for (int i = 0; i < view.bindings().size(); i++) {
                view.bindings().get(i).bindFoliage(geometry.getMaterial(), slack);
              }
              lights.draw(gpu, geometry);
            });
  }
}
