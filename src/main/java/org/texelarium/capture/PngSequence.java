package org.texelarium.capture;

import java.nio.file.Path;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.PendingFile;
import org.texelarium.util.UserError;

/** One PNG a frame, named by a pattern such as {@code frames/%03d.png}. */
public final class PngSequence implements FrameSink {
  private static final Pattern NUMBER = Pattern.compile("%(0?\\d)?d");

  private final Path pattern;
  private final LongFunction<String> comments;

  /** {@code comments} gives each frame's metadata. */
  public PngSequence(Path pattern, LongFunction<String> comments) {
    this.pattern = pattern;
    this.comments = comments;
    check(pattern);
  }

  /** Throws a {@link UserError} unless the pattern has a place for a number. */
  public static void check(Path pattern) {
    if (!NUMBER.matcher(String.valueOf(pattern.getFileName())).find()) {
      throw new UserError(
          pattern + ": PNG frames need a place for their number, such as frames/%03d.png");
    }
  }

  /** Only the first number's place is filled in; any other percent sign is part of the name. */
  public Path file(long number) {
    return pattern.resolveSibling(
        NUMBER
            .matcher(String.valueOf(pattern.getFileName()))
            .replaceFirst(
                place -> {
                  int width = place.group(1) == null ? 0 : Integer.parseInt(place.group(1));
                  String digits = Long.toString(number);
                  return "0".repeat(Math.max(0, width - digits.length())) + digits;
                }));
  }

  @Override
  public void write(Bitmap frame, long number) {
    new PendingFile(file(number))
        .write(FileComments.inPng(StillFormat.png(frame), comments.apply(number)));
  }

  @Override
  public void finish() {
    // Each frame is a whole file already.
  }
}
