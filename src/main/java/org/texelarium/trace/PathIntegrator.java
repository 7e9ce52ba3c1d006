package org.texelarium.trace;

import java.util.List;
import java.util.Optional;
import org.texelarium.image.Rgb;
import org.texelarium.math.Basis;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Light;
import org.texelarium.settings.Shading;

/** Follows paths back from the eye (Kajiya 1986), one at a time. Each thread has its own. */
final class PathIntegrator {
  private static final int LONGEST = 256;

  /** Russian roulette starts at this bounce: a path survives in proportion to its throughput. */
  private static final int ROULETTE_FROM = 3;

  /** A ray with a higher pdf counts as specular, and sees bulbs and the sky's detail. */
  private static final float SHARP = 100;

  private static final float MIRROR = Float.POSITIVE_INFINITY;

  final SobolSampler sampler = new SobolSampler();

  private final PathTracer tracer;
  private final TracedScene scene;
  private final Ray ray = new Ray();
  private final Ray shadow = new Ray();
  private final SurfaceInteraction interaction = new SurfaceInteraction();
  private final LightSample lightSample = new LightSample();
  private Rgb sum = Rgb.BLACK;
  private Rgb throughput = Rgb.WHITE;

  /** The pdf with which the current ray was sampled. */
  private float pdf;

  /** Whether every bounce so far had a pdf above {@link #SHARP}. */
  private boolean onlySpecularSoFar;

  PathIntegrator(PathTracer tracer) {
    this.tracer = tracer;
    this.scene = tracer.scene;
  }

  Rgb integrate(Vec3 origin, Vec3 direction) {
    sum = Rgb.BLACK;
    throughput = Rgb.WHITE;
    pdf = MIRROR;
    onlySpecularSoFar = true;
    ray.from(origin).along(direction, Float.MAX_VALUE, Ray.Purpose.SIGHT);
    for (int bounce = 0; bounce < LONGEST && step(bounce); bounce++) {
      onlySpecularSoFar &= pdf > SHARP;
      if (bounce >= ROULETTE_FROM) {
        float survival = Math.min(0.97f, 2 * throughput.brightest());
        if (sampler.random() >= survival) {
          break;
        }
        throughput = throughput.times(1 / survival);
      }
    }
    return sum;
  }

  /** Adds the light at the ray's hit, and returns whether the path continues from there. */
  private boolean step(int bounce) {
    ray.random = sampler.random();
    boolean hit = scene.trace(ray);
    Optional<Rgb> bulb =
        bounce == 0 || (onlySpecularSoFar && pdf == MIRROR)
            ? scene.lamps().bulbAlong(ray)
            : Optional.empty();
    if (bulb.isPresent() || !hit) {
      gain(bulb.orElseGet(() -> beyond(bounce)));
      return false;
    }
    WorldTriangles.Placed owner = scene.triangles().owner(ray.triangle);
    TraceOptions options = tracer.options.get(owner.object());
    if (ray.back && !scene.isTwoSided(ray.triangle) && options.refractiveIndex().isEmpty()) {
      return false;
    }
    interaction.at(scene.triangles(), ray);
    float random = sampler.random();
    MaterialSample materialSample = scene.materialAt(ray.triangle, ray.baryU, ray.baryV, random);
    boolean unlit = options.shading() == Shading.UNLIT && (onlySpecularSoFar || !tracer.global);
    if (!unlit && onlySpecularSoFar) {
      applyHaze();
    }
    if (tracer.lightAlone && bounce == 0) {
      materialSample =
          new MaterialSample(Rgb.WHITE, Rgb.BLACK, 1, 0, 0, materialSample.ambientOcclusion());
    } else if (!ray.back) {
      gain(
          materialSample
              .emission()
              .times(
                  tracer.global && pdf != MIRROR
                      ? LightSample.misWeight(pdf, scene.emitters().pdf(ray))
                      : 1));
    }
    Vec3 toEye = ray.direction().times(-1);
    MaterialEvaluator evaluator = scene.evaluator(ray.triangle);
    Vec3 tilted =
        onlySpecularSoFar
            ? evaluator.normal(scene.triangles(), interaction, ray.triangle - owner.first(), random)
            : interaction.normal();
    // A normal that leans away from the eye would reflect into the surface.
    Vec3 normal =
        tilted.dot(toEye) > 0 || !options.reflects() ? tilted : interaction.geometricNormal();
    boolean white = tracer.lightAlone && bounce == 0;
    if (!white && options.refractiveIndex().isPresent()) {
      return refract(normal, toEye, materialSample, options);
    }
    if (!white
        && options.mirrorShare() > 0
        && sampler.random() < options.mirrorShare() * materialSample.specular()) {
      throughput = throughput.times(materialSample.albedo());
      return mirror(normal, toEye, options.blur());
    }
    if (unlit) {
      gain(materialSample.albedo());
      return false;
    }
    Brdf brdf =
        switch (white ? Shading.LAMBERT : options.shading()) {
          case PBR -> Brdf.pbr(normal, toEye, materialSample, options.blur());
          case PHONG, GOURAUD ->
              Brdf.phong(
                  normal, toEye, materialSample, evaluator.appearance().material().reflectance());
          case LAMBERT, UNLIT -> Brdf.lambert(normal, toEye, materialSample.albedo());
        };
    samplePunctualLights(brdf, options);
    return tracer.global ? bounceAll(brdf) : bounceSpecular(brdf, materialSample, options);
  }

