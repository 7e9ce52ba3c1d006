package org.texelarium.math;

/**
 * A number with its derivatives by u and v. A surface written once in this arithmetic yields its
 * exact tangents by the chain rule.
 */
public record DualNumber(double value, double du, double dv) {
  public static DualNumber constant(double value) {
    return new DualNumber(value, 0, 0);
  }

  public DualNumber plus(DualNumber other) {
    return new DualNumber(value + other.value, du + other.du, dv + other.dv);
  }

  public DualNumber plus(double constant) {
    return new DualNumber(value + constant, du, dv);
  }

  public DualNumber times(DualNumber other) {
    return new DualNumber(
        value * other.value,
        du * other.value + value * other.du,
        dv * other.value + value * other.dv);
  }

  public DualNumber times(double factor) {
    return new DualNumber(value * factor, du * factor, dv * factor);
  }

  public DualNumber sin() {
    return through(Math.sin(value), Math.cos(value));
  }

  public DualNumber cos() {
    return through(Math.cos(value), -Math.sin(value));
  }

  /** Applies a function whose result and slope at this value are given. */
  public DualNumber through(double result, double slope) {
    return new DualNumber(result, slope * du, slope * dv);
  }
}
