package org.texelarium.scene;

import java.util.Optional;
import org.texelarium.image.Rgb;
import org.texelarium.math.Smoothstep;
import org.texelarium.math.Vec3;

/** Takes a level's lighting to another hour of the day. */
final class Daylight {
  private static final double NOON_DEGREES = 55;
  private static final Rgb LOW_SUN = Rgb.hex(0xffb070);
  private static final Rgb DAY_ZENITH = Rgb.hex(0x4a80d8);
  private static final Rgb DAY_HORIZON = Rgb.hex(0xdce6f0);

  private Daylight() {}

  /**
   * Scales the sun, sky and ambient by that hour's brightness relative to the level's own. Lamps
   * are unchanged.
   */
  static Lighting at(double hour, Lighting lighting) {
    if (lighting.sun().isEmpty()) {
      return lighting;
    }
    Light.Sun own = lighting.sun().get();
    double turn = Math.PI * (hour - 6) / 12;
    double elevation = Math.toRadians(NOON_DEGREES) * Math.sin(turn);
    Vec3 towards =
        new Vec3(
            Math.cos(turn) * Math.cos(elevation),
            Math.sin(elevation),
            Math.sin(turn) * Math.cos(elevation));
    double gain = brightness(towards.y()) / brightness(-own.direction().y());
    double high = Smoothstep.ramp(0.2, 0.6, towards.y());
    double risen = Math.max(0, high - Smoothstep.ramp(0.2, 0.6, -own.direction().y()));
    Rgb lux =
        LOW_SUN
            .mix(Rgb.WHITE, high)
            .times(own.lux().brightest() * Math.sqrt(gain) * Smoothstep.ramp(0, 0.08, towards.y()));
    return new Lighting(
        lighting.lights().stream()
            .map(
                light ->
                    light.equals(own)
                        ? new Light.Sun(
                            towards.times(-1),
                            lux,
                            own.degrees(),
                            Optional.empty(),
                            own.castsShadow())
                        : light)
            .toList(),
        lighting.ambientAbove().times(gain),
        lighting.ambientBelow().times(gain),
        lighting
            .sky()
            .map(
                sky ->
                    new Lighting.Sky(
                        sky.zenith().times(gain).mix(DAY_ZENITH, risen),
                        sky.horizon().times(gain).mix(DAY_HORIZON, risen),
                        sky.clouds(),
                        sky.haze())));
  }

  /** By the sine of the sun's elevation. */
  private static double brightness(double height) {
    return 0.2 + Smoothstep.ramp(-0.15, 0.9, height);
  }
}
