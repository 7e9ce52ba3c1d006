package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;
import org.texelarium.testing.Traced;

/** Each relief method against the geometry that it stands for. */
class ReliefTest {
  private static final Vec3 OFF_AXIS = new Vec3(1, 0.6, 3);
  private static final String WALL = "shape = \"panel\"\nsize = [3, 2, 0]\nposition = [0, -1, 0]\n";
  private static final String BALL =
      "shape = \"sphere\"\nsize = [2, 2, 2]\nposition = [0, -1, 0]\n";
  private static final String HEIGHTS = "height = \"map.png\"";
  private static final int TILT_CODES = 0xadbde6;
  private static final Vec3 TILT = new Vec3(2 * 0xad - 255, 2 * 0xbd - 255, 2 * 0xe6 - 255).unit();

  @TempDir Path folder;

  // Rounding to eight bits moves a slope by up to 0.0125 in the heights, or 0.02 in a normal map.
  // A sampler may round what it has filtered by as much again.
  @ParameterizedTest
  @CsvSource({
    "bump, height, 1, 0.025",
    "bump, map, 1, 0.015",
    "normal, height, 1, 0.053",
    "bump, height, -1, 0.025",
    "bump, map, -1, 0.015",
    "normal, height, -1, 0.053"
  })
  void theNormalIsThatOfTheHeightField(String relief, String slopes, int flip, double tolerance) {
    map(
        Fixtures.image(
            64,
            64,
            (x, y) ->
                0x010101
                    * (int)
                        Math.round(
                            127.5
                                + 63 * Math.sin(4 * Math.PI * (x + 0.5) / 64)
                                + 63 * Math.sin(2 * Math.PI * (y + 0.5) / 64))));
    double amplitude = 0.2 * 63 / 255;
    checkNormals(
        level(WALL, HEIGHTS, OFF_AXIS, 40),
        tolerance,
        point -> {
          double u = flip * (point.x() / 3 + 0.5);
          double v = point.y() / 2 + 0.5;
          return new Vec3(
              -amplitude * Math.cos(4 * Math.PI * u) * 4 * Math.PI * flip / 3,
              -amplitude * Math.cos(2 * Math.PI * v) * 2 * Math.PI / 2,
              1);
        },
        "relief=" + relief,
        "relief.slopes=" + slopes,
        "relief.scale=0.2",
        "uv.scale=" + flip + ",1");
  }

  @Test
  void aSaddleThatEightBitsHoldExactlyHasItsAnalyticNormal() {
    map(Fixtures.image(16, 16, (x, y) -> 0x010101 * x * y));
    // The narrow view keeps clear of the edges, where the saddle does not tile.
    Level level = level(WALL, HEIGHTS, OFF_AXIS, 22);
    checkNormals(
        level,
        0.016,
        point -> {
          double x = 16 * (point.x() / 3 + 0.5) - 0.5;
          double y = 16 * (point.y() / 2 + 0.5) - 0.5;
          return new Vec3(-y / 255 * 16 / 3, -x / 255 * 16 / 2, 1);
        },
        "relief=bump",
        "relief.scale=1");
  }

  @ParameterizedTest
  @CsvSource({"false, 1, 1, 1", "true, 1, 1, -1", "false, 0.5, 0.5, 0.5"})
  void aNormalMapIsReadWithGreenUpUnlessItIsDirectX(
      boolean directX, double strength, double across, double up) {
    map(Fixtures.image(2, 2, (x, y) -> TILT_CODES));
    String maps =
        "normal = { file = \"map.png\", directx = %s, strength = %s }".formatted(directX, strength);
    checkNormals(
        level(WALL, maps, OFF_AXIS, 40),
        0.004,
        point -> new Vec3(across * TILT.x(), up * TILT.y(), TILT.z()));
  }

