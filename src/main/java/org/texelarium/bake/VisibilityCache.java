package org.texelarium.bake;

import java.util.List;
import java.util.stream.IntStream;
import org.texelarium.scene.Lighting;

/**
 * Which lights each cluster has been seen lit by and shadowed from. Far from any shadow's edge the
 * answer is always the same, so after the first passes no more shadow rays are spent on it.
 */
final class VisibilityCache {
  /** The bit after the lamps' stands for all emitters, and the next for the sky's sun. */
  static final int EMITTERS = 1 << Lighting.MAX_LIGHTS;

  static final int SKY = EMITTERS << 1;

  /** With fewer texels than this, a cluster and its neighbours are too little evidence. */
  private static final int FEWEST_TEXELS = 48;

  private final int[] seenLit;
  private final int[] seenShadowed;

  /** Until {@link #settle}, every light counts as possibly lit and possibly shadowed. */
  private int[] mayBeLit = new int[0];

  private int[] mayBeShadowed = new int[0];

  VisibilityCache(int texelCount) {
    seenLit = new int[texelCount];
    seenShadowed = new int[texelCount];
  }

  void note(int texel, int light, boolean arrived) {
    (arrived ? seenLit : seenShadowed)[texel] |= light;
  }

  boolean mayBeLit(int texel, int light) {
    return mayBeLit.length == 0 || (mayBeLit[texel] & light) != 0;
  }

  boolean mayBeShadowed(int texel, int light) {
    return mayBeShadowed.length == 0 || (mayBeShadowed[texel] & light) != 0;
  }

  void settle(RadiosityClusters clusters, TexelLinks links) {
    mayBeLit = pooled(seenLit, clusters, links);
    mayBeShadowed = pooled(seenShadowed, clusters, links);
  }

  /**
   * For each texel, the union of the bits of its cluster and of two rings of clusters round that.
   */
  private static int[] pooled(int[] bits, RadiosityClusters clusters, TexelLinks links) {
    int[] ofCluster = new int[clusters.count()];
    int[] texelCount = new int[clusters.count()];
    for (int texel = 0; texel < bits.length; texel++) {
      ofCluster[clusters.of(texel)] |= bits[texel];
      texelCount[clusters.of(texel)]++;
    }
    int[] evidence = texelCount.clone();
    for (int ring = 0; ring < 2; ring++) {
      int[] before = ofCluster.clone();
      for (int[] next : List.of(links.right, links.left, links.up, links.down)) {
        for (int texel = 0; texel < bits.length; texel++) {
          int here = clusters.of(texel);
          int there = clusters.of(next[texel]);
          ofCluster[here] |= before[there];
          evidence[here] += ring == 0 && here != there ? texelCount[there] / 4 : 0;
        }
      }
    }
    return IntStream.range(0, bits.length)
        .map(
            texel ->
                evidence[clusters.of(texel)] < FEWEST_TEXELS ? -1 : ofCluster[clusters.of(texel)])
        .toArray();
  }
}
