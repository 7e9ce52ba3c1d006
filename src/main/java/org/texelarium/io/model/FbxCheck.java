package org.texelarium.io.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.texelarium.io.file.FileLimits;

/**
 * Refuses an FBX file that nests so deeply that Assimp's parser would overflow the native stack.
 */
final class FbxCheck {
  private static final byte[] BINARY = "Kaydara FBX Binary".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER = 27;
  private static final int FIRST_WIDE_VERSION = 7500;

  private FbxCheck() {}

  static byte[] shallow(byte[] bytes) {
    if (bytes.length >= HEADER
        && Arrays.equals(bytes, 0, BINARY.length, BINARY, 0, BINARY.length)) {
      checkRecords(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    } else {
      checkBraces(bytes);
    }
    return bytes;
  }

  /** A record has its end, the count and length of its values, a name, the values, and records. */
  private static void checkRecords(ByteBuffer file) {
    int word = file.getInt(HEADER - 4) >= FIRST_WIDE_VERSION ? 8 : 4;
    Deque<Integer> ends = new ArrayDeque<>();
    for (long at = HEADER; at + 3L * word < file.limit(); ) {
      int start = (int) at;
      while (!ends.isEmpty() && ends.element() <= start) {
        ends.pop();
      }
      int end = file.getInt(start);
      if (end == 0 && ends.isEmpty()) {
        return;
      }
      if (end != 0) {
        ends.push(end);
        checkDepth(ends.size());
      }
      at +=
          3L * word
              + 1
              + Byte.toUnsignedLong(file.get(start + 3 * word))
              + Integer.toUnsignedLong(file.getInt(start + 2 * word));
    }
  }

  private static void checkBraces(byte[] text) {
    int depth = 0;
    boolean quoted = false;
    boolean comment = false;
    for (byte letter : text) {
      if (comment) {
        comment = letter != '\n' && letter != '\r';
      } else if (letter == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        comment = letter == ';';
        depth = Math.max(0, depth + (letter == '{' ? 1 : letter == '}' ? -1 : 0));
        checkDepth(depth);
      }
    }
  }

  private static void checkDepth(int depth) {
    FileLimits.check(depth, FileLimits.NESTING, "records inside each other");
  }
}
