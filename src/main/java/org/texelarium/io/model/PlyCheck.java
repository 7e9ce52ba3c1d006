package org.texelarium.io.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texelarium.io.file.FileLimits;
import org.texelarium.util.UserError;

/** Checks a PLY file against its header, since Assimp accepts a truncated one. */
final class PlyCheck {
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern HEADER = Pattern.compile("(?s)(.*?end_header)[ \\t]*\\r?\\n");
  private static final String CUT_SHORT = "the model is cut short";

  /** Sizes in bytes; only a list has a length before its values. */
  private record Property(int lengthSize, int valueSize) {}

  private record Element(long count, List<Property> properties) {}

  private final ByteBuffer body;
  private final boolean text;

  private PlyCheck(ByteBuffer body, String header) {
    this.body =
        body.order(
            header.contains("binary_big_endian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    this.text = header.contains("format ascii");
  }

  /** The file as Assimp can read it. */
  static byte[] whole(byte[] bytes) {
    Matcher header =
        HEADER.matcher(
            new String(
                bytes, 0, Math.min(LONGEST_HEADER, bytes.length), StandardCharsets.ISO_8859_1));
    if (!header.lookingAt()) {
      throw new UserError(CUT_SHORT + ", or is no PLY file");
    }
    int length = bytes.length - header.end();
    PlyCheck check = new PlyCheck(ByteBuffer.wrap(bytes, header.end(), length), header.group(1));
    elements(header.group(1)).forEach(check::pass);
    // Assimp misreads a last line that has no line break.
    byte[] mended = Arrays.copyOf(bytes, bytes.length + 1);
    mended[bytes.length] = '\n';
    // It also skips data that looks like a line end; this changes the last digit of one coordinate.
    if (!check.text && (mended[header.end()] == '\n' || mended[header.end()] == '\r')) {
      mended[header.end()]++;
    }
    return mended;
  }

  private static List<Element> elements(String header) {
    List<Element> elements = new ArrayList<>();
    List<Property> properties = new ArrayList<>();
    for (String[] words : header.lines().map(line -> line.strip().split("\\s+", -1)).toList()) {
      if (words[0].equals("element") && words.length > 2) {
        if (!words[2].matches("\\d{1,18}")) {
          throw new UserError("the model is damaged ('" + words[2] + "' is not a count)");
        }
        long count = Long.parseLong(words[2]);
        boolean faces = words[1].equals("face");
        FileLimits.check(
            count, (faces ? 1 : 3) * FileLimits.TRIANGLES, faces ? "triangles" : "vertices");
        properties = new ArrayList<>();
        elements.add(new Element(count, properties));
      } else if (words[0].equals("property") && words.length > 2) {
        properties.add(
            words[1].equals("list") && words.length > 3
                ? new Property(size(words[2]), size(words[3]))
                : new Property(0, size(words[1])));
      }
    }
    return elements;
  }

  private static int size(String type) {
    return type.matches("u?(char|int8)")
        ? 1
        : type.matches("u?(short|int16)") ? 2 : type.matches("double|float64") ? 8 : 4;
  }

  private void pass(Element element) {
    if (element.count() > 0 && element.properties().isEmpty()) {
      throw new UserError("the model is damaged (an element has no properties)");
    }
    for (long i = 0; i < element.count(); i++) {
      for (Property property : element.properties()) {
        for (long left = property.lengthSize() == 0 ? 1 : next(property.lengthSize());
            left > 0;
            left--) {
          next(property.valueSize());
        }
      }
    }
  }

  /** Skips one value. The result is meaningful only for the length of a list. */
  private long next(int size) {
    if (text) {
      return nextWord();
    }
    if (body.remaining() < size) {
      throw new UserError(CUT_SHORT);
    }
    return switch (size) {
      case 1 -> Byte.toUnsignedLong(body.get());
      case 2 -> Short.toUnsignedLong(body.getShort());
      case 4 -> Integer.toUnsignedLong(body.getInt());
      default -> body.getLong();
    };
  }

  private long nextWord() {
    long number = -1;
    while (body.hasRemaining()) {
      int letter = body.get();
      if (letter > ' ') {
        number = Math.min(Integer.MAX_VALUE, 10 * Math.max(0, number) + Math.abs(letter - '0'));
      } else if (number >= 0) {
        break;
      }
    }
    if (number < 0) {
      throw new UserError(CUT_SHORT);
    }
    return number;
  }
}
