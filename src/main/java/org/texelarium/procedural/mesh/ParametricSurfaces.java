package org.texelarium.procedural.mesh;

import java.util.List;
import org.texelarium.math.DualNumber;
import org.texelarium.math.Spline;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;

/**
 * The parametric surfaces. Each fills a box of the given size that stands on the origin. Round ones
 * have their seam at the back (-Z), with u growing to the right as seen from outside.
 */
public final class ParametricSurfaces {
  private static final double TURN = 2 * Math.PI;

  /** Radius and height of a vase of unit size, from the foot over the lip and down the inside. */
  private static final List<Vec2> VASE =
      List.of(
          new Vec2(0, 0),
          new Vec2(0.24, 0.005),
          new Vec2(0.27, 0.06),
          new Vec2(0.37, 0.2),
          new Vec2(0.47, 0.38),
          new Vec2(0.5, 0.55),
          new Vec2(0.41, 0.7),
          new Vec2(0.23, 0.8),
          new Vec2(0.2, 0.9),
          new Vec2(0.3, 0.98),
          new Vec2(0.26, 0.995),
          new Vec2(0.16, 0.9),
          new Vec2(0, 0.78));

  private ParametricSurfaces() {}

  /** Flat on the ground, v growing away from a viewer at +Z. */
  public static ParametricSurface plane(Vec3 size) {
    return (u, v) ->
        new ParametricSurface.Point(
            u.plus(-0.5).times(size.x()), DualNumber.constant(0), v.plus(-0.5).times(-size.z()));
  }

  /** Upright, facing +Z. */
  public static ParametricSurface panel(Vec3 size) {
    return (u, v) ->
        new ParametricSurface.Point(
            u.plus(-0.5).times(size.x()), v.times(size.y()), DualNumber.constant(0));
  }

  /** A panel whose top is two fifths as wide as its foot. */
  public static ParametricSurface trapezoid(Vec3 size) {
    return (u, v) ->
        new ParametricSurface.Point(
            u.plus(-0.5).times(v.times(-0.6).plus(1)).times(size.x()),
            v.times(size.y()),
            DualNumber.constant(0));
  }

  /** The side of a cylinder. */
  public static ParametricSurface cylinder(Vec3 size) {
    return (u, v) -> revolve(size, u, DualNumber.constant(0.5), v);
  }

  /** The side of a cone with its tip up. */
  public static ParametricSurface cone(Vec3 size) {
    return (u, v) -> revolve(size, u, v.times(-0.5).plus(0.5), v);
  }

  public static ParametricSurface sphere(Vec3 size) {
    return (u, v) -> {
      DualNumber fromBottom = v.times(Math.PI);
      return revolve(size, u, fromBottom.sin().times(0.5), fromBottom.cos().times(-0.5).plus(0.5));
    };
  }

  /** Lying flat; the tube is as thick as the box is high. */
  public static ParametricSurface torus(Vec3 size) {
    double tube = Math.min(0.25, size.y() / size.x() / 2);
    return (u, v) -> {
      DualNumber around = v.plus(-0.5).times(TURN);
      return revolve(
          size, u, around.cos().times(tube).plus(0.5 - tube), around.sin().times(0.5).plus(0.5));
    };
  }

  /** An upright tube whose radius swells and shrinks four times along its length. */
  public static ParametricSurface wavyTube(Vec3 size) {
    return (u, v) -> revolve(size, u, v.times(4 * TURN).cos().times(0.09).plus(0.41), v);
  }

  public static ParametricSurface vase(Vec3 size) {
    return lathe(size, VASE);
  }

  /** A smooth curve through (radius, height) points, in units of the size, turned about Y. */
  public static ParametricSurface lathe(Vec3 size, List<Vec2> profile) {
    Spline curve =
        new Spline(
            profile.stream().map(point -> new Vec3(point.x(), point.y(), 0)).toList(), false);
    return (u, v) -> {
      Vec3 point = curve.at(v.value());
      Vec3 slope = curve.slope(v.value());
      return revolve(size, u, v.through(point.x(), slope.x()), v.through(point.y(), slope.y()));
    };
  }

  /** The point at {@code radius} and {@code height}, in units of the size, turned by u. */
  static ParametricSurface.Point revolve(
      Vec3 size, DualNumber u, DualNumber radius, DualNumber height) {
    DualNumber angle = u.plus(-0.5).times(TURN);
    return new ParametricSurface.Point(
        radius.times(angle.sin()).times(size.x()),
        height.times(size.y()),
        radius.times(angle.cos()).times(size.z()));
  }
}
