package org.texelarium.trace;

import org.texelarium.math.Vec3;

/**
 * A point on one side of a triangle. Like a {@link Ray}, it is mutable and reused by one thread.
 */
public final class SurfaceInteraction {
  /**
   * The offset of a ray's origin from the surface, as a fraction of the triangle's largest
   * coordinate.
   */
  private static final float CLEARANCE = 6e-6f;

  /**
   * Vertex normals with a lower cosine to their face do not describe a curve; they are just badly
   * smoothed.
   */
  private static final float GENTLE = 0.93f;

  public int triangle;
  public float baryU;
  public float baryV;
  public boolean back;

  /** The position, offset just clear of the surface. */
  public float x;

  public float y;
  public float z;

  /** The shading normal, on this side of the triangle. */
  public float normalX;

  public float normalY;
  public float normalZ;

  /** The geometric normal, on the same side. */
  public float faceX;

  public float faceY;
  public float faceZ;

  /** The height above the face of the curved surface that the vertex normals describe. */
  public float bulge;

  public float clearance;
  public boolean flat;

  public SurfaceInteraction at(WorldTriangles triangles, Ray hit) {
    return at(triangles, hit.triangle, hit.baryU, hit.baryV, hit.back);
  }

  public SurfaceInteraction at(
      WorldTriangles triangles, int index, float secondShare, float thirdShare, boolean onBack) {
    triangle = index;
    baryU = secondShare;
    baryV = thirdShare;
    back = onBack;
    float[] p = triangles.corners();
    int at = 9 * index;
    float ax = p[at + 3] - p[at];
    float ay = p[at + 4] - p[at + 1];
    float az = p[at + 5] - p[at + 2];
    float bx = p[at + 6] - p[at];
    float by = p[at + 7] - p[at + 1];
    float bz = p[at + 8] - p[at + 2];
    double fx = (double) ay * bz - (double) az * by;
    double fy = (double) az * bx - (double) ax * bz;
    double fz = (double) ax * by - (double) ay * bx;
    double unit = (onBack ? -1 : 1) / Math.sqrt(fx * fx + fy * fy + fz * fz + Double.MIN_NORMAL);
    faceX = (float) (fx * unit);
    faceY = (float) (fy * unit);
    faceZ = (float) (fz * unit);
    x = p[at] + baryU * ax + baryV * bx;
    y = p[at + 1] + baryU * ay + baryV * by;
    z = p[at + 2] + baryU * az + baryV * bz;
    smooth(p, triangles.normals(), at);
    float largest = 0;
    for (int i = 0; i < 9; i++) {
      largest = Math.max(largest, Math.abs(p[at + i]));
    }
    clearance = CLEARANCE * largest;
    x += clearance * faceX;
    y += clearance * faceY;
    z += clearance * faceZ;
    return this;
  }

  /** The bulge fixes the shadow terminator on a coarse sphere (after Hanika 2021). */
  private void smooth(float[] corners, float[] normals, int at) {
    float side = back ? -1 : 1;
    float sumX = 0;
    float sumY = 0;
    float sumZ = 0;
    float lift = 0;
    float leastCosine = 1;
    for (int corner = 0, i = at; corner < 3; corner++, i += 3) {
      float share = corner == 0 ? 1 - baryU - baryV : corner == 1 ? baryU : baryV;
      float nx = side * normals[i];
      float ny = side * normals[i + 1];
      float nz = side * normals[i + 2];
      sumX += share * nx;
      sumY += share * ny;
      sumZ += share * nz;
      lift +=
          share
              * Math.max(
                  0, (corners[i] - x) * nx + (corners[i + 1] - y) * ny + (corners[i + 2] - z) * nz);
      leastCosine = Math.min(leastCosine, nx * faceX + ny * faceY + nz * faceZ);
    }
    flat = leastCosine > 0.9999f;
    bulge = flat || leastCosine < GENTLE ? 0 : lift;
    float agreement = sumX * faceX + sumY * faceY + sumZ * faceZ;
    boolean usable = !flat && Math.abs(agreement) > 0.05f;
    float unit =
        (float) (Math.signum(agreement) / Math.sqrt(sumX * sumX + sumY * sumY + sumZ * sumZ));
    normalX = usable ? unit * sumX : faceX;
    normalY = usable ? unit * sumY : faceY;
    normalZ = usable ? unit * sumZ : faceZ;
  }

  public Vec3 position() {
    return new Vec3(x, y, z);
  }

  public Vec3 normal() {
    return new Vec3(normalX, normalY, normalZ);
  }

  public Vec3 geometricNormal() {
    return new Vec3(faceX, faceY, faceZ);
  }

  /** A free point that receives light from all round. */
  public SurfaceInteraction inAir(Vec3 point) {
    x = (float) point.x();
    y = (float) point.y();
    z = (float) point.z();
    bulge = 0;
    clearance = CLEARANCE * (float) point.length();
    return this;
  }

  /**
   * Spawns a ray along a local direction whose z is the shading normal, in the frame of Duff et al.
   * (2017). One that would enter the triangle is mirrored out of it, so that no light is lost.
   */
  public Ray spawnRay(Ray ray, float right, float up, float out) {
    float sign = normalZ < 0 ? -1 : 1;
    float a = -1 / (sign + normalZ);
    float b = normalX * normalY * a;
    float dx = right * (1 + sign * normalX * normalX * a) + up * b + out * normalX;
    float dy = right * sign * b + up * (sign + normalY * normalY * a) + out * normalY;
    float dz = -right * sign * normalX - up * normalY + out * normalZ;
    float below = flat ? 0 : 2 * Math.min(0, dx * faceX + dy * faceY + dz * faceZ);
    return ray.from(x, y, z)
        .along(
            dx - below * faceX,
            dy - below * faceY,
            dz - below * faceZ,
            Float.MAX_VALUE,
            Ray.Purpose.LIGHT);
  }

  /** The same with a cosine-weighted direction, from a point of the unit square. */
  public Ray scatter(Ray ray, SobolSampler sampler) {
    sampler.next();
    double radius = Math.sqrt(sampler.x);
    double angle = 2 * Math.PI * sampler.y;
    ray.random = sampler.random();
    return spawnRay(
        ray,
        (float) (radius * Math.cos(angle)),
        (float) (radius * Math.sin(angle)),
        (float) Math.sqrt(1 - sampler.x));
  }
}
