package org.texelarium.io.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Reads text as editors on any system save it. */
public final class TextDecoding {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextDecoding() {}

  /** UTF-8 or UTF-16, with any line ends. Other encodings cannot be told apart, and are refused. */
  public static String strict(Path file) {
    byte[] bytes = UserFiles.bytes(file, FileLimits.TEXT_BYTES);
    return decode(bytes)
        .orElseThrow(
            () -> UserFiles.mistake(file, "this is not UTF-8 text; save it again as UTF-8"));
  }

  /** For an exporter's file: UTF-8 or UTF-16, or failing those, Windows' Western encoding. */
  public static String lenient(byte[] bytes) {
    return decode(bytes).orElseGet(() -> plain(new String(bytes, WINDOWS)));
  }

  /** Detected by the byte-order mark, or by the zero byte of the first letter. */
  public static Optional<Charset> utf16(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (start == 0xfffe || (start > 0xff && bytes[1] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return start == 0xfeff || (start > 0 && start <= 0xff)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static Optional<String> decode(byte[] bytes) {
    try {
      return Optional.of(
          plain(
              utf16(bytes)
                  .orElse(StandardCharsets.UTF_8)
                  .newDecoder()
                  .decode(ByteBuffer.wrap(bytes))
                  .toString()));
    } catch (CharacterCodingException other) {
      return Optional.empty();
    }
  }

  private static String plain(String text) {
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }
}
