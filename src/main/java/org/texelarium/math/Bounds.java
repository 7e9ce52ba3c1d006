package org.texelarium.math;

import java.util.List;
import java.util.function.UnaryOperator;

/** An axis-aligned box. */
public record Bounds(Vec3 min, Vec3 max) {
  private static final double FAR = Double.POSITIVE_INFINITY;
  public static final Bounds EMPTY =
      new Bounds(new Vec3(FAR, FAR, FAR), new Vec3(-FAR, -FAR, -FAR));

  public Bounds including(Vec3 point) {
    return union(new Bounds(point, point));
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        new Vec3(
            Math.min(min.x(), other.min.x()),
            Math.min(min.y(), other.min.y()),
            Math.min(min.z(), other.min.z())),
        new Vec3(
            Math.max(max.x(), other.max.x()),
            Math.max(max.y(), other.max.y()),
            Math.max(max.z(), other.max.z())));
  }

  /** Empty if the two do not meet. */
  public Bounds intersection(Bounds other) {
    Vec3 low =
        new Vec3(
            Math.max(min.x(), other.min.x()),
            Math.max(min.y(), other.min.y()),
            Math.max(min.z(), other.min.z()));
    Vec3 high =
        new Vec3(
            Math.min(max.x(), other.max.x()),
            Math.min(max.y(), other.max.y()),
            Math.min(max.z(), other.max.z()));
    return low.x() > high.x() || low.y() > high.y() || low.z() > high.z()
        ? EMPTY
        : new Bounds(low, high);
  }

  /** Cut across its longest side. */
  public List<Bounds> halves() {
    Vec3 size = size();
    Vec3 step =
        size.x() >= Math.max(size.y(), size.z())
            ? Vec3.X.times(size.x() / 2)
            : size.y() >= size.z() ? Vec3.Y.times(size.y() / 2) : Vec3.Z.times(size.z() / 2);
    return List.of(new Bounds(min, max.minus(step)), new Bounds(min.plus(step), max));
  }

  public Bounds grown(double by) {
    return new Bounds(min.minus(new Vec3(by, by, by)), max.plus(new Vec3(by, by, by)));
  }

  /** Whether a point is inside, or within a margin of it. */
  public boolean holds(Vec3 point, double margin) {
    for (int axis = 0; axis < 3; axis++) {
      if (!(point.get(axis) >= min.get(axis) - margin
          && point.get(axis) <= max.get(axis) + margin)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a ray meets the box within the given distance (Kay and Kajiya 1986). */
  public boolean isCrossed(Vec3 origin, Vec3 direction, double reach) {
    double enters = 0;
    double leaves = reach;
    for (int axis = 0; axis < 3; axis++) {
      double low = (min.get(axis) - origin.get(axis)) / direction.get(axis);
      double high = (max.get(axis) - origin.get(axis)) / direction.get(axis);
      enters = Math.max(enters, Math.min(low, high));
      leaves = Math.min(leaves, Math.max(low, high));
    }
    return enters <= leaves;
  }

  public boolean isEmpty() {
    return min.x() > max.x();
  }

  public Vec3 centre() {
    return new Vec3((min.x() + max.x()) / 2, (min.y() + max.y()) / 2, (min.z() + max.z()) / 2);
  }

  public Vec3 size() {
    return max.minus(min);
  }

  /** The radius of the sphere through the corners. */
  public double radius() {
    return max.distanceTo(min) / 2;
  }

  /** The box around this one's corners after {@code transform}. */
  public Bounds map(UnaryOperator<Vec3> transform) {
    double[] ends = {FAR, FAR, FAR, -FAR, -FAR, -FAR};
    for (int corner = 0; corner < 8; corner++) {
      Vec3 point =
          transform.apply(
              new Vec3(
                  ((corner & 1) == 0 ? min : max).x(),
                  ((corner & 2) == 0 ? min : max).y(),
                  ((corner & 4) == 0 ? min : max).z()));
      for (int axis = 0; axis < 3; axis++) {
        ends[axis] = Math.min(ends[axis], point.get(axis));
        ends[3 + axis] = Math.max(ends[3 + axis], point.get(axis));
      }
    }
    return new Bounds(new Vec3(ends[0], ends[1], ends[2]), new Vec3(ends[3], ends[4], ends[5]));
  }
}
