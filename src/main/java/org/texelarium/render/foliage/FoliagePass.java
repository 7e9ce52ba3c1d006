package org.texelarium.render.foliage;

import org.texelarium.gl.Gpu;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.SceneLights;

/** Draws a level's plants and crowds, as meshes and impostors. */
public final class FoliagePass implements RenderPass {
  private final Gpu gpu;
  private final FoliageRenderer foliageRenderer;
  private final SceneLights lights;
  private DrawStats drawStats = DrawStats.NONE;

  public FoliagePass(Gpu gpu, FoliageRenderer foliageRenderer, SceneLights lights) {
    this.gpu = gpu;
    this.foliageRenderer = foliageRenderer;
    this.lights = lights;
  }

  public DrawStats drawStats() {
    return drawStats;
  }

  @Override
  public String name() {
    return "foliage";
  }

  @Override
  public Dependencies dependencies() {
    return Dependencies.LIT.andTimeIf(drawStats.people() > 0);
  }

  @Override
  public void draw(RenderView view) {
    drawStats =
        foliageRenderer.draw(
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