  private Rgb beyond(int bounce) {
    if (bounce == 0) {
      return tracer.background.apply(ray.direction());
    }
    EnvironmentLight sky = scene.environment();
    return onlySpecularSoFar || !tracer.global
        ? sky.sharp(ray.direction()).times(tracer.global ? sky.share(ray, pdf) : 1)
        : sky.along(ray, pdf);
  }

  /** After a non-specular bounce, only about three lights are sampled, chosen at random. */
  private void samplePunctualLights(Brdf brdf, TraceOptions options) {
    List<Light> lights = scene.lamps().all();
    float often = onlySpecularSoFar ? 1 : Math.min(1, 3f / lights.size());
    for (int i = 0; i < lights.size(); i++) {
      if (scene.lamps().draw(i, interaction, sampler, lightSample)
          && (often == 1 || sampler.random() < often)) {
        take(brdf, 1 / often, options.shadowed() && lights.get(i).castsShadow());
      }
    }
  }

  private boolean bounceAll(Brdf brdf) {
    if (!scene.emitters().isEmpty() && scene.emitters().draw(interaction, sampler, lightSample)) {
      takeShared(brdf, 1, true);
    }
    if (scene.environment().isPeaked()) {
      scene.environment().draw(sampler, lightSample);
      takeShared(brdf, 1, true);
    }
    return scatter(brdf, Ray.Purpose.LIGHT);
  }

  /**
   * Adds the rasteriser's ambient or image-based light, and traces a ray in place of a reflection
   * map.
   */
  private boolean bounceSpecular(Brdf brdf, MaterialSample materialSample, TraceOptions options) {
    boolean traced = brdf.hasSpecular() && (options.reflects() || tracer.imageLit);
    if (tracer.imageLit) {
      sampleEnvironment(
          Brdf.lambert(brdf.basis().out(), brdf.toEye(), brdf.diffuse()),
          materialSample.ambientOcclusion(),
          tracer.skyShadows && options.shadowed());
    } else {
      gain(
          brdf.diffuse()
              .times(ambient(brdf.basis().out()))
              .times(materialSample.ambientOcclusion()));
      if (!traced) {
        gain(
            brdf.specularAlbedo()
                .times(ambient(brdf.toEye().times(-1).mirrored(brdf.basis().out())))
                .times(materialSample.ambientOcclusion()));
      }
    }
    throughput = throughput.times(materialSample.ambientOcclusion());
    return traced && scatter(brdf.specularOnly(), Ray.Purpose.SIGHT);
  }

  private void sampleEnvironment(Brdf matte, float ambientOcclusion, boolean shadowed) {
    if (scene.environment().isPeaked()) {
      scene.environment().draw(sampler, lightSample);
      takeShared(matte, ambientOcclusion, shadowed);
    }
    Vec3 direction = matte.draw(sampler);
    shadow.random = sampler.random();
    shadow
        .from(interaction.x, interaction.y, interaction.z)
        .along(direction, Float.MAX_VALUE, Ray.Purpose.LAMP);
    if (!shadowed || !scene.blocks(shadow)) {
      gain(
          matte
              .diffuse()
              .times(scene.environment().along(shadow, (float) matte.pdf(direction)))
              .times(ambientOcclusion));
    }
  }

