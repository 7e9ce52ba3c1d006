package org.texelarium.trace;

import org.texelarium.math.Vec3;

/** A ray and its hit. Mutable and reused by one thread, so that BVH traversal allocates nothing. */
public final class Ray {
  /** What a ray is for, which decides what stops it. */
  public enum Purpose {
    /** Passes through the back of a one-sided surface, as the rasteriser does. */
    SIGHT,
    LIGHT,
    /** Passes through objects that cast no shadow. */
    LAMP,
    /**
     * Passes through everything with alpha. Where two solids touch, it leaves one before it enters
     * the next.
     */
    SOLID
  }

  public float originX;
  public float originY;
  public float originZ;
  public float directionX;
  public float directionY;
  public float directionZ;

  /** How far it may go; after a hit, how far it went. */
  public float tMax;

  public Purpose purpose = Purpose.LIGHT;

  /**
   * The threshold of the stochastic alpha test: a blended surface stops the ray if its alpha is
   * above this.
   */
  public float random = 0.5f;

  public int triangle;

  /** The hit's barycentric weights for its triangle's second and third corners. */
  public float baryU;

  public float baryV;
  public boolean back;

  final int[] pending = new int[Bvh.DEEPEST];
  final int[] pendingEntry = new int[Bvh.DEEPEST];

  public Ray from(float x, float y, float z) {
    originX = x;
    originY = y;
    originZ = z;
    return this;
  }

  public Ray from(Vec3 point) {
    return from((float) point.x(), (float) point.y(), (float) point.z());
  }

  /** Distances are in multiples of the direction's length. */
  public Ray along(float x, float y, float z, float distance, Purpose wanted) {
    directionX = x;
    directionY = y;
    directionZ = z;
    tMax = distance;
    purpose = wanted;
    return this;
  }

  public Ray along(Vec3 direction, double distance, Purpose wanted) {
    return along(
        (float) direction.x(),
        (float) direction.y(),
        (float) direction.z(),
        (float) distance,
        wanted);
  }

  public Vec3 direction() {
    return new Vec3(directionX, directionY, directionZ);
  }

  public Vec3 at(float distance) {
    return new Vec3(
        originX + distance * directionX,
        originY + distance * directionY,
        originZ + distance * directionZ);
  }
}
