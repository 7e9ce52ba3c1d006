package org.texelarium.trace;

import java.util.List;
import java.util.Optional;
import org.texelarium.geometry.Basis;
import org.texelarium.geometry.Vec3;
import org.texelarium.image.Rgb;
import org.texelarium.scene.Light;
import org.texelarium.settings.Shading;

/** Follows paths back from the eye (Kajiya 1986), one at a time. Each thread has its own. */
final class LightPath {
  private static final int LONGEST = 256;

  /** From this bounce on, a path goes on only as often as its weight deserves. */
  private static final int ROULETTE_FROM = 3;

  /**
   * A ray drawn with a higher density is as good as a mirror's, and sees bulbs and the sky's
   * detail.
   */
  private static final float SHARP = 100;

  private static final float MIRROR = Float.POSITIVE_INFINITY;

  final Sequence random = new Sequence();

  private final PathTracer tracer;
  private final TracedScene scene;
  private final Ray ray = new Ray();
  private final Ray shadow = new Ray();
  private final Spot spot = new Spot();
  private final Beam beam = new Beam();
  private Rgb sum = Rgb.BLACK;
  private Rgb weight = Rgb.WHITE;

  /** With which the present ray was drawn. */
  private float density;

  /** Whether every bounce so far was sharp. */
  private boolean sharpSoFar;

  LightPath(PathTracer tracer) {
    this.tracer = tracer;
    this.scene = tracer.scene;
  }

  Rgb follow(Vec3 origin, Vec3 direction) {
    sum = Rgb.BLACK;
    weight = Rgb.WHITE;
    density = MIRROR;
    sharpSoFar = true;
    ray.from(origin).along(direction, Float.MAX_VALUE, Ray.Purpose.SIGHT);
    for (int bounce = 0; bounce < LONGEST && step(bounce); bounce++) {
      sharpSoFar &= density > SHARP;
      if (bounce >= ROULETTE_FROM) {
        float survival = Math.min(0.97f, 2 * weight.brightest());
        if (random.chance() >= survival) {
          break;
        }
        weight = weight.times(1 / survival);
      }
    }
    return sum;
  }

  /** Takes the light from the ray's end, and returns whether it has been sent on from there. */
  private boolean step(int bounce) {
    ray.chance = random.chance();
    boolean hit = scene.trace(ray);
    Optional<Rgb> bulb =
        bounce == 0 || (sharpSoFar && density == MIRROR)
            ? scene.lamps().bulbAlong(ray)
            : Optional.empty();
    if (bulb.isPresent() || !hit) {
      gain(bulb.orElseGet(() -> beyond(bounce)));
      return false;
    }
    Triangles.Placed owner = scene.triangles().owner(ray.triangle);
    Rules rules = tracer.rules.get(owner.object());
    if (ray.back && !scene.isTwoSided(ray.triangle) && rules.refractiveIndex().isEmpty()) {
      return false;
    }
    spot.at(scene.triangles(), ray);
    float chance = random.chance();
    Swatch swatch = scene.swatch(ray.triangle, ray.second, ray.third, chance);
    boolean unlit = rules.shading() == Shading.UNLIT && (sharpSoFar || !tracer.global);
    if (!unlit && sharpSoFar) {
      crossHaze();
    }
    if (tracer.lightAlone && bounce == 0) {
      swatch = new Swatch(Rgb.WHITE, Rgb.BLACK, 1, 0, 0, swatch.openness());
    } else if (!ray.back) {
      gain(
          swatch
              .emission()
              .times(
                  tracer.global && density != MIRROR
                      ? Beam.share(density, scene.emitters().density(ray))
                      : 1));
    }
    Vec3 toEye = ray.direction().times(-1);
    Coat coat = scene.coat(ray.triangle);
    Vec3 tilted =
        sharpSoFar
            ? coat.normal(scene.triangles(), spot, ray.triangle - owner.first(), chance)
            : spot.normal();
    // A normal that leans away from the eye would reflect into the surface.
    Vec3 normal = tilted.dot(toEye) > 0 || !rules.reflects() ? tilted : spot.face();
    boolean white = tracer.lightAlone && bounce == 0;
    if (!white && rules.refractiveIndex().isPresent()) {
      return crossGlass(normal, toEye, swatch, rules);
    }
    if (!white
        && rules.mirrorShare() > 0
        && random.chance() < rules.mirrorShare() * swatch.specular()) {
      weight = weight.times(swatch.albedo());
      return mirror(normal, toEye, rules.blur());
    }
    if (unlit) {
      gain(swatch.albedo());
      return false;
    }
    Brdf brdf =
        switch (white ? Shading.LAMBERT : rules.shading()) {
          case PBR -> Brdf.pbr(normal, toEye, swatch, rules.blur());
          case PHONG, GOURAUD ->
              Brdf.phong(normal, toEye, swatch, coat.appearance().material().finish());
          case LAMBERT, UNLIT -> Brdf.lambert(normal, toEye, swatch.albedo());
        };
    takeLamps(brdf, rules);
    return tracer.global ? bounceAll(brdf) : bounceGloss(brdf, swatch, rules);
  }

