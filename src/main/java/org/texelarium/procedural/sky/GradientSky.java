package org.texelarium.procedural.sky;

import org.texelarium.image.Rgb;
import org.texelarium.math.Smoothstep;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;

/**
 * A sky of two colours with clouds and the sun's glow, as {@code matdefs/sky/Sky.frag} draws it,
 * over an even ground.
 */
public record GradientSky(Rgb zenith, Rgb horizon, Rgb ground, double clouds, Vec3 towardsSun) {
  public Rgb at(Vec3 direction) {
    if (direction.y() < 0) {
      return horizon.mix(ground, Smoothstep.ramp(0, 0.06, -direction.y()));
    }
    Rgb clear = zenith.mix(horizon, Math.pow(1 - direction.y(), 6));
    if (clouds == 0) {
      return clear;
    }
    Vec2 point = new Vec2(direction.x(), direction.z()).times(1.7 / (direction.y() + 0.12));
    double density = 0;
    for (double strength : new double[] {0.53, 0.27, 0.13, 0.07}) {
      density += strength * valueNoise(point);
      point = new Vec2(1.9 * point.x() - 1.2 * point.y(), 1.2 * point.x() + 1.9 * point.y());
    }
    double threshold = 0.75 - 0.6 * clouds;
    Rgb white =
        new Rgb(1.06f, 1, 0.94f).times(1.25 * (horizon.r() + horizon.g() + horizon.b()) / 3);
    double glow =
        0.004 / (1.004 - direction.dot(towardsSun)) * Smoothstep.ramp(0, 0.05, direction.y());
    return clear
        .mix(
            white,
            Smoothstep.ramp(threshold, threshold + 0.3, density)
                * Smoothstep.ramp(0.02, 0.2, direction.y()))
        .plus(white.times(glow));
  }

  public GradientSky overGround(Rgb other) {
    return new GradientSky(zenith, horizon, other, clouds, towardsSun);
  }

  static double valueNoise(Vec2 point) {
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
      int x = (int) Math.floor(point.x()) + (corner & 1);
      int y = (int) Math.floor(point.y()) + (corner >> 1);
      int bits = x * 0x8da6b343 + y * 0xd8163841;
      sum +=
          (((bits ^ (bits >>> 15)) * 0x2c1b3c6d) >>> 16)
              / 65535.0
              * Smoothstep.ramp(1, 0, Math.abs(point.x() - x))
              * Smoothstep.ramp(1, 0, Math.abs(point.y() - y));
    }
    return sum;
  }
}
