package org.texelarium.settings;

import java.util.List;
import java.util.Optional;

/** {@code material.OBJECT}: a setting for each object's name, which the registry cannot list. */
public final class ObjectMaterialSetting {
  private static final String PREFIX = "material.";

  private ObjectMaterialSetting() {}

  public static Setting<String> of(String object) {
    Setting<String> all = Settings.MATERIAL;
    return new Setting<>(
        PREFIX + object, all.group(), all.type(), all.fallback(), all.help(), List.of());
  }

  /** The object that a setting names, if it is one of these. */
  public static Optional<String> objectOf(Setting<?> setting) {
    return objectIn(setting.key());
  }

  static Optional<String> objectIn(String key) {
    return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length())
        ? Optional.of(key.substring(PREFIX.length()))
        : Optional.empty();
  }
}
