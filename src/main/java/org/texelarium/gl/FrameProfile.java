package org.texelarium.gl;

import java.util.Map;

/**
 * What some drawing cost.
 *
 * @param passMilliseconds the time of each pass, in the order of drawing
 * @param textureBytes the memory of the textures that it read
 */
public record FrameProfile(
    Map<String, Double> passMilliseconds, int drawCalls, long triangles, long textureBytes) {
  public static final FrameProfile NONE = new FrameProfile(Map.of(), 0, 0, 0);

  public double milliseconds() {
    return passMilliseconds.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
