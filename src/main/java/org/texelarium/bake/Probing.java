package org.texelarium.bake;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texelarium.geometry.Bounds;
import org.texelarium.geometry.Vec3;
import org.texelarium.image.Rgb;
import org.texelarium.trace.Beam;
import org.texelarium.trace.Ray;
import org.texelarium.trace.Sequence;
import org.texelarium.trace.Spot;
import org.texelarium.trace.TracedScene;

/** Works out one probe after another, from the patches' light. Each thread has its own. */
final class Probing {
  private static final double SPACING_METRES = 0.25;
  private static final int ALONG_A_CUBE = 24;
  private static final int RAYS = 512;
  private static final int BEAMS = 32;

  /**
   * For each polynomial: its harmonic's norm squared, times the cosine lobe's share of its band.
   */
  private static final double[] SCALES =
      DoubleStream.of(1, 2, 2, 2, 15 / 4.0, 15 / 4.0, 15 / 4.0, 5 / 16.0, 15 / 16.0)
          .map(scale -> scale / (4 * Math.PI))
          .toArray();

  /**
   * For a lamp's beam, the bands of 3 (1 + cos)² / 16 instead of the cosine's. It has the same
   * energy, and leaves no dark ring on the far side.
   */
  private static final double[] SOFT_SCALES =
      IntStream.range(0, 9)
          .mapToDouble(i -> SCALES[i] * (i == 0 ? 1 : i < 4 ? 0.75 : 0.4))
          .toArray();

  private final Survey survey;
  private final TracedScene scene;
  private final Patches patches;
  private final float[] radiance;
  private final Ray ray = new Ray();
  private final Spot spot = new Spot();
  private final Beam beam = new Beam();
  private final Sequence random = new Sequence();
  private final float[] sum = new float[ProbeGrid.STRIDE];

  private Probing(Survey survey, Patches patches, float[] radiance) {
    this.survey = survey;
    this.scene = survey.scene;
    this.patches = patches;
    this.radiance = radiance;
  }

  /** A grid over the region in which objects move. */
  static ProbeGrid grid(
      Survey survey,
      Patches patches,
      float[] radiance,
      Bounds region,
      double metre,
      BakeProgress progress) {
    if (region.isEmpty()) {
      return ProbeGrid.NONE;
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
    float[] harmonics = new float[ProbeGrid.STRIDE * counts.get(0) * counts.get(1) * counts.get(2)];
    progress.each(
        harmonics.length / ProbeGrid.STRIDE,
        () -> {
          Probing probing = new Probing(survey, patches, radiance);
          return probe -> {
            int row = probe / counts.get(0);
            Vec3 place =
                new Vec3(
                    probe % counts.get(0), row % counts.get(1), Math.floorDiv(row, counts.get(1)));
            System.arraycopy(
                probing.at(origin.plus(place.times(spacing)), spacing),
                0,
                harmonics,
                ProbeGrid.STRIDE * probe,
                ProbeGrid.STRIDE);
          };
        });
    return new ProbeGrid(origin, spacing, counts, harmonics);
  }

  private float[] at(Vec3 point, double spacing) {
    Arrays.fill(sum, 0);
    int buried = 0;
    for (int i = 0; i < RAYS; i++) {
      random.start(i, 7).next();
      double level = 2 * Math.sqrt(random.x * (1 - random.x));
      Vec3 direction =
          new Vec3(
              level * Math.cos(2 * Math.PI * random.y),
              1 - 2 * random.x,
              level * Math.sin(2 * Math.PI * random.y));
      ray.from(point).along(direction, Float.MAX_VALUE, Ray.Purpose.LIGHT).chance = random.chance();
      if (!scene.trace(ray)) {
        // With no density of its own, it leaves a sky that has a sun to the beams.
        add(direction, scene.surroundings().along(ray, 0), 4 * Math.PI / RAYS, SCALES);
      } else if (ray.back
          && (!scene.isTwoSided(ray.triangle)
              || survey.layout.atlas.isHidden(ray.triangle, true))) {
        buried++;
      } else if (patches.at(ray) >= 0) {
        int at = 3 * patches.at(ray);
        add(
            direction,
            new Rgb(radiance[at], radiance[at + 1], radiance[at + 2]),
            4 * Math.PI / RAYS,
            SCALES);
      }
    }
    for (int i = 0; i < BEAMS; i++) {
      beams(point, spacing, i);
    }
    sum[0] = 2 * buried > RAYS ? Float.NaN : sum[0];
    return sum;
  }

  /** From all over the probe's cell, so that a sunbeam counts by how much of that it fills. */
  private void beams(Vec3 point, double spacing, int index) {
    random.start(index, 8).next();
    Vec3 offset = new Vec3(random.x - 0.5, random.y - 0.5, random.next().x - 0.5).times(spacing);
    spot.inAir(
        scene.blocks(ray.from(point).along(offset.unit(), offset.length(), Ray.Purpose.SOLID))
            ? point
            : point.plus(offset));
    for (int i = 0; i < scene.lamps().all().size(); i++) {
      if (scene.lamps().draw(i, spot, random, beam)) {
        take(scene.lamps().all().get(i).castsShadow());
      }
    }
    if (!scene.emitters().isEmpty() && scene.emitters().draw(spot, random, beam)) {
      take(true);
    }
    if (scene.surroundings().isPeaked()) {
      scene.surroundings().draw(random, beam);
      take(true);
    }
  }

  private void take(boolean castsShadow) {
    ray.chance = random.chance();
    if (!castsShadow || !survey.shadows || scene.reaches(beam, spot, ray)) {
      add(beam.direction(), beam.light(), 1.0 / BEAMS, SOFT_SCALES);
    }
  }

  private void add(Vec3 direction, Rgb light, double weight, double[] scales) {
    double[] basis = ProbeGrid.basis(direction);
    for (int i = 0; i < ProbeGrid.STRIDE; i++) {
      sum[i] += (float) (weight * light.get(i % 3) * scales[i / 3] * basis[i / 3]);
    }
  }
}
