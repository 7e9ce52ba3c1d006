package org.texelarium.bake;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.texelarium.math.Vec2;
import org.texelarium.trace.Ray;
import org.texelarium.trace.SobolSampler;
import org.texelarium.trace.SurfaceInteraction;
import org.texelarium.trace.TracedScene;
import org.texelarium.trace.WorldTriangles;

/**
 * The baked texels: those that light is computed for, each with a sample point on a triangle. A
 * texel buried in a solid is left out, and is filled in from its neighbours.
 */
final class LightmapTexels {
  /** A texel further than this from every triangle is left to dilation. */
  private static final float REACH = 0.72f;

  /**
   * In texels: how far a sample point stays from its triangle's edges, beyond which there may be a
   * wall.
   */
  private static final double INSET = 0.04;

  private static final int PROBES = 8;
  private static final int MOST_OUTSIDE = 2;
  private static final int MOST_LAYERS = 3;
  private static final int RESCUES = 24;

  final int count;
  final int[] texel;

  /** 2 × the triangle, plus 1 for its back. */
  final int[] face;

  final float[] baryU;
  final float[] baryV;

  /** For every texel of the atlas, its index among the baked texels, or -1. */
  final int[] at;

  LightmapTexels(TracedScene scene, LightmapLayout layout, BakeProgress progress) {
    int texels = layout.atlas.side() * layout.atlas.side();
    Candidates found =
        new Candidates(layout.atlas, new int[texels], new float[2 * texels], new float[texels]);
    Arrays.fill(found.faces, -1);
    Arrays.fill(found.distances, REACH);
    layout.islands.parallelStream().forEach(island -> found.add(island));
    boolean[] buried = new boolean[texels];
    progress.each(
        texels,
        () -> {
          Ray ray = new Ray();
          SurfaceInteraction interaction = new SurfaceInteraction();
          SobolSampler sampler = new SobolSampler();
          return i ->
              buried[i] =
                  found.faces[i] >= 0 && isBuried(scene, found, i, ray, interaction, sampler);
        });
    layout.islands.parallelStream()
        .forEach(island -> rescueIfAllBuried(scene, island, found, buried));
    texel = IntStream.range(0, texels).filter(i -> found.faces[i] >= 0 && !buried[i]).toArray();
    count = texel.length;
    face = new int[count];
    baryU = new float[count];
    baryV = new float[count];
    at = new int[texels];
    Arrays.fill(at, -1);
    for (int index = 0; index < count; index++) {
      at[texel[index]] = index;
      face[index] = found.faces[texel[index]];
      baryU[index] = found.shares[2 * texel[index]];
      baryV[index] = found.shares[2 * texel[index] + 1];
    }
  }

  SurfaceInteraction interactionAt(
      WorldTriangles triangles, int index, SurfaceInteraction interaction) {
    return interaction.at(
        triangles, face[index] >> 1, baryU[index], baryV[index], (face[index] & 1) == 1);
  }

  /**
   * Whether nearly every ray from a point leaves more solids than it enters, or several do so at
   * very short range, as in the gap under a floor with no thickness.
   */
  private static boolean isBuried(
      TracedScene scene,
      Candidates found,
      int texel,
      Ray ray,
      SurfaceInteraction interaction,
      SobolSampler sampler) {
    int outside = 0;
    int close = 0;
    // The first half of the rays already cover every quadrant.
    for (int probe = 0;
        probe < (outside <= MOST_OUTSIDE || close > 0 ? PROBES : PROBES / 2);
        probe++) {
      interaction.at(
          scene.triangles(),
          found.faces[texel] >> 1,
          found.shares[2 * texel],
          found.shares[2 * texel + 1],
          (found.faces[texel] & 1) == 1);
      interaction.scatter(ray, sampler.start(probe, 2)).purpose = Ray.Purpose.SOLID;
      boolean leaves = leavesSolid(scene, found.atlas, ray, interaction);
      outside += leaves ? 0 : 1;
      // On a chart's border, the back of a two-sided face counts too: only a sliver is behind it.
      if (leaves || (ray.back && ray.tMax < Float.MAX_VALUE && found.isOnRim(texel))) {
        double gap =
            ray.tMax
                * Math.abs(scene.triangles().areaNormal(ray.triangle).unit().dot(ray.direction()));
        close += gap * found.atlas.texelsAMetre() < 1 ? 1 : 0;
      }
    }
    return outside <= MOST_OUTSIDE || close > MOST_OUTSIDE;
  }

  private static boolean leavesSolid(
      TracedScene scene, LightmapAtlas atlas, Ray ray, SurfaceInteraction interaction) {
    // Solids that overlap, as walls do at a corner, are within a few texels of each other.
    float near = (float) (16 / atlas.texelsAMetre());
    for (int layer = 0, entered = 0; layer < MOST_LAYERS && scene.trace(ray); layer++) {
      if (ray.back && scene.isTwoSided(ray.triangle) && !atlas.isHidden(ray.triangle, true)) {
        return false;
      }
      entered += ray.back ? -1 : 1;
      if (entered < 0 || (layer == 0 && ray.tMax > near)) {
        return entered < 0 && !isSheet(scene, atlas, ray);
      }
      interaction.at(scene.triangles(), ray.triangle, ray.baryU, ray.baryV, !ray.back);
      ray.from(interaction.x, interaction.y, interaction.z).tMax = Float.MAX_VALUE;
    }
    return false;
  }

