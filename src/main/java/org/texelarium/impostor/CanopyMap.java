package org.texelarium.impostor;

import java.util.List;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.math.Vec3;

/**
 * A forest's tree crowns seen from above, as colour premultiplied by coverage.
 *
 * @param half the distance in metres from the origin to the map's edges
 */
public record CanopyMap(MipChain map, double half) {
  private static final int FINEST_CROWN = 32;

  /** The rows that are painted together. */
  private static final int BAND = 128;

  public static CanopyMap paint(
      ForestQuadtree quadtree, List<ImpostorModel> plants, double half, int side) {
    double texel = 2 * half / side;
    List<ImpostorRasteriser> crowns = plants.stream().map(plant -> crown(plant, texel)).toList();
    Bitmap map = new Bitmap(side, side);
    IntStream.range(0, side / BAND)
        .parallel()
        .forEach(
            band -> {
              FloatImage image = new FloatImage(side, BAND);
              double from = band * BAND * texel - half;
              double widest =
                  2 * plants.stream().mapToDouble(ImpostorModel::halfWidth).max().orElseThrow();
              quadtree.visit(
                  (x, y, z, radius) ->
                      Math.abs(x) - half < radius + widest
                          && Math.abs(z - from - BAND * texel / 2) - BAND * texel / 2
                              < radius + widest,
                  Vec3.ZERO,
                  (trees, end) -> {
                    for (int at = 0; at < end; at += PackedInstance.STRIDE) {
                      int layer = PackedInstance.layer(trees[at + 3]);
                      double width =
                          2
                              * plants.get(layer).halfWidth()
                              * PackedInstance.scale(trees[at + 3])
                              / texel;
                      splat(
                          crowns.get(layer),
                          (trees[at] + half) / texel,
                          (trees[at + 2] - from) / texel,
                          width,
                          image.floats(),
                          side);
                    }
                  });
              float[] sums = image.floats();
              for (int at = 0; at < sums.length; at += 4) {
                for (int i = 0; i < 4 && sums[at + 3] > 1; i++) {
                  sums[at + i] /= sums[at + 3];
                }
              }
              map.paste(Bitmap.of(image), 0, band * BAND);
            });
    return new CanopyMap(MipChain.of(map, MipFilter.BOX), half);
  }

  /** Rasterises a crown at about two samples along each texel of the map. */
  private static ImpostorRasteriser crown(ImpostorModel plant, double texel) {
    ImpostorRasteriser crown =
        new ImpostorRasteriser(4 * FINEST_CROWN, 4 * FINEST_CROWN)
            .draw(plant, Vec3.Y, ImpostorRasteriser.facing(Vec3.Z));
    while (crown.width > 2 && crown.width > 6 * plant.halfWidth() / texel) {
      crown = crown.halved();
    }
    return crown;
  }

  private static void splat(
      ImpostorRasteriser crown, double x, double z, double width, float[] sums, int side) {
    double step = width / crown.width;
    float area = (float) (step * step);
    for (int j = 0, from = 0; j < crown.height; j++) {
      int row = (int) Math.floor(z + width / 2 - (j + 0.5) * step);
      for (int i = 0; i < crown.width; i++, from += ImpostorRasteriser.STRIDE) {
        int column = (int) Math.floor(x - width / 2 + (i + 0.5) * step);
        if (crown.texels[from + 3] > 0
            && Math.min(row, column) >= 0
            && column < side
            && row < BAND) {
          for (int channel = 0; channel < 4; channel++) {
            sums[4 * (row * side + column) + channel] += area * crown.texels[from + channel];
          }
        }
      }
    }
  }
}
