package org.texelarium.scene;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;

/**
 * The maps that a material can have. Each is declared here alone, with the shader's texture and
 * channel that it goes into and the setting that switches it off. Material files, the material
 * editor, texture packing and the list of settings without effect all follow from this table.
 */
public enum MapSlot {
  COLOUR(ShaderMap.COLOUR, Channels.RGB, Settings.MAPS_COLOUR),
  ALPHA(ShaderMap.COLOUR, Channels.ALPHA, null),
  SPECULAR(ShaderMap.FINISH, Channels.ALPHA, Settings.MAPS_SPECULAR),
  ROUGHNESS(ShaderMap.FINISH, Channels.GREEN, Settings.MAPS_SHININESS),
  SHININESS(ShaderMap.FINISH, Channels.GREEN_INVERTED, Settings.MAPS_SHININESS),
  METALNESS(ShaderMap.FINISH, Channels.BLUE, Settings.MAPS_METALNESS),
  EMISSION(ShaderMap.EMISSION, Channels.RGB, Settings.MAPS_EMISSION),
  OCCLUSION(ShaderMap.FINISH, Channels.RED, Settings.MAPS_OCCLUSION),
  NORMAL(ShaderMap.NORMAL, Channels.RGB, null),
  HEIGHT(ShaderMap.HEIGHT, Channels.RED, null);

  /**
   * Where in its texture a map goes. A packed texture is read with the transform of the map that
   * comes first here, which makes glTF's roughness and metalness decide.
   */
  enum Channels {
    RGB(0),
    GREEN(1),
    GREEN_INVERTED(1),
    BLUE(2),
    RED(0),
    ALPHA(3);

    final int index;

    Channels(int index) {
      this.index = index;
    }
  }

  final ShaderMap texture;
  final Channels channels;

  @SuppressWarnings("ImmutableEnumChecker") // A setting never changes.
  private final @Nullable Setting<Switch> toggle;

  MapSlot(ShaderMap texture, Channels channels, @Nullable Setting<Switch> toggle) {
    this.texture = texture;
    this.channels = channels;
    this.toggle = toggle;
  }

  /** Its name in a material file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it reads one channel of its image. */
  public boolean isScalar() {
    return channels != Channels.RGB;
  }

  /** The setting that switches it on and off, if it has one. */
  Optional<Setting<Switch>> toggle() {
    return Optional.ofNullable(toggle);
  }
}