  /**
   * Whether the back face that a ray hit has a lit, coplanar front face in the same mesh, as when a
   * face is modelled twice.
   */
  private static boolean isSheet(TracedScene scene, LightmapAtlas atlas, Ray ray) {
    WorldTriangles.Placed owner = scene.triangles().owner(ray.triangle);
    ray.tMax *= 1.001f;
    ray.purpose = Ray.Purpose.LIGHT;
    return scene.trace(ray)
        && !ray.back
        && scene.triangles().owner(ray.triangle).equals(owner)
        && !atlas.isHidden(ray.triangle, false);
  }

  /**
   * A fully buried chart has nothing to be filled from. It may be exposed between its texels, or
   * just inside out.
   */
  private static void rescueIfAllBuried(
      TracedScene scene, LightmapLayout.Island island, Candidates found, boolean[] buried) {
    int[] texels =
        island.cell().texels(found.atlas.side()).filter(i -> found.faces[i] >= 0).toArray();
    if (texels.length == 0 || IntStream.of(texels).anyMatch(i -> !buried[i])) {
      return;
    }
    SobolSampler sampler = new SobolSampler();
    IntBuffer members = island.chart().triangles();
    for (int i = 0; i < RESCUES && !island.hidden(); i++) {
      double root = Math.sqrt(sampler.start(i, 9).next().x);
      found.set(
          texels[0],
          2 * members.get(i * 7 % members.limit()) + (island.back() ? 1 : 0),
          root * (1 - sampler.y),
          root * sampler.y);
      if (!isBuried(scene, found, texels[0], new Ray(), new SurfaceInteraction(), sampler)) {
        buried[texels[0]] = false;
        return;
      }
    }
    IntStream.of(texels).forEach(i -> buried[i] = false);
  }

  /** For every texel, the nearest point of any triangle so far. */
  private static final class Candidates {
    final LightmapAtlas atlas;
    final int[] faces;
    final float[] shares;
    final float[] distances;

    Candidates(LightmapAtlas atlas, int[] faces, float[] shares, float[] distances) {
      this.atlas = atlas;
      this.faces = faces;
      this.shares = shares;
      this.distances = distances;
    }

    boolean isOnRim(int texel) {
      return IntStream.of(texel - 1, texel + 1, texel - atlas.side(), texel + atlas.side())
          .anyMatch(other -> other < 0 || other >= faces.length || faces[other] < 0);
    }

    void add(LightmapLayout.Island island) {
      int back = island.back() ? 1 : 0;
      if (island.cell().isPoint()) {
        set(
            island.cell().y() * atlas.side() + island.cell().x(),
            2 * island.chart().triangles().get(0) + back,
            1 / 3.0,
            1 / 3.0);
        return;
      }
      for (int triangle : island.chart().triangles().array()) {
        Vec2[] corners =
            IntStream.range(0, 3)
                .mapToObj(
                    corner -> atlas.corner(triangle, corner, island.back()).times(atlas.side()))
                .toArray(Vec2[]::new);
        if (corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])) != 0) {
          cover(corners, 2 * triangle + back);
        }
      }
    }

    private void cover(Vec2[] corners, int face) {
      Vec2 a = corners[1].minus(corners[0]);
      Vec2 b = corners[2].minus(corners[0]);
      double area = a.cross(b);
      double[] least =
          IntStream.range(0, 3)
              .mapToDouble(
                  i ->
                      Math.min(
                          0.3,
                          INSET
                              * corners[(i + 1) % 3].minus(corners[(i + 2) % 3]).length()
                              / Math.abs(area)))
              .toArray();
      int left = (int) (Math.min(corners[0].x(), Math.min(corners[1].x(), corners[2].x())) - 0.3);
      int right = (int) (Math.max(corners[0].x(), Math.max(corners[1].x(), corners[2].x())) + 0.3);
      int bottom = (int) (Math.min(corners[0].y(), Math.min(corners[1].y(), corners[2].y())) - 0.3);
      int top = (int) (Math.max(corners[0].y(), Math.max(corners[1].y(), corners[2].y())) + 0.3);
      for (int y = bottom; y <= top; y++) {
        for (int x = left; x <= right; x++) {
          Vec2 centre = new Vec2(x + 0.5, y + 0.5).minus(corners[0]);
          boolean inside =
              centre.cross(b) / area >= 0
                  && a.cross(centre) / area >= 0
                  && (centre.cross(b) + a.cross(centre)) / area <= 1;
          Vec2 point =
              inside
                  ? centre
                  : nearer(
                      centre,
                      onEdge(centre, a, b),
                      nearer(centre, onEdge(centre, Vec2.ZERO, a), onEdge(centre, Vec2.ZERO, b)));
          int texel = y * atlas.side() + x;
          if (point.minus(centre).length() < distances[texel]) {
            distances[texel] = (float) point.minus(centre).length();
            double second = Math.max(least[1], point.cross(b) / area);
            double third = Math.max(least[2], a.cross(point) / area);
            double sum = Math.max(1, second + third + least[0]);
            set(texel, face, second / sum, third / sum);
          }
        }
      }
    }

    void set(int texel, int face, double second, double third) {
      faces[texel] = face;
      shares[2 * texel] = (float) second;
      shares[2 * texel + 1] = (float) third;
    }

    private static Vec2 onEdge(Vec2 point, Vec2 from, Vec2 to) {
      Vec2 edge = to.minus(from);
      return from.plus(
          edge.times(Math.max(0, Math.min(1, point.minus(from).dot(edge) / edge.dot(edge)))));
    }

    private static Vec2 nearer(Vec2 point, Vec2 one, Vec2 other) {
      return one.minus(point).length() < other.minus(point).length() ? one : other;
    }
  }
}