  private Rgb beyond(int bounce) {
    if (bounce == 0) {
      return tracer.background.apply(ray.direction());
    }
    Surroundings sky = scene.surroundings();
    return sharpSoFar || !tracer.global
        ? sky.sharp(ray.direction()).times(tracer.global ? sky.share(ray, density) : 1)
        : sky.along(ray, density);
  }

  /** After the first bounces, one light in several stands for all. */
  private void takeLamps(Brdf brdf, Rules rules) {
    List<Light> lights = scene.lamps().all();
    float often = sharpSoFar ? 1 : Math.min(1, 3f / lights.size());
    for (int i = 0; i < lights.size(); i++) {
      if (scene.lamps().draw(i, spot, random, beam) && (often == 1 || random.chance() < often)) {
        take(brdf, 1 / often, rules.shadowed() && lights.get(i).castsShadow());
      }
    }
  }

  private boolean bounceAll(Brdf brdf) {
    if (!scene.emitters().isEmpty() && scene.emitters().draw(spot, random, beam)) {
      takeShared(brdf, 1, true);
    }
    if (scene.surroundings().isPeaked()) {
      scene.surroundings().draw(random, beam);
      takeShared(brdf, 1, true);
    }
    return scatter(brdf, Ray.Purpose.LIGHT);
  }

  /** The rasteriser's ambient or image-based light, and a true ray for what a map would reflect. */
  private boolean bounceGloss(Brdf brdf, Swatch swatch, Rules rules) {
    boolean traced = brdf.isGlossy() && (rules.reflects() || tracer.imageLit);
    if (tracer.imageLit) {
      takeSky(
          Brdf.lambert(brdf.basis().out(), brdf.toEye(), brdf.matte()),
          swatch.openness(),
          tracer.skyShadows && rules.shadowed());
    } else {
      gain(brdf.matte().times(ambient(brdf.basis().out())).times(swatch.openness()));
      if (!traced) {
        gain(
            brdf.evenGloss()
                .times(ambient(brdf.toEye().times(-1).mirrored(brdf.basis().out())))
                .times(swatch.openness()));
      }
    }
    weight = weight.times(swatch.openness());
    return traced && scatter(brdf.glossAlone(), Ray.Purpose.SIGHT);
  }

  private void takeSky(Brdf matte, float openness, boolean shadowed) {
    if (scene.surroundings().isPeaked()) {
      scene.surroundings().draw(random, beam);
      takeShared(matte, openness, shadowed);
    }
    Vec3 direction = matte.draw(random);
    shadow.chance = random.chance();
    shadow.from(spot.x, spot.y, spot.z).along(direction, Float.MAX_VALUE, Ray.Purpose.LAMP);
    if (!shadowed || !scene.blocks(shadow)) {
      gain(
          matte
              .matte()
              .times(scene.surroundings().along(shadow, (float) matte.density(direction)))
              .times(openness));
    }
  }

