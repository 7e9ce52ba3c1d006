package org.texelarium.platform;

/** Which system this is, found without loading a native library. */
public final class OperatingSystem {
  private OperatingSystem() {}

  public static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  public static boolean isMac() {
    return System.getProperty("os.name").startsWith("Mac");
  }
}
