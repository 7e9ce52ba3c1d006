package org.texelarium.scene;

import java.util.Optional;
import org.texelarium.math.Affine;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.util.UserError;

/**
 * A camera.
 *
 * @param fov vertical, in degrees
 * @param orthographic for an orthographic view, the width and height in metres that fill the frame;
 *     a width of 0 follows the frame's shape
 * @param roll degrees by which the camera is turned clockwise about its line of sight
 */
public record View(
    Vec3 position, Vec3 target, double fov, Optional<Vec2> orthographic, double roll) {
  public static final double DEFAULT_FOV = 55;
  public static final double MIN_FOV = 0.1;
  public static final double MAX_FOV = 170;

  public View {
    if (position.distanceTo(target) == 0) {
      throw new UserError("the camera and its target are the same point");
    }
  }

  public View(Vec3 position, Vec3 target, double fov) {
    this(position, target, fov, Optional.empty(), 0);
  }

  /** A camera that looks along its own −Z with its own +Y up, at a target this far away. */
  public static View of(Affine worldFromCamera, double distance, double fov, Optional<Vec2> flat) {
    Vec3 eye = worldFromCamera.origin();
    View level = new View(eye, eye.minus(worldFromCamera.z().unit().times(distance)), fov);
    Vec3 up = worldFromCamera.y();
    return new View(
        eye,
        level.target,
        fov,
        flat,
        Math.toDegrees(Math.atan2(up.dot(level.right()), up.dot(level.up()))));
  }

  /** With the same target and field of view, from another position. */
  public View from(Vec3 place) {
    return new View(place, target, fov);
  }

  public View withFov(double degrees) {
    return new View(position, target, degrees, Optional.empty(), roll);
  }

  public Vec3 direction() {
    return position.towards(target);
  }

  /** The frame's rightward direction. */
  public Vec3 right() {
    return roll == 0 ? levelRight() : levelRight().turned(direction(), roll);
  }

  /** The same before any roll; +X where the camera looks straight up or down. */
  public Vec3 levelRight() {
    double x = target.x() - position.x();
    double z = target.z() - position.z();
    double level = Math.sqrt(x * x + z * z);
    return level < 1e-9 * position.distanceTo(target) ? Vec3.X : new Vec3(-z / level, 0, x / level);
  }

  /**
   * Half the frame's width and height: in metres for an orthographic view, and otherwise one metre
   * ahead.
   */
  public Vec2 halfExtent(double aspect) {
    Vec2 metres = orthographic.orElse(Vec2.ZERO);
    double half = orthographic.isPresent() ? metres.y() / 2 : Math.tan(Math.toRadians(fov / 2));
    return new Vec2(metres.x() > 0 ? metres.x() / 2 : half * aspect, half);
  }

  /** The direction of a point of a frame in perspective, given from -1 to 1 on each axis. */
  public Vec3 through(Vec2 point, FrameSize size) {
    double halfHeight = Math.tan(Math.toRadians(fov / 2));
    return direction()
        .plus(right().times(point.x() * halfHeight * size.width() / size.height()))
        .plus(up().times(point.y() * halfHeight))
        .unit();
  }

  public Vec3 up() {
    return right().cross(direction());
  }
}
