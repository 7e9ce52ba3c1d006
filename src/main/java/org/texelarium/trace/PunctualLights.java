package org.texelarium.trace;

import java.util.List;
import java.util.Optional;
import org.texelarium.image.Rgb;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Light;

/**
 * A scene's suns and lamps. Each lights as from its centre, and its size only softens its shadows.
 */
public final class PunctualLights {
  private final List<Light> lights;
  private final boolean soft;

  PunctualLights(List<Light> lights, boolean soft) {
    this.lights = List.copyOf(lights);
    this.soft = soft;
  }

  public List<Light> all() {
    return lights;
  }

  /** Fills the light sample from one light; false if none of its light comes this way. */
  public boolean draw(
      int index, SurfaceInteraction interaction, SobolSampler sampler, LightSample lightSample) {
    sampler.next();
    double spread;
    if (lights.get(index) instanceof Light.Lamp lamp) {
      double dx = lamp.position().x() - interaction.x;
      double dy = lamp.position().y() - interaction.y;
      double dz = lamp.position().z() - interaction.z;
      double distance = Math.sqrt(dx * dx + dy * dy + dz * dz) + Float.MIN_NORMAL;
      lightSample.towards(dx / distance, dy / distance, dz / distance, distance);
      lightSample.carrying(
          lamp.candela(),
          (lamp.cone().isPresent() ? lamp.cone().get().share(lightSample.direction().times(-1)) : 1)
              / (distance * distance),
          Float.POSITIVE_INFINITY);
      double sine = Math.min(0.95, lamp.bulb() / distance);
      spread = sine / Math.sqrt(1 - sine * sine);
    } else {
      Light.Sun sun = (Light.Sun) lights.get(index);
      lightSample.towards(
          -sun.direction().x(), -sun.direction().y(), -sun.direction().z(), Float.MAX_VALUE);
      lightSample.carrying(sun.lux(), 1, Float.POSITIVE_INFINITY);
      spread = sun.spread();
    }
    if (soft && spread > 0) {
      scatterAim(lightSample, spread * Math.sqrt(sampler.x), 2 * Math.PI * sampler.y);
    }
    return lightSample.red + lightSample.green + lightSample.blue > 0;
  }

  private static void scatterAim(LightSample lightSample, double tangent, double angle) {
    Vec3 aim =
        Basis.about(lightSample.direction())
            .world(tangent * Math.cos(angle), tangent * Math.sin(angle), 1)
            .unit();
    lightSample.aimX = (float) aim.x();
    lightSample.aimY = (float) aim.y();
    lightSample.aimZ = (float) aim.z();
  }

  /** The colour of the bulb that a ray hits within its {@code tMax}, if any. */
  Optional<Rgb> bulbAlong(Ray ray) {
    for (Light light : lights) {
      if (light instanceof Light.Lamp lamp && lamp.bulb() > 0) {
        Vec3 toLamp = lamp.position().minus(new Vec3(ray.originX, ray.originY, ray.originZ));
        double along = toLamp.dot(ray.direction());
        if (along > 0
            && along < ray.tMax
            && toLamp.dot(toLamp) - along * along < lamp.bulb() * lamp.bulb()) {
          return Optional.of(lamp.bulbColour());
        }
      }
    }
    return Optional.empty();
  }
}
