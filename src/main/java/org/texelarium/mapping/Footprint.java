package org.texelarium.mapping;

import org.texelarium.math.Vec2;

/** A pixel's texture coordinates, and their screen-space derivatives to the right and up. */
public record Footprint(Vec2 uv, Vec2 dUvDx, Vec2 dUvDy) {
  /** The image on the texture of a circle one pixel wide. The lengths are diameters, in texels. */
  public record Ellipse(Vec2 direction, double major, double minor) {}

  /** With the derivatives doubled {@code bias} times. */
  public Footprint biased(double bias) {
    return new Footprint(uv, dUvDx.times(Math.pow(2, bias)), dUvDy.times(Math.pow(2, bias)));
  }

  /** log2 of the longer column of the Jacobian, in texels of an image of this size. */
  public double level(Vec2 size) {
    return log2(Math.max(dUvDx.times(size).length(), dUvDy.times(size).length()));
  }

  /**
   * The Jacobian's singular values, found by splitting it into a rotation part and a reflection
   * part.
   */
  public Ellipse ellipse(Vec2 size) {
    Vec2 right = dUvDx.times(size);
    Vec2 up = dUvDy.times(size);
    Vec2 turning = new Vec2(right.x() + up.y(), right.y() - up.x()).times(0.5);
    Vec2 mirroring = new Vec2(right.x() - up.y(), right.y() + up.x()).times(0.5);
    double angle =
        (Math.atan2(turning.y(), turning.x()) + Math.atan2(mirroring.y(), mirroring.x())) / 2;
    return new Ellipse(
        new Vec2(Math.cos(angle), Math.sin(angle)),
        turning.length() + mirroring.length(),
        Math.abs(turning.length() - mirroring.length()));
  }

  static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
