package org.texelarium.doctor;

import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;

/** Light from lamps, from the sky and from a lightmap, against the formulas for a matte surface. */
final class LightChecks {
  private static final Vec3 LAMP = new Vec3(0.3, 0.2, 1.5);
  private static final String LAMP_TOML =
      "[[lights]]\ntype = 'point'\nposition = [0.3, 0.2, 1.5]\nintensity = 5\nbulb = 0\nshadow = false\n";

  private LightChecks() {}

  static Finding lampOnNormalMap(TestScenes scenes) {
    scenes.write("tilt.png", TestScenes.image(2, 2, (x, y) -> 0xadbde6));
    Vec3 normal = new Vec3(2 * 0xad - 255, 2 * 0xbd - 255, 2 * 0xe6 - 255).unit();
    return underLamp(
        scenes, "materials.test.maps.normal = 'tilt.png'\n", "relief=normal", normal, 0.01);
  }

  static Finding lightmap(TestScenes scenes) {
    return underLamp(
        scenes,
        "materials.test.colour = '#ffffff'\n",
        "lighting=lightmap lightmap.size=64",
        Vec3.Z,
        0.03);
  }

  /** Under an even sky, a white ball gives back all its light, and cannot be told from the sky. */
  static Finding whiteFurnace(TestScenes scenes) {
    scenes.write("sky.png", TestScenes.image(16, 8, (x, y) -> 0xbcbcbc));
    Level level =
        scenes.level(
            """
            settings.environment = "sky.png"
            materials.test = { colour = "#ffffff", roughness = 0.5 }
            [[objects]]
            name = "ball"
            shape = "sphere"
            size = [3, 3, 3]
            position = [0, -1.5, 0]
            material = "test"
            """);
    FloatImage drawn = scenes.radiance(level, TestScenes.FRONT, "shading=pbr lighting=ibl");
    Rgb sky = Rgb.hex(0xbcbcbc);
    return Finding.within(
        "error in a white furnace",
        TestScenes.worst((x, y) -> TestScenes.distance(drawn.colour(x, y), sky)),
        0.01);
  }

  /** A white surface has the radiance I cos θ / (π d²). */
  private static Finding underLamp(
      TestScenes scenes, String material, String settings, Vec3 normal, double limit) {
    FloatImage drawn =
        scenes.radiance(
            scenes.level(material + TestScenes.PANEL + LAMP_TOML),
            // Under the lamp, whose bulb would hide some of the panel.
            TestScenes.parallel(Vec3.Z, Vec3.ZERO),
            "shading=lambert " + settings);
    double error =
        TestScenes.mean(
            (x, y) -> {
              Vec3 toLamp = LAMP.minus(new Vec3(TestScenes.metres(x), TestScenes.metres(y), 0));
              double radiance = 5 * normal.dot(toLamp.unit()) / (Math.PI * toLamp.dot(toLamp));
              return Math.abs(drawn.get(x, y, 0) / radiance - 1);
            });
    return Finding.within("mean relative error against Lambert's law", error, limit);
  }
}
