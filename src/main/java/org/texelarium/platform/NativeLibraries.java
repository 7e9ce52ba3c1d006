package org.texelarium.platform;

import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.texelarium.util.MachineError;

/** A build carries the native libraries of one platform, which must be the one that Java is for. */
public final class NativeLibraries {
  /** By the name of each platform's zip, a file of LWJGL's that only that zip has. */
  private static final Map<String, String> MARKERS =
      Map.of(
          "linux-x86_64", "linux/x64/org/lwjgl/liblwjgl.so",
          "linux-arm64", "linux/arm64/org/lwjgl/liblwjgl.so",
          "macosx-x86_64", "macos/x64/org/lwjgl/liblwjgl.dylib",
          "macosx-arm64", "macos/arm64/org/lwjgl/liblwjgl.dylib",
          "windows-x86_64", "windows/x64/org/lwjgl/lwjgl.dll");

  private NativeLibraries() {}

  /** Throws a {@link MachineError} that says what to install, unless they fit this Java. */
  public static void check() {
    check(
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        marker -> NativeLibraries.class.getClassLoader().getResource(marker) != null);
  }

  static void check(String system, String processor, Predicate<String> isOnClassPath) {
    String platform =
        system.toLowerCase(Locale.ROOT).replace("mac os x", "macosx").split(" ", -1)[0]
            + "-"
            + processor.replace("amd64", "x86_64").replace("aarch64", "arm64");
    String marker = MARKERS.get(platform);
    if (marker != null && isOnClassPath.test(marker)) {
      return;
    }
    String remedy;
    if (marker != null) {
      remedy =
          "this copy of Texelarium has the libraries of another platform; use texelarium-"
              + platform
              + ".zip, or build it again after 'mvn clean'";
    } else if (platform.startsWith("windows")) {
      remedy =
          "Texelarium's video and physics libraries are only made for x64 on Windows; install an"
              + " x64 Java, which Windows 11 on ARM also runs, and set JAVA_HOME to it";
    } else {
      remedy =
          "Texelarium has libraries only for " + String.join(", ", new TreeSet<>(MARKERS.keySet()));
    }
    throw new MachineError("this Java is for " + platform + ", and " + remedy);
  }
}
