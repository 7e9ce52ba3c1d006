package org.texelarium.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.texelarium.io.file.PendingFile;
import org.texelarium.math.FrameSize;
import org.texelarium.take.Take;
import org.texelarium.util.UserError;

/** The file formats of a video, each named as its extension. */
public enum VideoFormat {
  MP4,
  WEBM,
  MKV,
  GIF,
  /** A file for each frame. */
  PNG;

  /** OpenH264's bound, that of level 5.2. */
  private static final int MOST_MACROBLOCKS = 36_864;

  /** Browsers slow a GIF down to ten frames a second if it asks for more than this. */
  private static final int FASTEST_GIF = 50;

  public static VideoFormat of(Path file) {
    return PendingFile.format(file, "video format", List.of(values()));
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public int mostFps() {
    return this == GIF ? FASTEST_GIF : Take.MAX_FPS;
  }

  /** The first is the default. */
  public List<VideoQuality> qualities() {
    return switch (this) {
      case MP4 -> List.of(VideoQuality.GOOD, VideoQuality.FINE, VideoQuality.SMALL);
      case WEBM ->
          List.of(VideoQuality.GOOD, VideoQuality.FINE, VideoQuality.SMALL, VideoQuality.LOSSLESS);
      case GIF -> List.of(VideoQuality.GOOD);
      case MKV, PNG -> List.of(VideoQuality.LOSSLESS);
    };
  }

  /** Throws a {@link UserError} if it cannot hold frames of this size. */
  public void checkSize(FrameSize size) {
    if (this == MP4 && (size.width() + 15) / 16 * ((size.height() + 15) / 16) > MOST_MACROBLOCKS) {
      throw new UserError(
          "the size "
              + size
              + " is too large for H.264, which stops at the area of 4096x2304; record .webm, .mkv or PNG frames instead");
    }
  }
}
