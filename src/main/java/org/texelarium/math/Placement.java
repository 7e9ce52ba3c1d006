package org.texelarium.math;

/** Where a mesh stands: scaled, turned about X, then Z, then Y (in degrees), then moved. */
public record Placement(Vec3 position, Vec3 rotation, double scale) {
  public static final Placement IDENTITY = at(Vec3.ZERO);

  public static Placement at(Vec3 position) {
    return new Placement(position, Vec3.ZERO, 1);
  }

  public Vec3 turn(Vec3 direction) {
    return direction
        .turned(Vec3.X, rotation.x())
        .turned(Vec3.Z, rotation.z())
        .turned(Vec3.Y, rotation.y());
  }

  public Vec3 apply(Vec3 point) {
    return turn(point.times(scale)).plus(position);
  }

  /** The reverse of {@link #apply}. */
  public Vec3 unapply(Vec3 point) {
    Vec3 offset = point.minus(position).times(1 / scale);
    return new Vec3(offset.dot(turn(Vec3.X)), offset.dot(turn(Vec3.Y)), offset.dot(turn(Vec3.Z)));
  }

  public Placement moved(Vec3 offset) {
    return new Placement(position.plus(offset), rotation, scale);
  }
}
