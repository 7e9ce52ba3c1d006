package org.texelarium.doctor;

import java.util.List;
import java.util.Map;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Vec3;

/** The shadow of a thin square that floats over a floor, against its projection. */
final class ShadowChecks {
  private static final double HEIGHT = 2;
  private static final double HALF_SIDE = 0.25;
  private static final Vec3 LAMP = new Vec3(-2, 4, 0.1);

  /** The sun shines as from the lamp at the square's middle. */
  private static final Vec3 SQUARE = new Vec3(-1, HEIGHT, 0);

  private static final String SCENE =
      """
      materials.test.colour = "#ffffff"
      [[objects]]
      name = "floor"
      shape = "plane"
      size = [6, 0, 6]
      material = "test"
      [[objects]]
      name = "square"
      shape = "box"
      size = [0.5, 0.002, 0.5]
      position = [-1, 2, 0]
      material = "test"
      [[lights]]
      """;

  private static final Map<String, String> LIGHTS =
      Map.of(
          "sun", "type = 'sun'\ndirection = [1, -2, -0.1]\nangle = 0\n",
          "point", "type = 'point'\nposition = [-2, 4, 0.1]\nbulb = 0\nintensity = 20\n");

  private ShadowChecks() {}

  static Finding stencil(TestScenes scenes) {
    return check(
        scenes, List.of("point shadows=volume", "sun shadows=volume", "point shadows=planar"));
  }

  static Finding maps(TestScenes scenes) {
    return check(
        scenes,
        List.of("sun shadows.filter=pcf", "point shadows.filter=hard", "sun shadows.filter=pcss"));
  }

  /** Each case is a kind of light and a setting. */
  private static Finding check(TestScenes scenes, List<String> cases) {
    return Finding.worstOf(
        "share of a square's shadow that is wrong",
        cases,
        each -> {
          String[] words = each.split(" ", -1);
          return error(scenes, words[0], words[1]);
        },
        0.1);
  }

  private static double error(TestScenes scenes, String light, String setting) {
    FloatImage drawn =
        scenes.radiance(
            scenes.level(SCENE + LIGHTS.get(light)),
            // From below the square; up in the picture is -Z.
            TestScenes.parallel(Vec3.Y, Vec3.ZERO),
            "shading=lambert show=shadow shadows.size=1024 " + setting);
    TestScenes.PerPixel shadowed =
        (x, y) -> {
          Vec3 point = new Vec3(TestScenes.metres(x), 0, -TestScenes.metres(y));
          Vec3 toLight = LAMP.minus(light.equals("sun") ? SQUARE : point);
          Vec3 crossing = point.plus(toLight.times(HEIGHT / toLight.y())).minus(SQUARE);
          return Math.max(Math.abs(crossing.x()), Math.abs(crossing.z())) < HALF_SIDE ? 1 : 0;
        };
    return TestScenes.mean((x, y) -> Math.abs(1 - drawn.get(x, y, 0) - shadowed.at(x, y)))
        / TestScenes.mean(shadowed);
  }
}