  private Rgb ambient(Vec3 direction) {
    return tracer
        .lighting
        .ambientBelow()
        .mix(tracer.lighting.ambientAbove(), 0.5 + 0.5 * direction.y());
  }

  /**
   * Adds a light sample that BRDF sampling could also find, weighted by multiple importance
   * sampling.
   */
  private void takeShared(Brdf brdf, float factor, boolean shadowed) {
    take(
        brdf,
        factor * LightSample.misWeight(lightSample.pdf, (float) brdf.pdf(lightSample.direction())),
        shadowed);
  }

  private void take(Brdf brdf, float factor, boolean shadowed) {
    Rgb reflected = brdf.evaluate(lightSample.direction());
    shadow.random = sampler.random();
    if (reflected.brightest() > 0
        && (!shadowed || scene.isVisible(lightSample, interaction, shadow))) {
      gain(reflected.times(lightSample.light()).times(factor));
    }
  }

  private boolean scatter(Brdf brdf, Ray.Purpose purpose) {
    Vec3 direction = brdf.draw(sampler);
    pdf = (float) brdf.pdf(direction);
    throughput = throughput.times(brdf.evaluate(direction)).times(1 / pdf);
    return pdf > 0 && throughput.brightest() > 0 && leave(direction, purpose);
  }

  private boolean mirror(Vec3 normal, Vec3 toEye, double blur) {
    pdf = MIRROR;
    return leave(
        toEye.times(-1).mirrored(roughened(normal, blur)),
        tracer.global ? Ray.Purpose.LIGHT : Ray.Purpose.SIGHT);
  }

  /** Both faces bend the ray (Snell), and each reflects its share (Fresnel). */
  private boolean refract(
      Vec3 smooth, Vec3 toEye, MaterialSample materialSample, TraceOptions options) {
    Vec3 normal =
        roughened(
            smooth,
            Math.hypot(
                options.shading() == Shading.PBR ? materialSample.roughness() : 0, options.blur()));
    double ratio =
        ray.back
            ? options.refractiveIndex().getAsDouble()
            : 1 / options.refractiveIndex().getAsDouble();
    double cosine = Math.abs(normal.dot(toEye));
    double inside = Math.sqrt(Math.max(0, 1 - ratio * ratio * (1 - cosine * cosine)));
    double across = (ratio * cosine - inside) / (ratio * cosine + inside);
    double along = (cosine - ratio * inside) / (cosine + ratio * inside);
    pdf = MIRROR;
    if (sampler.next().x < (across * across + along * along) / 2) {
      return leave(toEye.times(-1).mirrored(normal), Ray.Purpose.LIGHT);
    }
    throughput = ray.back ? throughput : throughput.times(materialSample.albedo());
    interaction.at(scene.triangles(), ray.triangle, ray.baryU, ray.baryV, !ray.back);
    return leave(
        normal.times(ratio * cosine - inside).minus(toEye.times(ratio)).unit(), Ray.Purpose.LIGHT);
  }

  /** A microfacet normal, sampled from GGX. */
  private Vec3 roughened(Vec3 normal, double roughness) {
    if (roughness == 0) {
      return normal;
    }
    sampler.next();
    double slope = roughness * roughness * Math.sqrt(sampler.x / (1 - sampler.x));
    return Basis.about(normal)
        .world(
            slope * Math.cos(2 * Math.PI * sampler.y), slope * Math.sin(2 * Math.PI * sampler.y), 1)
        .unit();
  }

  private boolean leave(Vec3 direction, Ray.Purpose purpose) {
    ray.from(interaction.x, interaction.y, interaction.z)
        .along(
            direction.dot(interaction.geometricNormal()) < 0
                ? direction.mirrored(interaction.geometricNormal())
                : direction,
            Float.MAX_VALUE,
            purpose);
    return true;
  }

  private void applyHaze() {
    tracer
        .lighting
        .sky()
        .ifPresent(
            sky -> {
              double clear = Math.exp(-sky.haze() * ray.tMax);
              gain(sky.horizon().times(1 - clear));
              throughput = throughput.times(clear);
            });
  }

  private void gain(Rgb radiance) {
    sum = sum.plus(throughput.times(radiance));
  }
}
