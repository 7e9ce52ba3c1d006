package org.texelarium.bake;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texelarium.image.FloatImage;

/**
 * Fills the rest of each chart's rectangle from its baked texels, ring by ring, and never from
 * another chart.
 */
final class Dilation {
  private static final int UNFILLED = Integer.MAX_VALUE;

  private final int side;
  private final int[] islandOf;
  private final int[] ring;
  private final int[] order;

  /** For every atlas texel, the nearest baked texel in its own chart, or -1. */
  final int[] nearestBaked;

  Dilation(LightmapLayout layout, LightmapTexels texels) {
    side = layout.atlas.side();
    islandOf = new int[side * side];
    Arrays.fill(islandOf, -1);
    for (int i = 0; i < layout.islands.size(); i++) {
      int island = i;
      layout.islands.get(i).cell().texels(side).forEach(texel -> islandOf[texel] = island);
    }
    nearestBaked = texels.at.clone();
    ring = IntStream.of(texels.at).map(index -> index < 0 ? UNFILLED : 0).toArray();
    int[] queue = Arrays.copyOf(texels.texel, side * side);
    int end = texels.count;
    for (int next = 0; next < end; next++) {
      int texel = queue[next];
      for (int direction = 0; direction < 9; direction++) {
        int other = beside(texel, direction);
        if (other >= 0 && ring[other] == UNFILLED) {
          ring[other] = ring[texel] + 1;
          nearestBaked[other] = nearestBaked[texel];
          queue[end++] = other;
        }
      }
    }
    order = Arrays.copyOfRange(queue, texels.count, end);
  }

  /** An image of the baked texels' values, three or four floats each, with the rest filled in. */
  FloatImage image(LightmapTexels texels, float[] values, int channels) {
    FloatImage image = new FloatImage(side, side);
    float[] rgba = image.floats();
    for (int index = 0; index < texels.count; index++) {
      System.arraycopy(values, channels * index, rgba, 4 * texels.texel[index], channels);
    }
    for (int texel : order) {
      float total = 0;
      for (int direction = 0; direction < 9; direction++) {
        int other = beside(texel, direction);
        // Edge neighbours weigh far more than diagonal ones, so that a chart's edge extends
        // straight outwards.
        float weight = other < 0 || ring[other] >= ring[texel] ? 0 : direction % 2 == 1 ? 16 : 1;
        for (int channel = 0; weight > 0 && channel < channels; channel++) {
          rgba[4 * texel + channel] += weight * rgba[4 * other + channel];
        }
        total += weight;
      }
      for (int channel = 0; channel < channels; channel++) {
        rgba[4 * texel + channel] /= total;
      }
    }
    return image;
  }

  /** One of the nine texels round another; -1 if it is not of the same chart. */
  private int beside(int texel, int direction) {
    int x = texel % side + direction % 3 - 1;
    int y = texel / side + direction / 3 - 1;
    return x >= 0 && y >= 0 && x < side && y < side && islandOf[y * side + x] == islandOf[texel]
        ? y * side + x
        : -1;
  }
}
