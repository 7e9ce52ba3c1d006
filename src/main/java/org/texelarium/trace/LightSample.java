package org.texelarium.trace;

import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;

/** Light on its way to a point, from one direction. It is one thread's to fill again and again. */
public final class LightSample {
  /** Of length 1, towards the light. */
  public float x;

  public float y;
  public float z;

  /** The irradiance that it stands for on a surface that faces it, if nothing is in the way. */
  public float red;

  public float green;
  public float blue;

  /** The density by solid angle with which it was drawn; infinite for a lamp or a sun. */
  public float pdf;

  /** Where the shadow ray goes, which for a lamp or a sun with a size is not its centre. */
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
   * The share of a sample that one way of drawing keeps against another: Veach's power heuristic
   * (1995).
   */
  public static float misWeight(float density, float rivalDensity) {
    float ratio = rivalDensity / density;
    return density > 0 ? 1 / (1 + ratio * ratio) : 0;
  }
}
