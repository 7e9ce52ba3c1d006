package org.texelarium.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.math.Curve;
import org.texelarium.math.Spline;
import org.texelarium.math.Vec3;

/**
 * A camera on a spline through key views. They are evenly spaced in time, unless its speed is
 * steady.
 */
public final class SplineCameraPath implements CameraPath {
  private static final int STEPS_A_SPAN = 1024;

  /**
   * At a steady speed, turning on the spot by a radian takes as long as this share of an average
   * span.
   */
  private static final double TURNING = 0.1;

  private final List<View> keys;
  private final double seconds;
  private final Spline positions;
  private final Spline targets;
  private final Spline lenses;

  /** Maps a fraction of the duration to the splines' parameter. */
  private final Optional<Curve> pace;

  public SplineCameraPath(List<View> keys, boolean loop, boolean steady, double seconds) {
    this.keys = List.copyOf(keys);
    this.seconds = seconds;
    positions = new Spline(keys.stream().map(View::position).toList(), loop);
    targets = new Spline(keys.stream().map(View::target).toList(), loop);
    lenses = new Spline(keys.stream().map(key -> new Vec3(key.fov(), 0, 0)).toList(), loop);
    pace = steady ? Optional.of(byLength()) : Optional.empty();
  }

  public List<View> keys() {
    return keys;
  }

  public boolean loops() {
    return positions.closed();
  }

  public boolean isSteady() {
    return pace.isPresent();
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public View at(double time) {
    double share = loops() ? time / seconds % 1 : Math.min(1, time / seconds);
    return viewAt(pace.map(curve -> curve.at(share * curve.end())).orElse(share));
  }

  @Override
  public SplineCameraPath withFov(double degrees) {
    return new SplineCameraPath(
        keys.stream().map(key -> key.withFov(degrees)).toList(), loops(), isSteady(), seconds);
  }

  private View viewAt(double t) {
    Vec3 position = positions.at(t);
    Vec3 target = targets.at(t);
    // For the instant in which the camera passes through its target, it looks as it did at the
    // start.
    return new View(
        position,
        target.minus(position).length() == 0
            ? position.plus(targets.at(0).minus(positions.at(0)))
            : target,
        Math.max(View.MIN_FOV, Math.min(View.MAX_FOV, lenses.at(t).x())));
  }

  private Curve byLength() {
    int steps = STEPS_A_SPAN * keys.size();
    double span =
        IntStream.range(1, keys.size())
            .mapToDouble(i -> keys.get(i).position().minus(keys.get(i - 1).position()).length())
            .average()
            .orElse(0);
    List<Curve.Key> table = new ArrayList<>(List.of(new Curve.Key(0, 0)));
    View last = viewAt(0);
    for (int step = 1; step <= steps; step++) {
      double t = (double) step / steps;
      View next = viewAt(t);
      double length =
          span == 0
              ? 1
              : Math.max(
                  next.position().minus(last.position()).length(),
                  TURNING * span * next.direction().minus(last.direction()).length());
      table.add(new Curve.Key(table.get(step - 1).time() + length, t));
      last = next;
    }
    return new Curve(table, Curve.Ease.LINEAR);
  }
}
