package org.texelarium.compare;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightList;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.scene.Geometry;
import java.util.List;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;

/** A scene's lighting as the engine's lights, which its single-pass logic hands to the shader. */
final class EngineLights {
  /** The engine's own least angle between a spot's two cones, in radians. */
  private static final float NARROWEST_EDGE = 0.001f;

  private final LightList lights = new LightList(null);

  EngineLights(Lighting lighting) {
    set(lighting, List.of());
  }

  /** The flashes come last. */
  void set(Lighting lighting, List<Light> flashes) {
    lights.clear();
    lights.add(new AmbientLight(Jme.colour(lighting.ambientAbove())));
    lighting.lights().forEach(this::add);
    flashes.forEach(this::add);
  }

  private void add(Light light) {
    if (light instanceof Light.Sun sun) {
      lights.add(new DirectionalLight(Jme.vector(sun.direction()), Jme.colour(sun.lux())));
    } else if (light instanceof Light.Lamp lamp) {
      lights.add(
          lamp.cone().isPresent()
              ? spot(lamp, lamp.cone().get())
              : new PointLight(Jme.vector(lamp.position()), Jme.colour(lamp.candela())));
    }
  }

  void draw(Gpu gpu, Geometry geometry) {
    gpu.renderManager().setSinglePassLightBatchSize(Math.max(1, lights.size() - 1));
    gpu.draw(geometry, lights);
  }

  private static SpotLight spot(Light.Lamp lamp, Light.Cone cone) {
    float outer = (float) Math.toRadians(cone.outer());
    // The engine packs the inner cosine below 1, so the cone cannot be a line.
    float inner =
        Math.min(Math.max(0.04f, (float) Math.toRadians(cone.inner())), outer - NARROWEST_EDGE);
    return new SpotLight(
        Jme.vector(lamp.position()),
        Jme.vector(cone.direction()),
        0,
        Jme.colour(lamp.candela()),
        inner,
        outer);
  }
}
