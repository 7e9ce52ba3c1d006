package org.texelarium.settings;

import org.texelarium.util.UserError;

/** {@code KEY=VALUE} split in two, the value not yet read. */
public record Assignment(Setting<?> setting, String value) {
  public static Assignment parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw new UserError(
          "'" + text + "' has no value; write " + Settings.named(text).key() + "=VALUE");
    }
    return new Assignment(Settings.named(text.substring(0, equals)), text.substring(equals + 1));
  }
}
