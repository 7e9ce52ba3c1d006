package org.texelarium.scene;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * All that reproduces a video. Every scene opens as a take; what is empty is left to the command.
 */
public record Take(
    String description,
    Level level,
    Origin origin,
    Cast cast,
    Script script,
    Optional<Shot> shot,
    OptionalDouble seconds,
    OptionalInt fps,
    Optional<FrameSize> size) {
  public static final double MIN_SECONDS = CameraPath.MIN_SECONDS;
  public static final double MAX_SECONDS = 86_400;
  public static final int MAX_FPS = 240;

  public static Take of(Level level, Origin origin) {
    return new Take(
        level.description(),
        level,
        origin,
        Cast.PLAIN,
        Script.NONE,
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        Optional.empty());
  }

  public Take in(Level other, Origin itsOrigin) {
    return new Take(description, other, itsOrigin, cast, script, shot, seconds, fps, size);
  }

  public Take with(Cast other) {
    return new Take(description, level, origin, other, script, shot, seconds, fps, size);
  }

  public Take with(Shot other) {
    return new Take(
        description, level, origin, cast, script, Optional.of(other), seconds, fps, size);
  }

  public Take with(FrameSize other) {
    return new Take(
        description, level, origin, cast, script, shot, seconds, fps, Optional.of(other));
  }

  public Take lasting(double otherSeconds, int otherFps) {
    return new Take(
        description,
        level,
        origin,
        cast,
        script,
        shot,
        OptionalDouble.of(otherSeconds),
        OptionalInt.of(otherFps),
        size);
  }

  /** Its own length, or else its path's. */
  public Optional<Double> length() {
    return seconds.isPresent()
        ? Optional.of(seconds.getAsDouble())
        : shot.flatMap(Shot::path).map(CameraPath::seconds);
  }
}
