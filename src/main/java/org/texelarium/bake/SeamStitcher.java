package org.texelarium.bake;

import java.util.stream.DoubleStream;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.trace.Ray;
import org.texelarium.trace.SurfaceInteraction;
import org.texelarium.trace.TracedScene;
import org.texelarium.trace.WorldTriangles;

/**
 * Makes the lightmap agree on both sides of every seam. Seams are found by rays from the outline of
 * each chart, so those between separate objects and at T-junctions count too.
 */
final class SeamStitcher {
  /**
   * All in texels: the step along an outline, how far beyond it a ray starts, and from how high.
   */
  private static final double SPACING = 0.5;

  private static final double BEYOND = 0.02;
  private static final double HEIGHT = 0.25;
  private static final int SWEEPS = 6;

  /** How much more a dilated texel may be changed than a baked one. */
  private static final float DILATED_WEIGHT = 4;

  private final BakeGeometry geometry;

  /** Four numbers for each point of a seam: where its two sides are in the atlas, in texels. */
  private final double[] pairs;

  SeamStitcher(BakeGeometry geometry) {
    this.geometry = geometry;
    pairs =
        geometry.layout.islands.parallelStream()
            .filter(island -> !island.hidden() && !island.cell().isPoint())
            .flatMapToDouble(this::pairs)
            .toArray();
  }

  /**
   * Changes the eight texels round each pair by the least that makes the two sides equal (Kaczmarz
   * 1937).
   */
  void stitch(FloatImage light) {
    int side = light.width();
    float[] rgba = light.floats();
    int[] texels = new int[8];
    float[] weights = new float[8];
    float[] gives = new float[8];
    for (int at = 0; at < SWEEPS * pairs.length; at += 4) {
      float stiffness = 0;
      for (int tap = 0; tap < 8; tap++) {
        double x = pairs[at % pairs.length + tap / 4 * 2] - 0.5;
        double y = pairs[at % pairs.length + tap / 4 * 2 + 1] - 0.5;
        texels[tap] = ((int) y + (tap >> 1 & 1)) * side + (int) x + (tap & 1);
        weights[tap] =
            (float)
                ((tap < 4 ? 1 : -1)
                    * ((tap & 1) == 0 ? 1 - x % 1 : x % 1)
                    * ((tap & 2) == 0 ? 1 - y % 1 : y % 1));
        gives[tap] = weights[tap] * (geometry.texels.at[texels[tap]] < 0 ? DILATED_WEIGHT : 1);
        stiffness += weights[tap] * gives[tap];
      }
      for (int channel = 0; channel < 3; channel++) {
        float gap = 0;
        for (int tap = 0; tap < 8; tap++) {
          gap += weights[tap] * rgba[4 * texels[tap] + channel];
        }
        for (int tap = 0; tap < 8; tap++) {
          rgba[4 * texels[tap] + channel] =
              Math.max(0, rgba[4 * texels[tap] + channel] - 0.5f * gap * gives[tap] / stiffness);
        }
      }
    }
  }

  private DoubleStream pairs(LightmapLayout.Island island) {
    DoubleStream.Builder found = DoubleStream.builder();
    LightmapAtlas atlas = geometry.layout.atlas;
    WorldTriangles triangles = geometry.scene.triangles();
    SurfaceInteraction interaction = new SurfaceInteraction();
    SurfaceInteraction other = new SurfaceInteraction();
    Ray ray = new Ray();
    for (int triangle : island.chart().triangles().array()) {
      for (int corner = 0; corner < 3; corner++) {
        double texels =
            atlas
                    .corner(triangle, (corner + 1) % 3, island.back())
                    .minus(atlas.corner(triangle, corner, island.back()))
                    .length()
                * atlas.side();
        int points =
            geometry.layout.charts.isOutline(triangle, corner)
                ? (int) Math.ceil(texels / SPACING)
                : 0;
        Vec3 edge =
            triangles.corner(triangle, (corner + 1) % 3).minus(triangles.corner(triangle, corner));
        for (int i = 0; i < points; i++) {
          float[] shares = new float[3];
          shares[(corner + 1) % 3] = (i + 0.5f) / points;
          shares[corner] = 1 - (i + 0.5f) / points;
          Vec2 here = atlas.place(triangle, shares[1], shares[2], island.back());
          interaction.at(triangles, triangle, shares[1], shares[2], island.back());
          if (isBaked(here)
              && runsOn(
                  interaction,
                  edge.cross(triangles.areaNormal(triangle)).unit(),
                  edge.length() / texels,
                  ray,
                  other)) {
            Vec2 there = atlas.place(ray.triangle, ray.baryU, ray.baryV, ray.back);
            if (isBaked(there) && there.minus(here).length() > 2) {
              found.add(here.x()).add(here.y()).add(there.x()).add(there.y());
            }
          }
        }
      }
    }
    return found.build();
  }

  private boolean isBaked(Vec2 place) {
    return geometry.texels.at[((int) place.y()) * geometry.layout.atlas.side() + (int) place.x()]
        >= 0;
  }

  /**
   * Whether a surface continues smoothly beyond an edge, with no wall on the seam; the ray keeps
   * the hit.
   */
  private boolean runsOn(
      SurfaceInteraction interaction,
      Vec3 outwards,
      double texel,
      Ray ray,
      SurfaceInteraction other) {
    TracedScene scene = geometry.scene;
    LightmapAtlas atlas = geometry.layout.atlas;
    Vec3 above = interaction.position().plus(interaction.normal().times(HEIGHT * texel));
    Vec3 step = outwards.times(BEYOND * texel);
    return scene.trace(
            ray.from(above.plus(step))
                .along(interaction.normal().times(-1), 1.5 * HEIGHT * texel, Ray.Purpose.SIGHT))
        && !atlas.isHidden(ray.triangle, ray.back)
        && !atlas.isPoint(ray.triangle, ray.back)
        && other.at(scene.triangles(), ray).normal().dot(interaction.normal()) > ChartBuilder.SMOOTH
        && !scene.blocks(
            new Ray()
                .from(above.minus(step))
                .along(outwards, 2 * step.length(), Ray.Purpose.SOLID));
  }
}
