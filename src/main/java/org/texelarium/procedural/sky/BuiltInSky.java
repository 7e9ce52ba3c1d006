package org.texelarium.procedural.sky;

import org.texelarium.image.Rgb;
import org.texelarium.math.Smoothstep;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;

/** The generated skies. Each lights a white surface to about 1. */
public enum BuiltInSky {
  DAY,
  SUNSET,
  STUDIO;

  /** The sun's angular radius: wider than the real one, so that it spans several texels. */
  private static final double SUN_RADIUS = 0.02;

  private static final GradientSky NOON =
      new GradientSky(
          Rgb.hex(0x3573cf).times(0.8),
          Rgb.hex(0xd8e6f0).times(0.8),
          Rgb.hex(0x6b7050),
          0.42,
          new Vec3(-0.45, 0.68, 0.58).unit());
  private static final GradientSky DUSK =
      new GradientSky(
          Rgb.hex(0x44508f),
          Rgb.hex(0xffa060).times(1.2),
          Rgb.hex(0x40302c),
          0.36,
          new Vec3(-0.8, 0.16, -0.55).unit());

  public Panorama paint() {
    return Panorama.paint(
        2048,
        direction ->
            switch (this) {
              case DAY -> outdoors(NOON, Rgb.hex(0xfff2dc).times(2.4), direction);
              case SUNSET -> outdoors(DUSK, Rgb.hex(0xff9440).times(2.6), direction);
              case STUDIO -> studio(direction);
            });
  }

  /** The look of chrome in an airbrushed poster: blue above a hard horizon, and desert below. */
  public static Rgb chrome(Vec3 direction) {
    double height =
        direction.y() + 0.05 * Math.sin(7 * direction.x()) + 0.02 * Math.sin(19 * direction.x());
    return height > 0
        ? Rgb.WHITE.mix(Rgb.hex(0x1846b8), Smoothstep.ramp(-0.15, 0.8, height))
        : Rgb.hex(0x1c0e08).mix(Rgb.hex(0xf0b068), Smoothstep.ramp(0, 0.9, -height));
  }

  /**
   * The sky, with a sun of this illuminance, over two ranges of hills and a patchwork of fields.
   */
  private static Rgb outdoors(GradientSky sky, Rgb sun, Vec3 direction) {
    Vec2 around = new Vec2(direction.x(), direction.z());
    if (direction.y() < 0) {
      Vec2 field = around.times(2.5 / (0.03 - direction.y()));
      return sky.ground()
          .times(
              0.6
                  + 0.5 * GradientSky.valueNoise(field)
                  + 0.3 * GradientSky.valueNoise(field.times(4.3)))
          .mix(sky.horizon(), 0.12 * Smoothstep.ramp(0.15, 0, -direction.y()));
    }
    for (int range = 1; range <= 2 && direction.y() < 0.12; range++) {
      double ridge =
          0.035
              * range
              * (GradientSky.valueNoise(around.times(3.0 + range))
                  + 0.35 * GradientSky.valueNoise(around.times(15.0 + range)));
      if (direction.y() < ridge) {
        return sky.ground().mix(sky.horizon(), 0.16 * range);
      }
    }
    double disc =
        Smoothstep.ramp(
            1.15 * SUN_RADIUS, 0.85 * SUN_RADIUS, direction.minus(sky.towardsSun()).length());
    return sky.at(direction).plus(sun.times(disc / (Math.PI * SUN_RADIUS * SUN_RADIUS)));
  }

  /** A grey room with three soft boxes. */
  private static Rgb studio(Vec3 direction) {
    Rgb room =
        Rgb.hex(0x44464c)
            .mix(Rgb.hex(0x82868f), Smoothstep.ramp(-0.02, 0.02, direction.y()))
            .times(1 - 0.5 * Math.abs(direction.y()));
    return room.plus(
            Rgb.hex(0xfff4e4).times(7 * softBox(direction, new Vec3(-0.55, 0.55, 0.65), 0.3, 0.24)))
        .plus(Rgb.hex(0xe2ecff).times(3 * softBox(direction, new Vec3(0.9, 0.2, 0.3), 0.16, 0.42)))
        .plus(Rgb.WHITE.times(5 * softBox(direction, new Vec3(0.1, 0.75, -0.65), 0.5, 0.09)));
  }

  private static double softBox(Vec3 direction, Vec3 towards, double halfWidth, double halfHeight) {
    Vec3 forward = towards.unit();
    Vec3 right = forward.cross(Vec3.Y).unit();
    double depth = direction.dot(forward);
    return depth <= 0
        ? 0
        : Smoothstep.ramp(0.02, 0, Math.abs(direction.dot(right)) / depth - halfWidth)
            * Smoothstep.ramp(
                0.02, 0, Math.abs(direction.dot(right.cross(forward))) / depth - halfHeight);
  }
}
