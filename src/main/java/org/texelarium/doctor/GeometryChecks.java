package org.texelarium.doctor;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;

/** Shapes that shaders place: instances, impostors, particles and tessellated patches. */
final class GeometryChecks {
  /** A level needs an object. */
  private static final String BLACK_WALL =
      "materials.test.colour = '#000000'\n" + TestScenes.PANEL.replace("-1, 0]", "-1, -2]");

  private static final int WAVES = 3;
  private static final double WAVE_METRES = 0.5;

  private GeometryChecks() {}

  /** Four copies of a mesh in one draw, as a forest's near trees are. */
  static Finding instancing(TestScenes scenes) {
    return squares(scenes, "reference", 0.02);
  }

  /** The same four from a texture array, on quads that a vertex shader pulls from a texture. */
  static Finding impostors(TestScenes scenes) {
    return squares(scenes, "axial", 0.15);
  }

  /** A jet of particles follows the parabola of a throw. */
  static Finding particles(TestScenes scenes) {
    Level level =
        scenes.level(
            BLACK_WALL
                + """
                [[emitters]]
                position = [-1, 0.75, 0]
                radius = 0
                count = 4000
                life = 2
                direction = [1, 0, 0]
                spread = 0
                speed = [2, 2]
                acceleration = [0, -3, 0]
                drag = 0
                sprite = "glow"
                size = [0.1, 0.1]
                glow = "#ffffff"
                """);
    FloatImage drawn =
        scenes.radiance(level, TestScenes.frame(TestScenes.FRONT, "shading=unlit").at(3));
    double error =
        worstColumn(
            x -> {
              double seconds = (TestScenes.metres(x) + 1) / 2;
              double height =
                  columnSum(y -> drawn.get(x, y, 0) * TestScenes.metres(y))
                      / columnSum(y -> drawn.get(x, y, 0));
              return height - (0.75 - 1.5 * seconds * seconds);
            });
    return Finding.within("pixels off a parabola", error, 1);
  }

  /** A plane that is displaced into waves, seen from 45° above: its far edge is the wave. */
  static Finding tessellation(TestScenes scenes) {
    scenes.write(
        "waves.png",
        TestScenes.image(
            256, 4, (x, y) -> 0x010101 * (int) Math.round(255 * wave((x + 0.5) / 256))));
    Level level =
        scenes.level(
            """
            materials.test.maps.height = "waves.png"
            [[objects]]
            name = "waves"
            shape = "plane"
            size = [2, 0, 4]
            position = [0, 0, 2]
            material = "test"
            """);
    boolean tessellates = scenes.gpu().capabilities().tessellates();
    FloatImage drawn =
        scenes.radiance(
            level,
            TestScenes.parallel(new Vec3(0, 6, 6), Vec3.ZERO),
            "shading=unlit relief=displacement relief.scale="
                + WAVE_METRES
                + " relief.tessellation="
                + (tessellates ? "on" : "off"));
    double error =
        worstColumn(
            x ->
                columnSum(y -> drawn.get(x, y, 0)) * 2 / TestScenes.SIDE
                    - 1
                    - WAVE_METRES * wave((x + 0.5) / TestScenes.SIDE) * Math.sqrt(0.5));
    Finding finding = Finding.within("pixels off a displaced wave", error, 3);
    return tessellates
        ? finding
        : finding.noting("there is no tessellation without OpenGL 4, so meshes are divided once");
  }

  private static double wave(double u) {
    return 0.5 - 0.5 * Math.cos(2 * Math.PI * WAVES * u);
  }

  /** A square of half a metre in each quarter of the picture, which it must cover a quarter of. */
  private static Finding squares(TestScenes scenes, String technique, double limit) {
    scenes.write(
        "square.obj",
        "v -1 0 0\nv 1 0 0\nv 1 2 0\nv -1 2 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
    Level level =
        scenes.level(
            "plants.square = { model = 'square.obj', height = 0.5 }\n"
                + BLACK_WALL
                + """
                [[specimens]]
                plant = "square"
                position = [[-0.5, -0.75, 0], [0.5, -0.75, 0], [-0.5, 0.25, 0], [0.5, 0.25, 0]]
                """);
    FloatImage drawn =
        scenes.radiance(level, TestScenes.FRONT, "shading=unlit impostors=" + technique);
    TestScenes.PerPixel seen = (x, y) -> drawn.get(x, y, 1) > 0.05 ? 1 : 0;
    double wrong =
        TestScenes.mean((x, y) -> Math.abs(seen.at(x, y) - (inSquare(x) && inSquare(y) ? 1 : 0)));
    return Finding.within("share of four squares that is wrong", 4 * wrong, limit);
  }

  private static boolean inSquare(int pixel) {
    return Math.abs(Math.abs(TestScenes.metres(pixel)) - 0.5) < 0.25;
  }

  private static double columnSum(IntToDoubleFunction ofRow) {
    return IntStream.range(0, TestScenes.SIDE).mapToDouble(ofRow).sum();
  }

  /** In pixels, from each column's error in metres; clear of the picture's sides. */
  private static double worstColumn(IntToDoubleFunction metres) {
    return IntStream.range(4, TestScenes.SIDE - 4)
            .mapToDouble(metres)
            .map(Math::abs)
            .max()
            .orElseThrow()
        * TestScenes.SIDE
        / 2;
  }
}
