package org.texelarium.math;

/** Three unit axes at right angles. */
public record Basis(Vec3 right, Vec3 up, Vec3 out) {
  /** Some right-handed basis with this third axis. */
  public static Basis about(Vec3 out) {
    Vec3 right = (Math.abs(out.y()) < 0.99 ? Vec3.Y : Vec3.Z).cross(out).unit();
    return new Basis(right, out.cross(right), out);
  }

  public Vec3 world(double x, double y, double z) {
    return new Vec3(
        x * right.x() + y * up.x() + z * out.x(),
        x * right.y() + y * up.y() + z * out.y(),
        x * right.z() + y * up.z() + z * out.z());
  }

  public Vec3 local(Vec3 direction) {
    return new Vec3(direction.dot(right), direction.dot(up), direction.dot(out));
  }
}
