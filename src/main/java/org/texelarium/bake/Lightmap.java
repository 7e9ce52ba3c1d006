package org.texelarium.bake;

import java.util.Optional;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;

/**
 * A scene's baked light.
 *
 * @param light irradiance over π, so that a surface's radiance is its albedo times this
 * @param shading present only if something moves that could cast a shadow on the lightmap
 */
public record Lightmap(
    LightmapAtlas atlas, FloatImage light, Optional<ShadowMasks> shading, LightProbeGrid probes) {
  /**
   * What the shadow of a moving object needs.
   *
   * @param rest the lightmap without the direct light of the first four lights
   * @param masks the visibility of each of those lights, one in each channel
   */
  public record ShadowMasks(FloatImage rest, Bitmap masks) {}
}
