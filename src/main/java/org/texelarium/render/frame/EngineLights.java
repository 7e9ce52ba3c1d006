package org.texelarium.render.frame;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightList;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.scene.Geometry;
import java.util.List;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;

/**
 * Converts a scene's lighting to jME lights, which its single-pass lighting passes to the shader.
 */
public final class EngineLights {
  /** jME's minimum angle between a spotlight's inner and outer cones, in radians. */
  private static final float NARROWEST_EDGE = 0.001f;

  private final LightList lights = new LightList(null);
  private final LightList chosen = new LightList(null);

  public EngineLights(Lighting lighting) {
    set(lighting, List.of());
  }

  /** Explosion flashes come last in the list. */
  void set(Lighting lighting, List<Light> flashes) {
    lights.clear();
    lights.add(new AmbientLight(JmeConversions.colour(lighting.ambientAbove())));
    lighting.lights().forEach(this::add);
    flashes.forEach(this::add);
  }

  private void add(Light light) {
    if (light instanceof Light.Sun sun) {
      lights.add(
          new DirectionalLight(
              JmeConversions.vector(sun.direction()), JmeConversions.colour(sun.lux())));
    } else if (light instanceof Light.Lamp lamp) {
      lights.add(
          lamp.cone().isPresent()
              ? spot(lamp, lamp.cone().get())
              : new PointLight(
                  JmeConversions.vector(lamp.position()), JmeConversions.colour(lamp.candela())));
    }
  }

  /** Draws with the ambient light, and those others whose bits are set in the mask. */
  public void draw(Gpu gpu, Geometry geometry, int mask) {
    chosen.clear();
    for (int i = 0; i < lights.size(); i++) {
      if (i == 0 || (mask >> (i - 1) & 1) == 1) {
        chosen.add(lights.get(i));
      }
    }
    gpu.draw(geometry, chosen);
  }

  private static SpotLight spot(Light.Lamp lamp, Light.Cone cone) {
    float outer = (float) Math.toRadians(cone.outer());
    // jME's packing needs an inner cosine below 1, so the cone's angle cannot be 0.
    float inner =
        Math.min(Math.max(0.04f, (float) Math.toRadians(cone.inner())), outer - NARROWEST_EDGE);
    return new SpotLight(
        JmeConversions.vector(lamp.position()),
        JmeConversions.vector(cone.direction()),
        0,
        JmeConversions.colour(lamp.candela()),
        inner,
        outer);
  }
}
