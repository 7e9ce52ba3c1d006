package org.texelarium.take;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.texelarium.math.FrameSize;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.CameraShot;
import org.texelarium.scene.Level;

/**
 * Everything needed to reproduce a video. Every scene opens as a take; the command fills in what is
 * empty.
 */
public record Take(
    String description,
    Level level,
    SceneOrigin origin,
    LookTimeline timeline,
    TakeScript script,
    Optional<CameraShot> shot,
    OptionalDouble seconds,
    OptionalInt fps,
    Optional<FrameSize> size) {
  public static final double MIN_SECONDS = CameraPath.MIN_SECONDS;
  public static final double MAX_SECONDS = 86_400;
  public static final int MAX_FPS = 240;

  public static Take of(Level level, SceneOrigin origin) {
    return new Take(
        level.description(),
        level,
        origin,
        LookTimeline.PLAIN,
        TakeScript.NONE,
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        Optional.empty());
  }

  public Take in(Level other, SceneOrigin itsOrigin) {
    return new Take(description, other, itsOrigin, timeline, script, shot, seconds, fps, size);
  }

  public Take with(LookTimeline other) {
    return new Take(description, level, origin, other, script, shot, seconds, fps, size);
  }

  public Take with(CameraShot other) {
    return new Take(
        description, level, origin, timeline, script, Optional.of(other), seconds, fps, size);
  }

  public Take with(FrameSize other) {
    return new Take(
        description, level, origin, timeline, script, shot, seconds, fps, Optional.of(other));
  }

  public Take lasting(double otherSeconds, int otherFps) {
    return new Take(
        description,
        level,
        origin,
        timeline,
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
        : shot.flatMap(CameraShot::path).map(CameraPath::seconds);
  }
}
