package org.texelarium.bake;

import java.util.Arrays;
import java.util.List;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.trace.LightSample;
import org.texelarium.trace.MaterialSample;
import org.texelarium.trace.Ray;
import org.texelarium.trace.SobolSampler;
import org.texelarium.trace.SurfaceInteraction;
import org.texelarium.trace.TracedScene;

/**
 * Samples the direct light of lightmap texels, and casts their gather rays. Each thread has its
 * own.
 */
final class TexelSampler {
  static final int MOST_PASSES = 16;

  /** The gather rays, and the light samples on emitters or the sky, for each texel in each pass. */
  static final int RAYS = 8;

  private static final int LIGHT_SAMPLES = 4;

  /**
   * Texels in a square tile (this is log2 of its side) share one stratified set, so that blurring
   * combines their strata.
   */
  private static final int TILE_BITS = 3;

  private static final float[] DIRECTIONS = directions();

  private final BakeGeometry geometry;
  private final TracedScene scene;
  private final Ray ray = new Ray();
  private final SurfaceInteraction interaction = new SurfaceInteraction();
  private final LightSample lightSample = new LightSample();
  private final SobolSampler sampler = new SobolSampler();

  /**
   * Irradiance over π, in red, green and blue: from the first four lights, from all others, and
   * bounced.
   */
  final float[] lamps = new float[3];

  final float[] direct = new float[3];

  final float[] bounced = new float[3];

  private final VisibilityCache visibility;

  /** The texel that is being sampled. */
  private int texel;

  private final int firstLight;

  /** Lights before {@code firstLight} are left out. */
  TexelSampler(BakeGeometry geometry, VisibilityCache visibility, int firstLight) {
    this.firstLight = firstLight;
    this.visibility = visibility;
    this.geometry = geometry;
    this.scene = geometry.scene;
  }

  /** Samples the lamps, and adds the light-sampled share of emitters and the sky. */
  void sampleLights(int texel, int pass, float[] masks) {
    this.texel = texel;
    Arrays.fill(lamps, 0);
    Arrays.fill(direct, 0);
    int index = placeInTile(texel) * MOST_PASSES + pass;
    jittered(texel, sampler.start(index, 3));
    List<Light> lights = scene.lamps().all();
    for (int i = firstLight; i < lights.size(); i++) {
      if (visibility.mayBeLit(texel, 1 << i)
          && scene.lamps().draw(i, interaction, sampler, lightSample)
          && take(1, 1 << i, lights.get(i).castsShadow() && visibility.mayBeShadowed(texel, 1 << i))
          && masks.length > 0
          && i < Lighting.MAX_SHADOWED) {
        masks[Lighting.MAX_SHADOWED * texel + i]++;
      }
    }
    for (int i = 0; i < LIGHT_SAMPLES; i++) {
      sampler.start(index * LIGHT_SAMPLES + i, 4);
      if (!scene.emitters().isEmpty()
          && visibility.mayBeLit(texel, VisibilityCache.EMITTERS)
          && scene.emitters().draw(interaction, sampler, lightSample)) {
        take(
            geometry.shadows ? sharedWeight() : 1f / LIGHT_SAMPLES, VisibilityCache.EMITTERS, true);
      }
      if (scene.environment().isPeaked() && visibility.mayBeLit(texel, VisibilityCache.SKY)) {
        scene.environment().draw(sampler.start(index * LIGHT_SAMPLES + i, 5), lightSample);
        take(sharedWeight(), VisibilityCache.SKY, true);
      }
    }
  }

  /** The material at the point where lights were last sampled. */
  MaterialSample materialSample() {
    return scene.materialAt(
        interaction.triangle, interaction.baryU, interaction.baryV, sampler.random());
  }

  /**
   * Adds the emitters and sky that the rays hit to {@link #direct}, and leaves indirect light in
   * {@link #bounced}.
   */
  void gather(int texel, int pass, RadiosityClusters clusters, float[] radiance) {
    Arrays.fill(bounced, 0);
    geometry.texels.interactionAt(scene.triangles(), texel, interaction);
    int first = (placeInTile(texel) * MOST_PASSES + pass) * RAYS;
    for (int index = first; index < first + RAYS; index++) {
      int cluster = cast(index, 1f / RAYS, clusters);
      for (int channel = 0; cluster >= 0 && channel < 3; channel++) {
        bounced[channel] += radiance[3 * cluster + channel] / RAYS;
      }
    }
  }

  /** Casts one of a texel's stratified rays; returns the cluster that it hits, or -1. */
  int castFrom(int texel, int index, float weight, RadiosityClusters clusters) {
    this.texel = texel;
    geometry.texels.interactionAt(scene.triangles(), texel, interaction);
    return cast(index % (DIRECTIONS.length / 4), weight, clusters);
  }

