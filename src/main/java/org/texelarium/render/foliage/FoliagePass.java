package org.texelarium.render.foliage;

import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.impostor.ForestQuadtree;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.SceneLights;
import org.texelarium.render.surface.SceneSurfaces;

/**
 * Draws a level's plants and crowds, as meshes and impostors. A forest's ground is shaded after its
 * trees, which hide most of it. Its depth is drawn before them, since it hides many of them too.
 */
public final class FoliagePass implements RenderPass {
  private final Gpu gpu;
  private final FoliageRenderer foliageRenderer;
  private final SceneLights lights;
  private final SceneSurfaces surfaces;
  private final Material groundDepth;
  private final OcclusionBuffer occlusion = new OcclusionBuffer();
  private final ForestQuadtree.Region unhidden =
      (x, y, z, radius) -> !occlusion.hides(x, y, z, radius);
  private DrawStats drawStats = DrawStats.NONE;

  public FoliagePass(
      Gpu gpu, FoliageRenderer foliageRenderer, SceneSurfaces surfaces, SceneLights lights) {
    this.gpu = gpu;
    this.surfaces = surfaces;
    groundDepth = gpu.material("shadow/Depth");
    groundDepth.getAdditionalRenderState().setColorWrite(false);
    // Another shader draws the same triangles later, and must pass the depth test however it
    // rounds.
    groundDepth.getAdditionalRenderState().setPolyOffset(1, 4);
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
    ObjDoubleConsumer<Geometry> painter =
        (geometry, slack) -> {
          for (int i = 0; i < view.bindings().size(); i++) {
            view.bindings().get(i).bindFoliage(geometry.getMaterial(), slack);
          }
          lights.draw(gpu, geometry);
        };
    RenderInstance ground = groundIn(view);
    if (ground != null) {
      Material own = ground.geometry().getMaterial();
      ground.geometry().setMaterial(groundDepth);
      gpu.draw(ground.geometry());
      ground.geometry().setMaterial(own);
      occlusion.fill(gpu, view);
    }
    DrawStats plants =
        foliageRenderer.drawPlants(
            view.camera(), ground == null ? ForestQuadtree.Region.EVERYWHERE : unhidden, painter);
    if (ground != null) {
      surfaces.draw(view, ground);
    }
    drawStats =
        plants.plus(
            foliageRenderer.drawCrowds(view.camera(), view.inputs().state().time(), painter));
  }

  @Override
  public void close() {
    occlusion.close();
  }

  private static @Nullable RenderInstance groundIn(RenderView view) {
    for (int i = 0; i < view.visible().size(); i++) {
      if (view.visible().get(i).renderable().liesUnderForest()) {
        return view.visible().get(i);
      }
    }
    return null;
  }
}
