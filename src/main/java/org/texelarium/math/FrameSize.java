package org.texelarium.math;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texelarium.util.UserError;

/** A size in pixels. */
public record FrameSize(int width, int height) {
  public static final FrameSize DEFAULT = new FrameSize(1280, 720);
  public static final int MAX_SIDE = 16384;

  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");

  public static FrameSize parse(String text) {
    Matcher match = WRITTEN.matcher(text.strip());
    if (!match.matches()) {
      throw new UserError("'" + text + "' is not a size; write WIDTHxHEIGHT, such as 1280x720");
    }
    FrameSize size =
        new FrameSize(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    if (Math.min(size.width, size.height) < 1 || Math.max(size.width, size.height) > MAX_SIDE) {
      throw new UserError(
          "the size " + size + " is out of range; each side takes 1 to " + MAX_SIDE);
    }
    return size;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