  private int cast(int index, float weight, RadiosityClusters clusters) {
    float cosine = DIRECTIONS[4 * index + 2];
    interaction.spawnRay(ray, DIRECTIONS[4 * index], DIRECTIONS[4 * index + 1], cosine).random =
        DIRECTIONS[4 * index + 3];
    boolean hit = scene.trace(ray);
    // For multiple importance sampling, the ray's pdf is scaled by the number of rays per light
    // sample.
    float density = (float) (RAYS * cosine / Math.PI / LIGHT_SAMPLES);
    if (!hit || !geometry.shadows) {
      // Where the sky is not light-sampled, the ray gets the full weight.
      add(
          scene
              .environment()
              .along(
                  ray,
                  visibility.mayBeLit(texel, VisibilityCache.SKY)
                      ? density
                      : Float.POSITIVE_INFINITY),
          weight);
    }
    if (!hit || (ray.back && !scene.isTwoSided(ray.triangle))) {
      return -1;
    }
    float rival = geometry.shadows ? scene.emitters().pdf(ray) : 0;
    if (rival > 0) {
      add(
          scene.materialAt(ray.triangle, ray.baryU, ray.baryV, ray.random).emission(),
          weight
              * (visibility.mayBeLit(texel, VisibilityCache.EMITTERS)
                  ? LightSample.misWeight(density, rival)
                  : 1));
    }
    return clusters.at(ray);
  }

  private float sharedWeight() {
    return LightSample.misWeight(
            lightSample.pdf,
            (float) (RAYS * lightSample.cosine(interaction) / Math.PI / LIGHT_SAMPLES))
        / LIGHT_SAMPLES;
  }

  private boolean take(float weight, int light, boolean tested) {
    float cosine = lightSample.cosine(interaction);
    if (cosine <= 0) {
      return false;
    }
    ray.random = sampler.random();
    boolean arrives =
        !tested || !geometry.shadows || scene.isVisible(lightSample, interaction, ray);
    visibility.note(texel, light, arrives);
    if (!arrives) {
      return false;
    }
    float factor = (float) (weight * cosine / Math.PI);
    float[] sum = light < 1 << Lighting.MAX_SHADOWED ? lamps : direct;
    sum[0] += factor * lightSample.red;
    sum[1] += factor * lightSample.green;
    sum[2] += factor * lightSample.blue;
    return true;
  }

  private void add(Rgb radiance, float weight) {
    direct[0] += weight * radiance.r();
    direct[1] += weight * radiance.g();
    direct[2] += weight * radiance.b();
  }

  /**
   * Jitters over the whole texel, which antialiases shadow edges; beside an obstacle, keeps the
   * texel's own sample point.
   */
  private void jittered(int texel, SobolSampler offset) {
    LightmapTexels texels = geometry.texels;
    texels.interactionAt(scene.triangles(), texel, interaction);
    offset.next();
    if (!geometry.links.isSurrounded(texel)) {
      return;
    }
    LightmapAtlas atlas = geometry.layout.atlas;
    Vec2 origin = atlas.corner(interaction.triangle, 0, interaction.back);
    Vec2 a = atlas.corner(interaction.triangle, 1, interaction.back).minus(origin);
    Vec2 b = atlas.corner(interaction.triangle, 2, interaction.back).minus(origin);
    Vec2 step = new Vec2(offset.x - 0.5, offset.y - 0.5).times(1 / (atlas.side() * a.cross(b)));
    float second = (float) (interaction.baryU + step.cross(b));
    float third = (float) (interaction.baryV + a.cross(step));
    // Only a large flat triangle is sure to continue in its own plane beyond its edge.
    float margin = interaction.flat ? 0.1f : 0;
    if (Math.min(1 - second - third, Math.min(second, third)) >= -margin) {
      interaction.at(scene.triangles(), interaction.triangle, second, third, interaction.back);
    }
  }

  /** Morton order, so that every smaller square gets a stratified run too. */
  private int placeInTile(int texel) {
    int side = geometry.layout.atlas.side();
    int x = geometry.texels.texel[texel] % side;
    int y = geometry.texels.texel[texel] / side;
    int place = 0;
    for (int bit = 0; bit < TILE_BITS; bit++) {
      place |= (((x >> bit) & 1) + 2 * ((y >> bit) & 1)) << (2 * bit);
    }
    return place;
  }

  /**
   * Cosine-weighted directions, each with a random number for the alpha test of blended surfaces.
   */
  private static float[] directions() {
    float[] directions = new float[4 * RAYS * MOST_PASSES * (1 << (2 * TILE_BITS))];
    SobolSampler sampler = new SobolSampler();
    for (int at = 0; at < directions.length; at += 4) {
      sampler.start(at / 4, 6).next();
      directions[at] = (float) (Math.sqrt(sampler.x) * Math.cos(2 * Math.PI * sampler.y));
      directions[at + 1] = (float) (Math.sqrt(sampler.x) * Math.sin(2 * Math.PI * sampler.y));
      directions[at + 2] = (float) Math.sqrt(1 - sampler.x);
      directions[at + 3] = sampler.next().x;
    }
    return directions;
  }
}
