package org.texelarium.bake;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.texelarium.image.Rgb;
import org.texelarium.trace.Ray;

/**
 * Small clusters of linked texels, among which light is bounced. Each cluster's rays are traced
 * once and stored, so a further bounce costs only a sum: radiosity with Monte Carlo form factors.
 */
final class RadiosityClusters {
  /** About this many clusters span the atlas's side. */
  private static final int ACROSS_ATLAS = 128;

  private static final int MOST_BOUNCES = 200;

  /** Bouncing has converged when at most 1% of the clusters brighten by more than this fraction. */
  private static final float SETTLED = 5e-4f;

  private final BakeGeometry geometry;
  private final int count;
  private final int[] clusterOfTexel;
  private final int[] clusterAtAtlasTexel;

  /** The texels of cluster c are {@code members[starts[c]]} up to the next cluster's start. */
  private final int[] starts;

  private final int[] members;
  private final float[] albedo;

  /** Albedo times direct light: each cluster's radiance before any bounce. */
  private final float[] lit;

  RadiosityClusters(BakeGeometry geometry) {
    this.geometry = geometry;
    LightmapTexels texels = geometry.texels;
    TexelLinks links = geometry.links;
    int side = geometry.layout.atlas.side();
    int span = Math.max(2, side / ACROSS_ATLAS);
    IntUnaryOperator square =
        index -> texels.texel[index] / side / span * side + texels.texel[index] % side / span;
    clusterOfTexel = new int[texels.count];
    Arrays.fill(clusterOfTexel, -1);
    members = new int[texels.count];
    IntStream.Builder firsts = IntStream.builder();
    int clusterCount = 0;
    for (int seed = 0, end = 0; seed < texels.count; seed++) {
      if (clusterOfTexel[seed] >= 0) {
        continue;
      }
      firsts.add(end);
      clusterOfTexel[seed] = clusterCount;
      members[end++] = seed;
      for (int next = end - 1; next < end; next++) {
        int index = members[next];
        for (int other :
            new int[] {links.right[index], links.left[index], links.up[index], links.down[index]}) {
          if (clusterOfTexel[other] < 0 && square.applyAsInt(other) == square.applyAsInt(seed)) {
            clusterOfTexel[other] = clusterCount;
            members[end++] = other;
          }
        }
      }
      clusterCount++;
    }
    count = clusterCount;
    starts = firsts.add(texels.count).build().toArray();
    clusterAtAtlasTexel =
        IntStream.of(geometry.dilation.nearestBaked)
            .map(index -> index < 0 ? -1 : clusterOfTexel[index])
            .toArray();
    albedo = new float[3 * count];
    lit = new float[3 * count];
  }

  int count() {
    return count;
  }

  int of(int index) {
    return clusterOfTexel[index];
  }

  /** The cluster that a ray has hit, or -1. */
  int at(Ray hit) {
    return clusterAtAtlasTexel[geometry.layout.atlas.texel(hit)];
  }

  /**
   * The radiance that leaves each cluster, for the last bounce to gather. It excludes their
   * emission, which counts as direct light.
   */
  float[] solve(Optional<Integer> bounces, int raysEach, BakeProgress progress) {
    if (bounces.equals(Optional.of(0))) {
      return new float[3 * count];
    }
    VisibilityCache unsettled = new VisibilityCache(geometry.texels.count);
    int[][] seen = new int[count][];
    progress.each(
        count,
        () -> {
          TexelSampler sampling = new TexelSampler(geometry, unsettled, 0);
          return cluster -> seen[cluster] = visibleClusters(cluster, raysEach, sampling);
        });
    float[] radiance = lit;
    for (int bounce = 1; bounce < bounces.orElse(MOST_BOUNCES); bounce++) {
      float[] before = radiance;
      float[] after = new float[3 * count];
      progress.each(count, () -> cluster -> bounce(cluster, seen[cluster], before, after));
      radiance = after;
      if (IntStream.range(0, after.length)
              .filter(i -> after[i] - before[i] > SETTLED * after[i])
              .count()
          <= after.length / 100) {
        break;
      }
    }
    return radiance;
  }

  /**
   * Finds a cluster's albedo and direct light, and returns the cluster that each of its rays hits.
   */
  private int[] visibleClusters(int cluster, int raysEach, TexelSampler sampling) {
    int size = starts[cluster + 1] - starts[cluster];
    int samples = size * Math.max(1, TexelSampler.MOST_PASSES / size);
    for (int i = 0; i < samples; i++) {
      sampling.sampleLights(
          members[starts[cluster] + i % size],
          (i / size + cluster) % TexelSampler.MOST_PASSES,
          new float[0]);
      Rgb colour = sampling.materialSample().albedo();
      for (int channel = 0; channel < 3; channel++) {
        float reflected = Math.min(1, colour.get(channel)) / samples;
        albedo[3 * cluster + channel] += reflected;
        lit[3 * cluster + channel] +=
            reflected * (sampling.lamps[channel] + sampling.direct[channel]);
      }
    }
    // A tiny cluster is seldom hit, and needs fewer rays.
    int[] seen = new int[size < 4 ? raysEach / 4 : raysEach];
    Arrays.fill(sampling.direct, 0);
    for (int i = 0; i < seen.length; i++) {
      seen[i] =
          sampling.castFrom(
              members[starts[cluster] + i * 61 % size],
              cluster % 1024 * seen.length + i,
              1f / seen.length,
              this);
    }
    for (int channel = 0; channel < 3; channel++) {
      lit[3 * cluster + channel] += albedo[3 * cluster + channel] * sampling.direct[channel];
    }
    return seen;
  }

  private void bounce(int cluster, int[] seen, float[] before, float[] after) {
    float red = 0;
    float green = 0;
    float blue = 0;
    for (int other : seen) {
      if (other >= 0) {
        red += before[3 * other];
        green += before[3 * other + 1];
        blue += before[3 * other + 2];
      }
    }
    int at = 3 * cluster;
    after[at] = lit[at] + albedo[at] * red / seen.length;
    after[at + 1] = lit[at + 1] + albedo[at + 1] * green / seen.length;
    after[at + 2] = lit[at + 2] + albedo[at + 2] * blue / seen.length;
  }
}
