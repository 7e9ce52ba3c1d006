package org.texelarium.math;

/** Hermite's cubic step. */
public final class Smoothstep {
  private Smoothstep() {}

  /** 0 at {@code from}, 1 at {@code to}, and smooth between; either may be the larger. */
  public static double ramp(double from, double to, double x) {
    double t = (x - from) / (to - from);
    return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
  }
}
