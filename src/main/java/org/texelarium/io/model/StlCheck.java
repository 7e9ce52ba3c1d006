package org.texelarium.io.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.texelarium.io.file.FileLimits;
import org.texelarium.util.UserError;

/** Checks an STL file against its header, since Assimp accepts a truncated one. */
final class StlCheck {
  private static final int HEADER = 84;
  private static final int TRIANGLE = 50;
  private static final int GLIMPSE = 1024;

  private StlCheck() {}

  /** The file as Assimp can read it: text in lower case, and binary without padding. */
  static byte[] whole(byte[] bytes) {
    String start = lowerCase(bytes, 0, GLIMPSE);
    if (start.stripLeading().startsWith("solid") && start.lastIndexOf(0, GLIMPSE / 2) < 0) {
      if (!lowerCase(bytes, Math.max(0, bytes.length - GLIMPSE), GLIMPSE).contains("endsolid")) {
        throw new UserError("the model is cut short");
      }
      return start.contains("facet")
              && !new String(bytes, 0, start.length(), StandardCharsets.ISO_8859_1)
                  .contains("facet")
          ? lowerCase(bytes, 0, bytes.length).getBytes(StandardCharsets.ISO_8859_1)
          : bytes;
    }
    long triangles =
        bytes.length < HEADER
            ? 0
            : Integer.toUnsignedLong(
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER - 4));
    FileLimits.check(triangles, FileLimits.TRIANGLES, "triangles");
    int length = (int) (HEADER + TRIANGLE * triangles);
    if (bytes.length < length) {
      throw new UserError("the model is cut short");
    }
    return bytes.length == length ? bytes : Arrays.copyOf(bytes, length);
  }

  private static String lowerCase(byte[] bytes, int from, int most) {
    return new String(bytes, from, Math.min(most, bytes.length - from), StandardCharsets.ISO_8859_1)
        .toLowerCase(Locale.ROOT);
  }
}
