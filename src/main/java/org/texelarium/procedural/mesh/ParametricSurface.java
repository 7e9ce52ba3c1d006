package org.texelarium.procedural.mesh;

import org.texelarium.math.DualNumber;
import org.texelarium.math.Vec3;

/** A parametric surface r(u, v) over the unit square. Its front is where r_u × r_v points. */
@FunctionalInterface
public interface ParametricSurface {
  /** A point of the surface with both partial derivatives. */
  record Point(DualNumber x, DualNumber y, DualNumber z) {
    public Vec3 position() {
      return new Vec3(x.value(), y.value(), z.value());
    }

    public Vec3 alongU() {
      return new Vec3(x.du(), y.du(), z.du());
    }

    public Vec3 alongV() {
      return new Vec3(x.dv(), y.dv(), z.dv());
    }
  }

  Point evaluate(DualNumber u, DualNumber v);

  default Point at(double u, double v) {
    return evaluate(new DualNumber(u, 1, 0), new DualNumber(v, 0, 1));
  }
}
