package org.texelarium.io.file;

import java.util.Locale;
import org.texelarium.util.UserError;

/** Limits on what a file may contain. Each is checked before the memory is allocated. */
public final class FileLimits {
  public static final long IMAGE_TEXELS = 16_384L * 16_384;
  public static final int IMAGE_SIDE = 65_535;
  public static final long TRIANGLES = 20_000_000;
  public static final int NODES = 1_000_000;
  public static final int NESTING = 256;

  /** About the longest array that Java has. */
  public static final long FILE_BYTES = 2000L << 20;

  public static final long TEXT_BYTES = 16L << 20;
  public static final long ZIP_UNPACKED_BYTES = 4096L << 20;
  public static final int FOLDER_ENTRIES = 10_000;

  private FileLimits() {}

  /** Throws a {@link UserError} if a file has more of something than it may. */
  public static void check(long count, long most, String things) {
    if (count > most) {
      throw new UserError(
          String.format(
              Locale.ROOT, "it has %,d %s or more; the limit is %,d", count, things, most));
    }
  }
}
