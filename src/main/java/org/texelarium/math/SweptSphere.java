package org.texelarium.math;

/**
 * A sphere that travels along a ray and grows as it goes: the shadow of a ball, or a spot light's
 * beam.
 *
 * @param direction of unit length
 * @param growth what the radius gains in each unit travelled
 */
public record SweptSphere(Vec3 start, Vec3 direction, double radius, double growth) {
  /** Each turn shortens the stretch of the ray, and with it the largest radius on that stretch. */
  private static final int REFINEMENTS = 3;

  /** Holds every point of the box that the sphere touches; empty if it is sure to touch none. */
  public Bounds within(Bounds box) {
    double enters = -radius;
    double leaves = box.radius();
    for (int axis = 0; axis < 3; axis++) {
      double middle = (box.min().get(axis) + box.max().get(axis)) / 2;
      leaves += (middle - start.get(axis)) * direction.get(axis);
    }
    // A point lies in the sphere that is abreast of it, if that is widened to the cone's own width.
    double cosine = Math.sqrt(Math.max(1e-12, 1 - growth * growth));
    for (int turn = 0; turn < REFINEMENTS && enters <= leaves; turn++) {
      double reach = (radius + growth * Math.max(0, leaves)) / cosine;
      for (int axis = 0; axis < 3; axis++) {
        double low = (box.min().get(axis) - reach - start.get(axis)) / direction.get(axis);
        double high = (box.max().get(axis) + reach - start.get(axis)) / direction.get(axis);
        enters = Math.max(enters, Math.min(low, high));
        leaves = Math.min(leaves, Math.max(low, high));
      }
    }
    if (enters > leaves) {
      return Bounds.EMPTY;
    }
    // A ray that runs exactly along a face gives no numbers.
    return Double.isNaN(enters + leaves)
        ? box
        : around(enters, cosine).union(around(leaves, cosine)).intersection(box);
  }

  private Bounds around(double travelled, double cosine) {
    Vec3 centre = start.plus(direction.times(travelled));
    return new Bounds(centre, centre).grown((radius + growth * Math.max(0, travelled)) / cosine);
  }
}