  private Rgb ambient(Vec3 direction) {
    return tracer
        .lighting
        .ambientBelow()
        .mix(tracer.lighting.ambientAbove(), 0.5 + 0.5 * direction.y());
  }

  /** Takes a beam that a bounce could find too. */
  private void takeShared(Brdf brdf, float factor, boolean shadowed) {
    take(brdf, factor * Beam.share(beam.density, (float) brdf.density(beam.direction())), shadowed);
  }

  private void take(Brdf brdf, float factor, boolean shadowed) {
    Rgb reflected = brdf.towards(beam.direction());
    shadow.chance = random.chance();
    if (reflected.brightest() > 0 && (!shadowed || scene.reaches(beam, spot, shadow))) {
      gain(reflected.times(beam.light()).times(factor));
    }
  }

  private boolean scatter(Brdf brdf, Ray.Purpose purpose) {
    Vec3 direction = brdf.draw(random);
    density = (float) brdf.density(direction);
    weight = weight.times(brdf.towards(direction)).times(1 / density);
    return density > 0 && weight.brightest() > 0 && leave(direction, purpose);
  }

  private boolean mirror(Vec3 normal, Vec3 toEye, double blur) {
    density = MIRROR;
    return leave(
        toEye.times(-1).mirrored(roughened(normal, blur)),
        tracer.global ? Ray.Purpose.LIGHT : Ray.Purpose.SIGHT);
  }

  /** Both faces bend the ray (Snell), and each reflects its share (Fresnel). */
  private boolean crossGlass(Vec3 smooth, Vec3 toEye, Swatch swatch, Rules rules) {
    Vec3 normal =
        roughened(
            smooth,
            Math.hypot(rules.shading() == Shading.PBR ? swatch.roughness() : 0, rules.blur()));
    double ratio =
        ray.back
            ? rules.refractiveIndex().getAsDouble()
            : 1 / rules.refractiveIndex().getAsDouble();
    double cosine = Math.abs(normal.dot(toEye));
    double inside = Math.sqrt(Math.max(0, 1 - ratio * ratio * (1 - cosine * cosine)));
    double across = (ratio * cosine - inside) / (ratio * cosine + inside);
    double along = (cosine - ratio * inside) / (cosine + ratio * inside);
    density = MIRROR;
    if (random.next().x < (across * across + along * along) / 2) {
      return leave(toEye.times(-1).mirrored(normal), Ray.Purpose.LIGHT);
    }
    weight = ray.back ? weight : weight.times(swatch.albedo());
    spot.at(scene.triangles(), ray.triangle, ray.second, ray.third, !ray.back);
    return leave(
        normal.times(ratio * cosine - inside).minus(toEye.times(ratio)).unit(), Ray.Purpose.LIGHT);
  }

  /** A microfacet's normal, drawn from GGX. */
  private Vec3 roughened(Vec3 normal, double roughness) {
    if (roughness == 0) {
      return normal;
    }
    random.next();
    double slope = roughness * roughness * Math.sqrt(random.x / (1 - random.x));
    return Basis.about(normal)
        .world(
            slope * Math.cos(2 * Math.PI * random.y), slope * Math.sin(2 * Math.PI * random.y), 1)
        .unit();
  }

  private boolean leave(Vec3 direction, Ray.Purpose purpose) {
    ray.from(spot.x, spot.y, spot.z)
        .along(
            direction.dot(spot.face()) < 0 ? direction.mirrored(spot.face()) : direction,
            Float.MAX_VALUE,
            purpose);
    return true;
  }

  private void crossHaze() {
    tracer
        .lighting
        .sky()
        .ifPresent(
            sky -> {
              double clear = Math.exp(-sky.haze() * ray.reach);
              gain(sky.horizon().times(1 - clear));
              weight = weight.times(clear);
            });
  }

  private void gain(Rgb radiance) {
    sum = sum.plus(weight.times(radiance));
  }
}
