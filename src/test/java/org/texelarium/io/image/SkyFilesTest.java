package org.texelarium.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.sky.Panorama;
import org.texelarium.settings.SkyLayout;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;
import org.texelarium.util.UserError;

/** Each sky is painted with the direction that its texels show, and must give that back. */
class SkyFilesTest {
  private static final int SIDE = 32;

  @TempDir Path folder;

  /** From a point of an image, each coordinate from -1 to 1. */
  private interface Projection {
    Vec3 direction(double right, double up);
  }

  /** As one who stands inside and faces −Z sees each side, on turning to it. */
  private static Vec3 inside(char side, double right, double up) {
    return switch (side) {
      case 'R' -> new Vec3(1, up, right);
      case 'L' -> new Vec3(-1, up, -right);
      case 'U' -> new Vec3(right, 1, up);
      case 'D' -> new Vec3(right, -1, -up);
      case 'B' -> new Vec3(-right, up, 1);
      case 'b' -> new Vec3(right, -up, 1);
      default -> new Vec3(right, up, -1);
    };
  }

  /** The table of cube map faces in the OpenGL specification, where t runs down. */
  private static Vec3 openGl(int face, double s, double t) {
    return List.of(
            new Vec3(1, -t, -s),
            new Vec3(-1, -t, s),
            new Vec3(s, 1, t),
            new Vec3(s, -1, -t),
            new Vec3(s, -t, 1),
            new Vec3(-s, -t, -1))
        .get(face);
  }

  @ParameterizedTest
  @CsvSource({"128, 64, AUTO", "129, 64, AUTO", "64, 64, EQUIRECTANGULAR"})
  void equirectangular(int width, int height, SkyLayout layout) {
    check(
        paint(
            "sky.pfm",
            width,
            height,
            (right, up) ->
                new Vec3(
                    Math.sin(Math.PI * right),
                    Math.tan(Math.PI / 2 * up),
                    -Math.cos(Math.PI * right))),
        layout);
  }

  @ParameterizedTest
  @CsvSource({"4, .U..LFRB.D..", "3, .U.LFR.D..b.", "6, 012345", "1, 012345"})
  void crossesAndStrips(int columns, String tiles) {
    int rows = tiles.length() / columns;
    check(
        paint(
            "sky.pfm",
            SIDE * columns,
            SIDE * rows,
            (right, up) -> {
              double across = (right + 1) / 2 * columns;
              double down = (1 - up) / 2 * rows;
              char tile = tiles.charAt(((int) down) * columns + (int) across);
              return Character.isDigit(tile)
                  ? openGl(tile - '0', 2 * (across % 1) - 1, 2 * (down % 1) - 1)
                  : inside(tile, 2 * (across % 1) - 1, 1 - 2 * (down % 1));
            }),
        SkyLayout.AUTO);
  }

  @ParameterizedTest
  @CsvSource({
    "px nx py ny pz nz, true",
    "posx negx posy negy posz negz, true",
    "sky+X sky-X sky+Y sky-Y sky+Z sky-Z, true",
    "right left top bottom front back, false",
    "SkyRight SkyLeft SkyUp SkyDown SkyFront SkyBack, false"
  })
  void sixFacesFromTheirFolderOrAnyOfThem(String names, boolean byAxis) {
    List<Path> faces =
        IntStream.range(0, 6)
            .mapToObj(
                face ->
                    paint(
                        names.split(" ", -1)[face] + ".pfm",
                        SIDE,
                        SIDE,
                        (right, up) ->
                            byAxis
                                ? openGl(face, right, -up)
                                : inside("RLUDFB".charAt(face), right, up)))
            .toList();
    check(folder, SkyLayout.AUTO);
    check(faces.get(3), SkyLayout.AUTO);
  }

  @Test
  void aFaceIsNotMixedWithThoseOfAnotherSky() {
    for (int i = 0; i < 6; i++) {
      int face = i;
      String name = List.of("px", "nx", "py", "ny", "pz", "nz").get(face);
      paint("sky_" + name + ".pfm", SIDE, SIDE, (right, up) -> openGl(face, right, -up));
      paint("sky_dusk_" + name + ".pfm", SIDE, SIDE, (right, up) -> new Vec3(0, 1, 0));
    }
    check(folder.resolve("sky_px.pfm"), SkyLayout.AUTO);
  }

  @Test
  void aMirrorBall() {
    check(
        paint(
            "ball.pfm",
            256,
            256,
            (right, up) -> {
              double z = Math.sqrt(Math.max(0, 1 - right * right - up * up));
              return new Vec3(2 * z * right, 2 * z * up, 2 * z * z - 1);
            }),
        SkyLayout.MIRROR_BALL);
  }

  @Test
  void anAngularProbe() {
    check(
        paint(
            "probe.pfm",
            128,
            128,
            (right, up) -> {
              double radius = Math.hypot(right, up);
              double sine = Math.sin(Math.PI * radius);
              return new Vec3(
                  sine * right / radius, sine * up / radius, -Math.cos(Math.PI * radius));
            }),
        SkyLayout.ANGULAR);
  }

  @ParameterizedTest
  @CsvSource({"AUTO, set environment.layout to mirror-ball", "CROSS, a cross is 4 by 3"})
  void aSquareIsRefusedWithAdvice(SkyLayout layout, String advice) {
    Path square = paint("square.pfm", 8, 8, (right, up) -> new Vec3(0, 1, 0));
    assertThatThrownBy(() -> SkyFiles.open(square, layout, Fixtures.loadContext()))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("square.pfm", "8x8", advice);
  }

  private Path paint(String name, int width, int height, Projection projection) {
    return Fixtures.write(
        folder.resolve(name),
        Encoders.pfm(
            width,
            height,
            3,
            ByteOrder.LITTLE_ENDIAN,
            (x, row, c) -> {
              Vec3 direction =
                  projection.direction((2 * x + 1.0) / width - 1, 1 - (2 * row + 1.0) / height);
              return 2 + direction.get(c) / direction.length();
            }));
  }

  private static void check(Path sky, SkyLayout layout) {
    Panorama panorama = SkyFiles.open(sky, layout, Fixtures.loadContext()).load();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Vec3 any = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Vec3 direction = any.times(1 / any.length());
      Rgb seen = panorama.at(direction);
      // What lies straight behind a ball is squeezed into its rim.
      assertThat(new Vec3(seen.r() - 2, seen.g() - 2, seen.b() - 2).minus(direction).length())
          .as("towards %s", direction)
          .isLessThan(layout == SkyLayout.MIRROR_BALL && direction.z() < -0.9 ? 0.35 : 0.04);
    }
  }
}
