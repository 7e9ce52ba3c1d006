package org.texelarium.math;

import java.util.List;

/** Uniform Catmull-Rom interpolation (Catmull and Rom 1974) through a list of points. */
public record Spline(List<Vec3> points, boolean closed) {
  public Spline {
    points = List.copyOf(points);
  }

  /** The point at {@code t}, from 0 at the first point to 1 at the last (or the first again). */
  public Vec3 at(double t) {
    return blend(t, false);
  }

  /** The derivative of {@link #at}. */
  public Vec3 slope(double t) {
    return blend(t, true).times(spans());
  }

  private int spans() {
    return closed ? points.size() : Math.max(1, points.size() - 1);
  }

  private Vec3 blend(double t, boolean derivative) {
    double along = t * spans();
    int span = Math.max(0, Math.min(spans() - 1, (int) along));
    double s = along - span;
    Vec3 from = point(span);
    Vec3 step = point(span + 1).minus(from);
    Vec3 leaving = point(span + 1).minus(point(span - 1)).times(0.5);
    Vec3 arriving = point(span + 2).minus(from).times(0.5);
    Vec3 square = step.times(3).minus(leaving.times(2)).minus(arriving);
    Vec3 cube = leaving.plus(arriving).minus(step.times(2));
    return derivative
        ? leaving.plus(square.times(2 * s)).plus(cube.times(3 * s * s))
        : from.plus(leaving.times(s)).plus(square.times(s * s)).plus(cube.times(s * s * s));
  }

  /**
   * Past an open end the points are mirrored through it, which keeps a straight run at one speed.
   */
  private Vec3 point(int index) {
    int last = points.size() - 1;
    if (closed || last == 0) {
      return points.get(Math.floorMod(index, points.size()));
    }
    if (index < 0) {
      return points.get(0).times(2).minus(points.get(1));
    }
    return index > last ? points.get(last).times(2).minus(points.get(last - 1)) : points.get(index);
  }
}
