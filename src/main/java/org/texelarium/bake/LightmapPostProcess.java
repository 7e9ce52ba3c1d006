package org.texelarium.bake;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.scene.Lighting;

/** Makes a lightmap of what the passes have gathered: denoised, padded and stitched. */
final class LightmapPostProcess {
  /** Beside a thin wall, a texel this much brighter than the one across it would leak light. */
  private static final float LEAKY = 2;

  private final BakeGeometry geometry;
  private final Denoiser denoiser;
  private final SeamStitcher seams;

  LightmapPostProcess(BakeGeometry geometry) {
    this.geometry = geometry;
    denoiser = new Denoiser(geometry.links);
    seams = new SeamStitcher(geometry);
  }

  /**
   * The last of the sums is the light that moving objects can shadow; {@code masks} is empty if
   * nothing moves.
   */
  Lightmap lightmap(List<TexelSums> allSums, float[] masks, LightProbeGrid probes, int passes) {
    List<float[]> parts =
        allSums.parallelStream().map(texelSums -> denoiser.clean(texelSums, passes)).toList();
    Optional<Lightmap.ShadowMasks> shade =
        masks.length == 0
            ? Optional.empty()
            : Optional.of(
                new Lightmap.ShadowMasks(
                    summed(parts.subList(0, parts.size() - 1)), maskImage(masks, passes)));
    return new Lightmap(geometry.layout.atlas, summed(parts), shade, probes);
  }

  private FloatImage summed(List<float[]> parts) {
    float[] light = new float[3 * geometry.texels.count];
    parts.forEach(part -> IntStream.range(0, light.length).forEach(i -> light[i] += part[i]));
    dimLeaks(light, geometry.links.broken);
    FloatImage image = geometry.dilation.image(geometry.texels, light, 3);
    seams.stitch(image);
    LightmapFile.round(image.floats());
    return image;
  }

  private Bitmap maskImage(float[] counts, int passes) {
    FloatImage sums = geometry.dilation.image(geometry.texels, counts, Lighting.MAX_SHADOWED);
    Bitmap masks = new Bitmap(sums.width(), sums.height()).asData();
    for (int i = 0; i < masks.bytes().length; i++) {
      masks.bytes()[i] = (byte) Bitmap.code(sums.floats()[i] / passes);
    }
    return masks;
  }

  /**
   * A filter blends the two sides of a wall that is thinner than a texel; a dark line shows less
   * than a bright one.
   */
  private static void dimLeaks(float[] light, int[] broken) {
    float[] before = light.clone();
    for (int i = 0; i < broken.length; i++) {
      int here = 3 * broken[i];
      int across = 3 * broken[i ^ 1];
      if (light[here] + light[here + 1] + light[here + 2]
          > LEAKY * (before[across] + before[across + 1] + before[across + 2])) {
        System.arraycopy(before, across, light, here, 3);
      }
    }
  }
}
