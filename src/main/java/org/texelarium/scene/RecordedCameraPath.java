package org.texelarium.scene;

import java.util.ArrayList;
import java.util.List;
import org.texelarium.math.Curve;
import org.texelarium.math.Vec3;

/**
 * A camera that passes through places at given times, as a recorded one does.
 *
 * @param columns the position's x, y and z, those of the direction, and the field of view
 */
public record RecordedCameraPath(List<Curve> columns) implements CameraPath {
  public static final int COLUMNS = 7;

  public static double[] numbers(View view) {
    Vec3 eye = view.position();
    Vec3 ahead = view.target().minus(eye);
    return new double[] {eye.x(), eye.y(), eye.z(), ahead.x(), ahead.y(), ahead.z(), view.fov()};
  }

  @Override
  public View at(double time) {
    Vec3 eye = vector(0, time);
    Vec3 target = eye.plus(vector(3, time));
    // Halfway through an about-turn between two steps there is no direction.
    return new View(
        eye, target.minus(eye).length() == 0 ? eye.plus(Vec3.X) : target, columns.get(6).at(time));
  }

  @Override
  public double seconds() {
    return Math.max(MIN_SECONDS, columns.get(0).end());
  }

  @Override
  public RecordedCameraPath withFov(double degrees) {
    List<Curve> changed = new ArrayList<>(columns);
    changed.set(
        6,
        new Curve(
            columns.get(6).keys().stream().map(key -> new Curve.Key(key.time(), degrees)).toList(),
            Curve.Ease.STEP));
    return new RecordedCameraPath(changed);
  }

  private Vec3 vector(int first, double time) {
    return new Vec3(
        columns.get(first).at(time),
        columns.get(first + 1).at(time),
        columns.get(first + 2).at(time));
  }
}
