package org.texelarium.io.cache;

import java.nio.file.Path;
import java.util.Optional;
import org.texelarium.platform.OperatingSystem;

/** The operating system's folders for a program's files. */
public final class UserFolders {
  private UserFolders() {}

  /** The folder for files that can be regenerated. */
  public static Path cache() {
    return find("TEXELARIUM_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA", "Library/Caches", ".cache");
  }

  public static Path preferences() {
    return find(
        "TEXELARIUM_CONFIG",
        "XDG_CONFIG_HOME",
        "APPDATA",
        "Library/Application Support",
        ".config");
  }

  private static Path find(
      String own, String freedesktop, String windows, String onMac, String elsewhere) {
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    return variable(own)
        .orElseGet(
            () ->
                variable(freedesktop)
                    .or(() -> variable(windows))
                    .orElse(home.resolve(OperatingSystem.isMac() ? onMac : elsewhere))
                    .resolve("texelarium"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
