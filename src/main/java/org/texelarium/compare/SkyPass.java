package org.texelarium.compare;

import org.texelarium.render.guide.Bulbs;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.scene.Level;
import org.texelarium.scene.Lighting;
import org.texelarium.settings.Look;
import com.jme3.material.Material;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.texelarium.render.SkyCache;
import org.texelarium.render.environment.SkyMaterial;
/** Fills what no surface covers with the sky, and then draws the lamps' bulbs. */
final class SkyPass implements RenderPass {
  private static final Dependencies DEPENDENCIES = Dependencies.on(PassInput.CAMERA, PassInput.LIGHTS);

  private final Gpu gpu;
  private final SceneLights lights;
  private final Optional<Material> sky;
  private final Bulbs bulbs = new Bulbs();
  private @Nullable Lighting applied;

  SkyPass(Gpu gpu, SkyCache skies, Level level, Look look, SceneLights lights) {
    this.gpu = gpu;
    this.lights = lights;
    Lighting lighting = level.lightingIn(look);
    sky =
        level
            .backgroundIn(look)
            .map(source -> SkyMaterial.create(gpu, skies.get(source).panorama()))
            .or(() -> lighting.sky().map(spec -> SkyMaterial.create(gpu, spec, lighting.sun())));
  }

  @Override
  public String name() {
    return "sky";
  }

  @Override
  public Dependencies dependencies() {
    return DEPENDENCIES;
  }

  @Override
  public void draw(RenderView view) {
    if (sky.isPresent()) {
      if (!lights.placed().equals(applied)) {
        applied = lights.placed();
        applied.sun().ifPresent(sun -> sky.get().setVector3("TowardsSun", Jme.vector(sun.direction().times(-1))));
      }
      gpu.fill(sky.get());
    }
    bulbs.draw(gpu, lights.placed().lights(), view.camera().getLocation());
  }

  @Override
  public void close() {
    bulbs.close();
  }
}
