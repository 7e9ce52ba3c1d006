package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;
import org.texelarium.testing.Traced;

/** Reflections and image-based light, under skies whose every direction is known. */
class EnvironmentTest {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 128;
  private static final double SUN = 1 << 22;
  private static final String CUBE = "shape = \"box\"\nsize = [2, 2, 2]\nposition = [0, -1, 0]\n";
  private static final String BALL = CUBE.replace("box", "sphere");
  private static final List<Vec3> OPPOSITE_CORNERS =
      List.of(new Vec3(3, 2.5, 4), new Vec3(-4, -3, -2.5));

  // Shared, because each sky takes seconds to prepare.
  @TempDir static Path skies;
  @TempDir Path folder;

  @BeforeAll
  static void writeSkies() {
    writeSky("white", direction -> Traced.grey(1));
    writeSky("compass", EnvironmentTest::compass);
    writeSky("sun", direction -> Traced.grey(isSun(direction) ? SUN : 0.5));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 0.3", "0, 0.6", "0, 1", "1, 0", "1, 0.3", "1, 0.6", "1, 1"})
  void aWhiteSphereVanishesInAWhiteFurnace(double metalness, double roughness) {
    Level level = level(BALL, finish(metalness, roughness), new Vec3(1, 1, 3));
    Traced.check(
        level, draw(level, "white", "lighting=ibl"), 0.005, 0, ray -> Optional.of(Traced.grey(1)));
  }

  @Test
  void aMatteSurfaceGathersTheSkyByTheCosine() {
    // The cosine-weighted mean of the directions about a normal is two thirds of it.
    for (Vec3 camera : OPPOSITE_CORNERS) {
      Level level = level(CUBE, "", camera);
      Traced.check(
          level,
          draw(level, "compass", "lighting=ibl", "shading=lambert"),
          0.01,
          0,
          ray -> ray.faceOfCube(0.02).map(normal -> compass(normal.times(2.0 / 3))));
    }
  }

  @Test
  void aSunBeyondHalfFloatsKeepsAllItsLight() {
    double irradiance = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      Vec3 direction = direction(i % WIDTH, i / WIDTH);
      double solidAngle =
          Math.hypot(direction.x(), direction.z()) * 2 * Math.PI * Math.PI / (WIDTH * HEIGHT);
      irradiance += (isSun(direction) ? SUN : 0.5) * Math.max(0, direction.y()) * solidAngle;
    }
    Vec3 expected = Traced.grey(irradiance / Math.PI);
    Level level = level("shape = \"plane\"\nsize = [20, 0, 20]\n", "", new Vec3(0, 3, 2));
    Traced.check(
        level,
        draw(level, "sun", "lighting=ibl", "shading=lambert"),
        0,
        0.02,
        ray -> Optional.of(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "0, reflection=cube, antialias=none",
    "0, reflection=sphere, samples=4",
    "0, reflection=captured, tonemap=filmic",
    "0.4, reflection=none, tonemap=reinhard",
    "0.4, reflection=captured, antialias=msaa"
  })
  void aSunBeyondHalfFloatsGivesNoNanOrBlack(double roughness, String reflection, String more) {
    // The camera looks up at the sun, past a ball that reflects it at a glancing angle.
    for (Vec3 camera : List.of(new Vec3(1.5, -3.5, 3), new Vec3(0, 3, -1))) {
      FloatImage image =
          draw(level(BALL, finish(1, roughness), camera), "sun", "lighting=ibl", reflection, more);
      double[] light =
          IntStream.range(0, image.floats().length).mapToDouble(i -> image.floats()[i]).toArray();
      assertThat(Arrays.stream(light).filter(each -> !(each > 0.1 && each <= 65_504))).isEmpty();
    }
  }

  @Test
  void theSkyIsSeenAndMirroredInTheDirectionOfTheRay() {
    for (Vec3 camera : OPPOSITE_CORNERS) {
      Level level = level(CUBE, "", camera);
      Traced.check(
          level,
          draw(level, "compass", "shading=unlit", "reflection=cube"),
          0.01,
          0,
          ray ->
              ray.faceOfCube(0).isEmpty() && !ray.passesWithin(1.75)
                  ? Optional.of(compass(ray.direction()))
                  : ray.faceOfCube(0.02).map(normal -> compass(ray.mirrored(normal))));
    }
  }

  @Test
  void aSphereMapIsReadByTheReflectedRayAsTheCameraSeesIt() {
    for (Vec3 camera : OPPOSITE_CORNERS) {
      Level level = level(CUBE, "", camera);
      Vec3 back = camera.unit();
      Vec3 right = Vec3.Y.cross(back).unit();
      Traced.check(
          level,
          draw(level, "compass", "shading=unlit", "reflection=sphere"),
          0.01,
          0,
          ray ->
              ray.faceOfCube(0.02)
                  .map(ray::mirrored)
                  .map(
                      r -> compass(new Vec3(r.dot(right), r.dot(back.cross(right)), r.dot(back)))));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 1.5, 2.4})
  void glassBendsBySnellAndSplitsByFresnel(double index) {
    Level level = level(CUBE, "", OPPOSITE_CORNERS.get(0));
    Traced.check(
        level,
        draw(
            level, "compass", "shading=unlit", "reflection=cube", "reflection.refraction=" + index),
        0.01,
        0,
        ray ->
            ray.faceOfCube(0.02)
                .map(
                    normal -> {
                      double in = Math.acos(-ray.direction().dot(normal));
                      double out = Math.asin(Math.sin(in) / index);
                      Vec3 along = ray.direction().plus(normal.times(Math.cos(in))).unit();
                      Vec3 bent = along.times(Math.sin(out)).minus(normal.times(Math.cos(out)));
                      double reflected =
                          (Math.pow(Math.sin(in - out) / Math.sin(in + out), 2)
                                  + Math.pow(Math.tan(in - out) / Math.tan(in + out), 2))
                              / 2;
                      return compass(bent)
                          .times(1 - reflected)
                          .plus(compass(ray.mirrored(normal)).times(reflected));
                    }));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCaptureShowsANeighbourFromTheCentreOrWithParallaxFromThePoint(boolean parallax) {
    // The red panel is behind the camera, on the room's wall.
    Level level =
        Fixtures.level(
            folder,
            "room = [[-9, -9, -9], [9, 9, 5]]\n"
                + Traced.view(new Vec3(0, 0, 4), 40)
                + """
                [ambient]
                [materials.white]
                [materials.red]
                colour = "#ff0000"
                [[objects]]
                name = "mirror"
                shape = "box"
                size = [4, 4, 2]
                position = [0, -2, 0]
                material = "white"
                settings = { reflection = "captured" }
                [[objects]]
                name = "neighbour"
                shape = "panel"
                size = [2, 2, 0]
                position = [1.5, -0.5, 5]
                rotation = [0, 180, 0]
                material = "red"
                """);
    Traced.check(
        level,
        draw(level, "white", "shading=unlit", "reflection.parallax=" + (parallax ? "on" : "off")),
        0.01,
        0,
        ray -> {
          Vec3 onWall =
              new Traced.Ray(parallax ? ray.at(2, 1) : Vec3.ZERO, ray.mirrored(Vec3.Z)).at(2, 5);
          double outside = Math.max(Math.abs(onWall.x() - 1.5), Math.abs(onWall.y() - 0.5)) - 1;
          return Optional.of(outside < 0 ? Vec3.X : Traced.grey(1))
              .filter(colour -> Math.abs(outside) > 0.15);
        });
  }

  /** A sky whose colour tells the direction. */
  private static Vec3 compass(Vec3 direction) {
    return Traced.grey(0.5).plus(direction.times(0.45));
  }

  /** Four texels, 48 degrees up. */
  private static boolean isSun(Vec3 direction) {
    return direction.minus(direction(129, 97).plus(direction(130, 98)).unit()).length() < 0.02;
  }

  private static Vec3 direction(int column, int rowFromBottom) {
    return new Vec3(0, 0, 1)
        .turned(Vec3.X, 90 - 180 * (rowFromBottom + 0.5) / HEIGHT)
        .turned(Vec3.Y, -360 * (column + 0.5) / WIDTH);
  }

  /** A Radiance file without run lengths: three mantissas and their exponent for each texel. */
  private static void writeSky(String name, UnaryOperator<Vec3> radiance) {
    Fixtures.write(
        skies.resolve(name + ".hdr"),
        Encoders.radiance(
            WIDTH,
            HEIGHT,
            false,
            (x, row, channel) -> {
              Vec3 light = radiance.apply(direction(x, HEIGHT - 1 - row));
              int exponent = Math.getExponent(1.002 * light.get(light.longestAxis())) + 1;
              return channel == 3
                  ? 128 + exponent
                  : Math.rint(Math.scalb(light.get(channel), 8 - exponent));
            }));
  }

  private static String finish(double metalness, double roughness) {
    return "metalness = " + metalness + "\nroughness = " + roughness;
  }

  private Level level(String shape, String material, Vec3 camera) {
    return Fixtures.level(
        folder,
        Traced.view(camera, 40)
            + "[ambient]\nintensity = 0\n[[objects]]\nname = \"thing\"\nmaterial = \"white\"\n"
            + shape
            + "[materials.white]\n"
            + material);
  }

  private static FloatImage draw(Level level, String sky, String... settings) {
    List<String> look = new ArrayList<>(List.of(settings));
    look.add("environment=" + skies.resolve(sky + ".hdr"));
    return TestGpu.radiance(level, 64, 64, look.toArray(String[]::new));
  }
}
