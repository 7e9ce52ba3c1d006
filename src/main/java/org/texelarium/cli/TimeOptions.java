package org.texelarium.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.texelarium.settings.Numbers;
import org.texelarium.take.Take;
import org.texelarium.util.UserError;
import picocli.CommandLine.Option;

/** The options that choose the frames of a video. */
final class TimeOptions {
  private static final int DEFAULT_FPS = 30;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})");

  /**
   * Frames {@code first} to {@code last} inclusive, out of {@code count} frames that begin at
   * {@code start}.
   */
  record FrameRange(double start, int fps, int count, int first, int last) {
    double timeOf(long frame) {
      return start + (double) frame / fps;
    }

    int length() {
      return last - first + 1;
    }
  }

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The duration; for a video, that of the take or path by default.")
  @Nullable String seconds;

  @Option(names = "--fps", paramLabel = "N", description = "Frames per second; 30 by default.")
  @Nullable Integer fps;

  @Option(
      names = "--frames",
      paramLabel = "A..B",
      description = "Only these frames, counted from 0, both included.")
  @Nullable String frames;

  @Option(
      names = "--time",
      paramLabel = "S",
      description = "The time in the take or path to start from; 0 by default.")
  String time = "0";

  boolean areSilentOnLength() {
    return seconds == null && frames == null;
  }

  /** {@code stillSeconds} is the length if nothing else gives one. */
  FrameRange frameRange(Take take, double stillSeconds, int mostFps) {
    int rate =
        fps == null
            ? Math.min(mostFps, take.fps().orElse(DEFAULT_FPS))
            : (int) SceneOptions.number("--fps", fps.toString(), 1, mostFps);
    double start = SceneOptions.number("--time", time, 0, Take.MAX_SECONDS);
    int count = (int) Math.max(1, Math.round(length(take, start, stillSeconds) * rate));
    if (frames == null) {
      return new FrameRange(start, rate, count, 0, count - 1);
    }
    Matcher range = RANGE.matcher(frames);
    if (!range.matches()) {
      throw new UserError(
          "--frames: '" + frames + "' is not a range; write FIRST..LAST, such as 0..29");
    }
    FrameRange frameRange =
        new FrameRange(
            start, rate, count, Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
    if (frameRange.first() > frameRange.last() || frameRange.last() >= count) {
      throw new UserError("--frames: " + frames + " is not within this video's 0.." + (count - 1));
    }
    return frameRange;
  }

  private double length(Take take, double start, double stillSeconds) {
    if (seconds != null) {
      return SceneOptions.number("--seconds", seconds, Take.MIN_SECONDS, Take.MAX_SECONDS);
    }
    double end = take.length().orElse(start + stillSeconds);
    if (start >= end) {
      throw new UserError(
          "--time: the take or path ends at "
              + Numbers.format(end)
              + " s; give --seconds to go on past it");
    }
    return end - start;
  }
}
