package org.texelarium.bake;

import java.util.Optional;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;

/**
 * A scene's baked light.
 *
 * @param light irradiance over π, so that a surface sends on its albedo times this
 * @param shading only where something moves that could cast a shadow on the map
 */
public record Lightmap(
    LightmapAtlas atlas, FloatImage light, Optional<ShadowMasks> shading, LightProbeGrid probes) {
  /**
   * What a moving shadow needs.
   *
   * @param rest the light without what comes straight from the first four lights
   * @param masks for each of those, in a channel, the share of it that arrives
   */
  public record ShadowMasks(FloatImage rest, Bitmap masks) {}
}
