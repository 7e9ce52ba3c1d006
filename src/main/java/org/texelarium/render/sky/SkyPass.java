package org.texelarium.render.sky;

import com.jme3.material.Material;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.SkyCache;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.PassInput;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.SceneLights;
import org.texelarium.scene.Level;
import org.texelarium.scene.Lighting;
import org.texelarium.settings.Look;

/** Fills what no surface covers with the sky, and then draws the lamps' bulbs. */
public final class SkyPass implements RenderPass {
  private static final Dependencies DEPENDENCIES =
      Dependencies.on(PassInput.CAMERA, PassInput.LIGHTS);

  private final Gpu gpu;
  private final SceneLights lights;
  private final Optional<Material> sky;
  private final LampMeshes bulbs = new LampMeshes();
  private @Nullable Lighting applied;

  public SkyPass(Gpu gpu, SkyCache skies, Level level, Look look, SceneLights lights) {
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
        applied
            .sun()
            .ifPresent(
                sun ->
                    sky.get()
                        .setVector3(
                            "TowardsSun", JmeConversions.vector(sun.direction().times(-1))));
      }
      gpu.drawFullscreen(sky.get());
    }
    bulbs.draw(gpu, lights.placed().lights(), view.camera().getLocation());
  }

  @Override
  public void close() {
    bulbs.close();
  }
}