  @Test
  void aNormalMapIsMirroredWithTheMeshsCoordinates() {
    map(Fixtures.image(2, 2, (x, y) -> TILT_CODES));
    // The halves share the middle edge's vertices, as the halves of a mirrored model do.
    Fixtures.write(
        folder.resolve("halves.obj"),
        """
        v -1.5 -1 0
        v 0 -1 0
        v 1.5 -1 0
        v -1.5 1 0
        v 0 1 0
        v 1.5 1 0
        vt 0 0
        vt 1 0
        vt 1 1
        vt 0 1
        vn 0 0 1
        f 1/1/1 2/2/1 5/3/1 4/4/1
        f 2/2/1 3/1/1 6/4/1 5/3/1
        """);
    checkNormals(
        level("model = \"halves.obj\"\n", "normal = \"map.png\"", OFF_AXIS, 40),
        0.004,
        point -> new Vec3(-Math.signum(point.x()) * TILT.x(), TILT.y(), TILT.z()));
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "1, 30", "-1, 30"})
  void aNormalMapIsMirroredAndTurnedWithTheTexture(int flip, double degrees) {
    map(Fixtures.image(2, 2, (x, y) -> TILT_CODES));
    // Turning the coordinates one way turns the picture the other.
    Vec3 turned = TILT.turned(Vec3.Z, -degrees);
    checkNormals(
        level(WALL, "normal = \"map.png\"", OFF_AXIS, 40),
        0.004,
        point -> new Vec3(flip * turned.x(), turned.y(), turned.z()),
        "uv.scale=" + flip + ",1",
        "uv.rotation=" + degrees);
  }

  @ParameterizedTest
  @CsvSource({
    "bump, on, 1",
    "displacement, on, 1.2",
    "displacement, off, 1.2",
    "reference, on, 1.2"
  })
  void onlyDisplacementWidensASphere(String relief, String tessellation, double radius) {
    map(Fixtures.image(2, 2, (x, y) -> 0xcccccc));
    FloatImage image =
        TestGpu.radiance(
            level(BALL, HEIGHTS, new Vec3(0, 0, 4), 40),
            96,
            96,
            "shading=unlit",
            "relief=" + relief,
            "relief.scale=0.25",
            "relief.tessellation=" + tessellation);
    double area = IntStream.range(0, 96 * 96).mapToDouble(i -> image.floats()[4 * i]).sum();
    double focalLength = 48 / Math.tan(Math.toRadians(20));
    // The mesh's flat facets lie up to 0.4% inside the sphere.
    assertThat(Math.sqrt(area / Math.PI))
        .isCloseTo(focalLength * Math.tan(Math.asin(radius / 4)), within(0.25));
  }

  @ParameterizedTest
  @CsvSource({"box, on", "box, off", "sphere, on", "sphere, off"})
  void displacementOpensNoCracks(String shape, String tessellation) {
    map(Fixtures.noise(8, 8, 3));
    Predicate<Traced.Ray> inside =
        ray -> shape.equals("box") ? ray.faceOfCube(0).isPresent() : ray.passesWithin(0.99);
    for (int side = 0; side < 4; side++) {
      Vec3 camera = new Vec3(2, side % 2 == 0 ? 2.5 : -2.5, 3).turned(Vec3.Y, 90 * side);
      Level level = level(BALL.replace("sphere", shape), HEIGHTS, camera, 40);
      // At this scale the heights differ on the two sides of every seam. They only push outwards,
      // so the smooth shape must stay covered; a crack shows the black behind the culled far side.
      FloatImage image =
          TestGpu.radiance(
              level,
              96,
              96,
              "shading=unlit",
              "relief=displacement",
              "relief.scale=0.3",
              "uv.scale=0.7",
              "relief.tessellation=" + tessellation);
      Traced.check(
          level,
          image,
          0.001,
          0,
          ray -> Optional.of(Traced.grey(1)).filter(white -> inside.test(ray)));
    }
  }

  @ParameterizedTest
  @CsvSource({"bump, 0", "parallax, 0.168", "occlusion, 0.168"})
  void parallaxShowsTheTextureWhereTheRayMeetsASunkenPlane(String relief, double depth) {
    // A height of 0.4 lies 0.6 of the scale under the wall.
    map(Fixtures.image(2, 2, (x, y) -> 0x666666));
    Level level = level(WALL, HEIGHTS, new Vec3(2, 1, 3), 18);
    Traced.check(
        level,
        TestGpu.radiance(level, 32, 32, "show=uv", "relief=" + relief, "relief.scale=0.28"),
        0.001,
        0,
        ray -> {
          Vec3 point = ray.at(2, -depth);
          return Optional.of(new Vec3(point.x() / 3 + 0.5, point.y() / 2 + 0.5, 0));
        });
  }

  @ParameterizedTest
  @CsvSource({"bump, 0", "occlusion, 0.4", "displacement, 0.4"})
  void aStepUnderASunAtFortyFiveDegreesCastsAShadowAsLongAsItIsHigh(String relief, double length) {
    map(Fixtures.image(256, 256, (x, y) -> x < 128 ? 0xffffff : 0));
    Level level =
        Fixtures.level(
            folder,
            Traced.view(new Vec3(0, 0, 20), 4)
                + "[ambient]\nabove = \"#ffffff\"\nbelow = \"#ffffff\"\nintensity = 0.1\n"
                + "[[lights]]\ntype = \"sun\"\ndirection = [1, 0, -1]\n[[objects]]\nname = \"step\"\nmaterial = \"mapped\"\n"
                + WALL
                + "[materials.mapped.maps]\n"
                + HEIGHTS);
    Traced.check(
        level,
        TestGpu.radiance(
            level, 192, 192, "shading=lambert", "relief=" + relief, "relief.scale=0.4"),
        0.01,
        0,
        // Clear of the step itself, and of the shadow's soft end.
        ray ->
            Optional.of(ray.at(2, 0).x())
                .filter(x -> Math.abs(x) > 0.1 && Math.abs(x - 0.35) > 0.13)
                .map(x -> Traced.grey(0.1 + (x > 0 && x < length ? 0 : Math.sqrt(0.5) / Math.PI))));
  }

  private void map(Bitmap image) {
    Fixtures.png(folder.resolve("map.png"), image);
  }

  private Level level(String shape, String maps, Vec3 camera, double fov) {
    return Fixtures.level(
        folder,
        Traced.view(camera, fov)
            + "[ambient]\n[[objects]]\nname = \"thing\"\nmaterial = \"mapped\"\n"
            + shape
            + "[materials.mapped.maps]\n"
            + maps);
  }

  private static void checkNormals(
      Level level, double tolerance, UnaryOperator<Vec3> normal, String... settings) {
    List<String> look = new ArrayList<>(List.of(settings));
    look.add("show=normals");
    // The picture holds half the normal, plus a half.
    Traced.check(
        level,
        TestGpu.radiance(level, 96, 96, look.toArray(String[]::new)),
        tolerance / 2,
        0,
        ray ->
            Optional.of(ray.at(2, 0))
                .filter(point -> Math.abs(point.x()) < 1.45 && Math.abs(point.y()) < 0.95)
                .map(point -> normal.apply(point).unit().plus(Traced.grey(1)).times(0.5)));
  }
}
