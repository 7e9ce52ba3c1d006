package org.texelarium.math;

/** An immutable point or direction. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** The same as adding {@code step.times(factor)}. */
  public Vec3 plus(Vec3 step, double factor) {
    return new Vec3(x + step.x * factor, y + step.y * factor, z + step.z * factor);
  }

  /** The unit direction to another point; zero if the points are equal. */
  public Vec3 towards(Vec3 other) {
    double distance = distanceTo(other);
    double shrink = distance == 0 ? 0 : 1 / distance;
    return new Vec3((other.x - x) * shrink, (other.y - y) * shrink, (other.z - z) * shrink);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return distanceTo(other.x, other.y, other.z);
  }

  public double distanceTo(double toX, double toY, double toZ) {
    return Math.sqrt((x - toX) * (x - toX) + (y - toY) * (y - toY) + (z - toZ) * (z - toZ));
  }

  /** In whole steps of {@code grain}, so that points which differ only by rounding are equal. */
  public Vec3 snapped(double grain) {
    // The odd shift keeps round coordinates off the boundary between two steps.
    return new Vec3(
        Math.floor(x / grain + 0.4371),
        Math.floor(y / grain + 0.4371),
        Math.floor(z / grain + 0.4371));
  }

  /** The component along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** The axis along which it is longest; the earlier one on a tie. */
  public int longestAxis() {
    return Math.abs(x) >= Math.max(Math.abs(y), Math.abs(z))
        ? 0
        : Math.abs(y) >= Math.abs(z) ? 1 : 2;
  }

  /** The same direction at length 1; zero stays zero. */
  public Vec3 unit() {
    double length = length();
    return length == 0 ? this : times(1 / length);
  }

  /** Reflected in the plane that has this unit normal. */
  public Vec3 mirrored(Vec3 normal) {
    return minus(normal.times(2 * dot(normal)));
  }

  /** Turned anticlockwise about a unit axis (Rodrigues 1840). */
  public Vec3 turned(Vec3 axis, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    double along = axis.dot(this) * (1 - cos);
    return new Vec3(
        x * cos + (axis.y * z - axis.z * y) * sin + axis.x * along,
        y * cos + (axis.z * x - axis.x * z) * sin + axis.y * along,
        z * cos + (axis.x * y - axis.y * x) * sin + axis.z * along);
  }
}
