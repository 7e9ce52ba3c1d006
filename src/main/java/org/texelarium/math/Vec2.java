package org.texelarium.math;

/** An immutable pair: texture coordinates, or a point of a plane. */
public record Vec2(double x, double y) {
  public static final Vec2 ZERO = new Vec2(0, 0);

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  /** Each component times its own factor. */
  public Vec2 times(Vec2 factors) {
    return new Vec2(x * factors.x, y * factors.y);
  }

  /** Twice the signed area of the triangle that the two span. */
  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }
}
