package org.texelarium.scene;

import java.util.stream.IntStream;
import org.texelarium.math.Vec3;

/**
 * A camera that moves with time. A closed path goes round again after its time; an open one rests
 * at its end.
 */
public sealed interface CameraPath
    permits SplineCameraPath, RecordedCameraPath, CameraPath.Orbit, CameraPath.Dolly {
  double MIN_SECONDS = 0.001;

  View at(double time);

  double seconds();

  /** The same moves with another vertical field of view. */
  CameraPath withFov(double degrees);

  /**
   * A slow loop around a view, aimed at its target: enough movement to reveal shimmer and swimming.
   */
  static CameraPath swaying(View view) {
    double reach = Math.min(0.5, 0.12 * view.target().minus(view.position()).length());
    Vec3 ahead = Vec3.Y.cross(view.right());
    return new SplineCameraPath(
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    view.from(
                        view.position()
                            .plus(ahead.minus(ahead.turned(Vec3.Y, 45.0 * i)).times(-reach))))
            .toList(),
        true,
        false,
        8);
  }

  /** Circles the vertical axis through a view's target, anticlockwise from above. */
  record Orbit(View start, double degrees, @Override double seconds) implements CameraPath {
    @Override
    public View at(double time) {
      double share = degrees % 360 == 0 ? time / seconds % 1 : Math.min(1, time / seconds);
      return start.from(
          start
              .position()
              .minus(start.target())
              .turned(Vec3.Y, share * degrees)
              .plus(start.target()));
    }

    @Override
    public Orbit withFov(double fov) {
      return new Orbit(start.withFov(fov), degrees, seconds);
    }
  }

  /**
   * Moves along the line of sight.
   *
   * @param to the last distance from the target, as a multiple of the first
   * @param zoom whether zooming keeps the target at one size
   */
  record Dolly(View start, double to, boolean zoom, @Override double seconds)
      implements CameraPath {
    @Override
    public View at(double time) {
      double distance = 1 + (to - 1) * Math.min(1, time / seconds);
      View moved =
          start.from(start.target().plus(start.position().minus(start.target()).times(distance)));
      double fov =
          2 * Math.toDegrees(Math.atan(Math.tan(Math.toRadians(start.fov() / 2)) / distance));
      return zoom ? moved.withFov(Math.min(View.MAX_FOV, fov)) : moved;
    }

    @Override
    public Dolly withFov(double degrees) {
      return new Dolly(start.withFov(degrees), to, zoom, seconds);
    }
  }
}
