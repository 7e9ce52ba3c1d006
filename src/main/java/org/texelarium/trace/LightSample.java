package org.texelarium.trace;

import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;

/** Light that arrives at a point from one direction. Mutable, and reused by one thread. */
public final class LightSample {
  /** Of length 1, towards the light. */
  public float x;

  public float y;
  public float z;

  /** The irradiance on a surface that faces it, if it is unoccluded. */
  public float red;

  public float green;
  public float blue;

  /** The pdf by solid angle with which it was sampled; infinite for a lamp or a sun. */
  public float pdf;

  /**
   * The shadow ray's direction, which for a lamp or a sun with a size is not towards its centre.
   */
  float aimX;

  float aimY;
  float aimZ;
  float distance;

  void towards(double dx, double dy, double dz, double length) {
    x = (float) dx;
    y = (float) dy;
    z = (float) dz;
    aimX = x;
    aimY = y;
    aimZ = z;
    distance = (float) length;
  }

  void carrying(Rgb light, double factor, double drawnWith) {
    red = (float) (light.r() * factor);
    green = (float) (light.g() * factor);
    blue = (float) (light.b() * factor);
    pdf = (float) drawnWith;
  }

  public float cosine(SurfaceInteraction interaction) {
    return x * interaction.normalX + y * interaction.normalY + z * interaction.normalZ;
  }

  public Vec3 direction() {
    return new Vec3(x, y, z);
  }

  public Rgb light() {
    return new Rgb(red, green, blue);
  }

  /**
   * The multiple importance sampling weight of one strategy against another: Veach's power
   * heuristic (1995).
   */
  public static float misWeight(float pdf, float otherPdf) {
    float ratio = otherPdf / pdf;
    return pdf > 0 ? 1 / (1 + ratio * ratio) : 0;
  }
}
