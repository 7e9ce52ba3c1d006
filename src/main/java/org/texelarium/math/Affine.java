package org.texelarium.math;

/** An affine transform in doubles: the images of the three axes, and of the origin. */
public record Affine(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  public static final Affine IDENTITY = moving(Vec3.ZERO);

  public static Affine moving(Vec3 offset) {
    return new Affine(Vec3.X, Vec3.Y, Vec3.Z, offset);
  }

  public static Affine scaling(Vec3 factors) {
    return new Affine(
        Vec3.X.times(factors.x()), Vec3.Y.times(factors.y()), Vec3.Z.times(factors.z()), Vec3.ZERO);
  }

  /** An anticlockwise rotation about an axis of any length; a zero axis gives no rotation. */
  public static Affine turning(Vec3 axis, double radians) {
    double degrees = axis.length() == 0 ? 0 : Math.toDegrees(radians);
    Vec3 unit = axis.unit();
    return new Affine(
        Vec3.X.turned(unit, degrees),
        Vec3.Y.turned(unit, degrees),
        Vec3.Z.turned(unit, degrees),
        Vec3.ZERO);
  }

  public static Affine of(Placement placement) {
    double scale = placement.scale();
    return new Affine(
        placement.turn(Vec3.X).times(scale),
        placement.turn(Vec3.Y).times(scale),
        placement.turn(Vec3.Z).times(scale),
        placement.position());
  }

  /** This after {@code first}. */
  public Affine times(Affine first) {
    return new Affine(
        direction(first.x), direction(first.y), direction(first.z), point(first.origin));
  }

  public Vec3 point(Vec3 point) {
    return new Vec3(
        along(0, point) + origin.x(), along(1, point) + origin.y(), along(2, point) + origin.z());
  }

  public Vec3 direction(Vec3 step) {
    return new Vec3(along(0, step), along(1, step), along(2, step));
  }

  private double along(int axis, Vec3 step) {
    return x.get(axis) * step.x() + y.get(axis) * step.y() + z.get(axis) * step.z();
  }

  /** The normal matrix, as cofactors, which exist even if this transform flattens a mesh. */
  public Affine forNormals() {
    double sign = mirrors() ? -1 : 1;
    return new Affine(
        y.cross(z).times(sign), z.cross(x).times(sign), x.cross(y).times(sign), Vec3.ZERO);
  }

  public boolean mirrors() {
    return x.dot(y.cross(z)) < 0;
  }
}
