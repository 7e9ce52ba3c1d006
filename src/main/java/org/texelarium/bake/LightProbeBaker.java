package org.texelarium.bake;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texelarium.image.Rgb;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.trace.LightSample;
import org.texelarium.trace.Ray;
import org.texelarium.trace.SobolSampler;
import org.texelarium.trace.SurfaceInteraction;
import org.texelarium.trace.TracedScene;

/** Computes light probes one at a time, from the clusters' radiance. Each thread has its own. */
final class LightProbeBaker {
  private static final double SPACING_METRES = 0.25;
  private static final int ALONG_A_CUBE = 24;
  private static final int RAYS = 512;
  private static final int LIGHT_SAMPLES = 32;

  /**
   * For each polynomial: its harmonic's norm squared, times the cosine lobe's coefficient for its
   * band.
   */
  private static final double[] SCALES =
      DoubleStream.of(1, 2, 2, 2, 15 / 4.0, 15 / 4.0, 15 / 4.0, 5 / 16.0, 15 / 16.0)
          .map(scale -> scale / (4 * Math.PI))
          .toArray();

  /**
   * For a lamp's light sample, the bands of 3 (1 + cos)² / 16 instead of the cosine's. It has the
   * same energy, and causes no ringing on the far side.
   */
  private static final double[] SOFT_SCALES =
      IntStream.range(0, 9)
          .mapToDouble(i -> SCALES[i] * (i == 0 ? 1 : i < 4 ? 0.75 : 0.4))
          .toArray();

  private final BakeGeometry geometry;
  private final TracedScene scene;
  private final RadiosityClusters clusters;
  private final float[] radiance;
  private final Ray ray = new Ray();
  private final SurfaceInteraction interaction = new SurfaceInteraction();
  private final LightSample lightSample = new LightSample();
  private final SobolSampler sampler = new SobolSampler();
  private final float[] sum = new float[LightProbeGrid.STRIDE];

  private LightProbeBaker(BakeGeometry geometry, RadiosityClusters clusters, float[] radiance) {
    this.geometry = geometry;
    this.scene = geometry.scene;
    this.clusters = clusters;
    this.radiance = radiance;
  }

  /** A grid over the region in which objects move. */
  static LightProbeGrid grid(
      BakeGeometry geometry,
      RadiosityClusters clusters,
      float[] radiance,
      Bounds region,
      double metre,
      BakeProgress progress) {
    if (region.isEmpty()) {
      return LightProbeGrid.NONE;
    }
    Vec3 size = region.size();
    double spacing =
        Math.max(
            SPACING_METRES * metre,
            Math.cbrt((size.x() + metre) * (size.y() + metre) * (size.z() + metre)) / ALONG_A_CUBE);
    List<Integer> counts =
        IntStream.range(0, 3)
            .mapToObj(axis -> (int) Math.max(2, Math.ceil(size.get(axis) / spacing)))
            .toList();
    Vec3 origin =
        region
            .centre()
            .minus(
                new Vec3(counts.get(0) - 1, counts.get(1) - 1, counts.get(2) - 1)
                    .times(spacing / 2));
    float[] harmonics =
        new float[LightProbeGrid.STRIDE * counts.get(0) * counts.get(1) * counts.get(2)];
    progress.each(
        harmonics.length / LightProbeGrid.STRIDE,
        () -> {
          LightProbeBaker probing = new LightProbeBaker(geometry, clusters, radiance);
          return probe -> {
            int row = probe / counts.get(0);
            Vec3 place =
                new Vec3(
                    probe % counts.get(0), row % counts.get(1), Math.floorDiv(row, counts.get(1)));
            System.arraycopy(
                probing.at(origin.plus(place.times(spacing)), spacing),
                0,
                harmonics,
                LightProbeGrid.STRIDE * probe,
                LightProbeGrid.STRIDE);
          };
        });
    return new LightProbeGrid(origin, spacing, counts, harmonics);
  }

  private float[] at(Vec3 point, double spacing) {
    Arrays.fill(sum, 0);
    int buried = 0;
    for (int i = 0; i < RAYS; i++) {
      sampler.start(i, 7).next();
      double level = 2 * Math.sqrt(sampler.x * (1 - sampler.x));
      Vec3 direction =
          new Vec3(
              level * Math.cos(2 * Math.PI * sampler.y),
              1 - 2 * sampler.x,
              level * Math.sin(2 * Math.PI * sampler.y));
      ray.from(point).along(direction, Float.MAX_VALUE, Ray.Purpose.LIGHT).random =
          sampler.random();
      if (!scene.trace(ray)) {
        // With a pdf of 0, the ray leaves a sky that has a sun entirely to light sampling.
        add(direction, scene.environment().along(ray, 0), 4 * Math.PI / RAYS, SCALES);
      } else if (ray.back
          && (!scene.isTwoSided(ray.triangle)
              || geometry.layout.atlas.isHidden(ray.triangle, true))) {
        buried++;
      } else if (clusters.at(ray) >= 0) {
        int at = 3 * clusters.at(ray);
        add(
            direction,
            new Rgb(radiance[at], radiance[at + 1], radiance[at + 2]),
            4 * Math.PI / RAYS,
            SCALES);
      }
    }
    for (int i = 0; i < LIGHT_SAMPLES; i++) {
      sampleLights(point, spacing, i);
    }
    sum[0] = 2 * buried > RAYS ? Float.NaN : sum[0];
    return sum;
  }

  /**
   * Samples from all over the probe's cell, so that a shaft of sunlight counts by how much of the
   * cell it fills.
   */
  private void sampleLights(Vec3 point, double spacing, int index) {
    sampler.start(index, 8).next();
    Vec3 offset = new Vec3(sampler.x - 0.5, sampler.y - 0.5, sampler.next().x - 0.5).times(spacing);
    interaction.inAir(
        scene.blocks(ray.from(point).along(offset.unit(), offset.length(), Ray.Purpose.SOLID))
            ? point
            : point.plus(offset));
    for (int i = 0; i < scene.lamps().all().size(); i++) {
      if (scene.lamps().draw(i, interaction, sampler, lightSample)) {
        take(scene.lamps().all().get(i).castsShadow());
      }
    }
    if (!scene.emitters().isEmpty() && scene.emitters().draw(interaction, sampler, lightSample)) {
      take(true);
    }
    if (scene.environment().isPeaked()) {
      scene.environment().draw(sampler, lightSample);
      take(true);
    }
  }

  private void take(boolean castsShadow) {
    ray.random = sampler.random();
    if (!castsShadow || !geometry.shadows || scene.isVisible(lightSample, interaction, ray)) {
      add(lightSample.direction(), lightSample.light(), 1.0 / LIGHT_SAMPLES, SOFT_SCALES);
    }
  }

  private void add(Vec3 direction, Rgb light, double weight, double[] scales) {
    double[] basis = LightProbeGrid.basis(direction);
    for (int i = 0; i < LightProbeGrid.STRIDE; i++) {
      sum[i] += (float) (weight * light.get(i % 3) * scales[i / 3] * basis[i / 3]);
    }
  }
}
