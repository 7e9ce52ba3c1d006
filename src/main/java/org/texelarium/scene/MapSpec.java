package org.texelarium.scene;

/**
 * The image in one slot of a material.
 *
 * @param channel 0 to 3, for a slot that reads one
 * @param directX whether a normal map's green points down
 * @param strength multiplies a normal map's tilt, or the darkness of an occlusion map
 * @param enabled whether it is used; the editor can switch it off and keep it
 */
public record MapSpec(
    ImageSource source,
    int channel,
    boolean directX,
    double strength,
    boolean enabled,
    TextureTransform textureTransform) {
  public static MapSpec of(ImageSource source, int channel) {
    return new MapSpec(source, channel, false, 1, true, TextureTransform.COMMON);
  }

  public MapSpec withSource(ImageSource other) {
    return new MapSpec(other, channel, directX, strength, enabled, textureTransform);
  }

  public MapSpec withChannel(int other) {
    return new MapSpec(source, other, directX, strength, enabled, textureTransform);
  }

  public MapSpec withEnabled(boolean on) {
    return new MapSpec(source, channel, directX, strength, on, textureTransform);
  }

  public MapSpec withDirectX(boolean down) {
    return new MapSpec(source, channel, down, strength, enabled, textureTransform);
  }

  public MapSpec withStrength(double other) {
    return new MapSpec(source, channel, directX, other, enabled, textureTransform);
  }

  public MapSpec withTextureTransform(TextureTransform other) {
    return new MapSpec(source, channel, directX, strength, enabled, other);
  }
}
