package org.texelarium.bake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.capture.StillFormat;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.sky.Panorama;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.testing.Encoders;
import org.texelarium.testing.Fixtures;

/** The baker and the path tracer, through the real shader, against closed forms and each other. */
class GlobalLightTest {
  private static final View CORNER = new View(new Vec3(0.5, 1.2, 0.6), new Vec3(-1, 0, -1), 80);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0x7c7c7c, 0xbcbcbc, 0xe8e8e8})
  void aClosedGlowingBoxShowsTheSumOfAllBounces(int colour) {
    Level level = furnace(colour);
    double reflectance = Rgb.hex(colour).r();
    float[] baked =
        Rooms.draw(level, CORNER, 64, "lighting=lightmap", "lightmap.size=128").floats();
    for (int i = 0; i < baked.length; i += 4) {
      assertThat((double) baked[i]).isCloseTo(1 / (1 - reflectance), withinPercentage(2));
    }
    assertThat(Rooms.meanIn(level, CORNER, 16, "lighting=reference"))
        .isCloseTo(1 / (1 - reflectance), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void eachBounceAddsOneTermOfThatSum(int bounces) {
    assertThat(
            Rooms.meanIn(
                furnace(0xbcbcbc),
                CORNER,
                16,
                "lighting=lightmap",
                "lightmap.size=64",
                "lightmap.bounces=" + bounces))
        .isCloseTo(2 - Math.pow(0.5, bounces + 1), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lightmap", "reference"})
  void aRectanglesLightFollowsItsFormFactor(String lighting) {
    Level level =
        level(
            Rooms.WHITE
                + "materials.lamp = { colour = '#000000', emission = '#ffffff' }\n"
                + Rooms.FLOOR
                + Rooms.object(
                    "lamp",
                    "shape = 'plane'; size = [2, 0, 1]; position = [0, 1.5, 0]; rotation = [180, 0, 0]; material = 'lamp'"));
    FloatImage floor =
        Rooms.draw(level, Rooms.down(0, 0, 4), 32, "lighting=" + lighting, "lightmap.size=128");
    for (int i = 0; i < 32 * 32; i++) {
      double x = (i % 32 - 15.5) / 8;
      double z = (Math.floorDiv(i, 32) - 15.5) / 8;
      double exact =
          cornerFactor(1 - x, 0.5 - z)
              + cornerFactor(1 + x, 0.5 - z)
              + cornerFactor(1 - x, 0.5 + z)
              + cornerFactor(1 + x, 0.5 + z);
      assertThat((double) floor.colour(i % 32, i / 32).r()).isCloseTo(exact, withinPercentage(3));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type = 'sun'\ndirection = [1, -2, 0]",
        "type = 'point'\nposition = [0.3, 2, 0]",
        "type = 'spot'\nposition = [0, 3, 0]\ndirection = [0, -1, 0]\ninner = 10\nouter = 60"
      })
  void withNothingToBounceOffALampGivesWhatTheShaderDoes(String light) {
    Level level = level(Rooms.FLOOR.replace("walls", "checker") + "[[lights]]\n" + light + "\n");
    FloatImage direct =
        Rooms.draw(
            level, Rooms.down(0, 0, 3), 32, "shading=lambert", "samples=64", "filter.min=bilinear");
    assertThat(
            Rooms.patchErrors(
                    Rooms.draw(
                        level,
                        Rooms.down(0, 0, 3),
                        32,
                        "lighting=lightmap",
                        "lightmap.size=128",
                        "samples=64",
                        "filter.min=bilinear"),
                    direct)
                .getMax())
        .isLessThan(0.01);
    assertThat(
            Rooms.patchErrors(
                    Rooms.draw(
                        level, Rooms.down(0, 0, 3), 32, "lighting=reference", "shading=lambert"),
                    direct)
                .getMax())
        .isLessThan(0.01);
  }

  @Test
  void anEvenSkyLightsAPlaneByItsRadiance() {
    Level level =
        Fixtures.level(
            folder,
            "ambient.intensity = 0.6\nsettings.tonemap = 'none'\n" + Rooms.WHITE + Rooms.FLOOR);
    assertThat(
            Rooms.meanIn(level, Rooms.down(0, 0, 6), 16, "lighting=lightmap", "lightmap.size=32"))
        .isCloseTo(0.6, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1, 0, 0", "0, 1, 0", "-1, 0.3, -2", "-2, -1, 1"})
  void aSkyWithASunLightsEachDirectionByItsIntegral(String facing) {
    Vec3 sun = new Vec3(0.5, 0.6, -0.4).unit();
    Panorama sky =
        Panorama.paint(
            128,
            towards ->
                Rgb.WHITE.times(
                    1
                        + 0.8 * towards.z()
                        - 0.1 * towards.x()
                        + (towards.dot(sun) > 0.995 ? 300 : 0)));
    Path file =
        Fixtures.write(
            folder.resolve("sky.pfm"),
            Encoders.pfm(
                128,
                64,
                1,
                ByteOrder.LITTLE_ENDIAN,
                (x, row, channel) -> sky.image().colour(x, 63 - row).r()));
    double[] parts = Stream.of(facing.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    Vec3 normal = new Vec3(parts[0], parts[1], parts[2]).unit();
    double exact =
        IntStream.range(0, 128 * 64)
            .mapToDouble(
                i -> {
                  Vec3 towards = sky.direction(i % 128, i / 128);
                  return sky.image().colour(i % 128, i / 128).r()
                      * Math.max(0, towards.dot(normal))
                      * Math.hypot(towards.x(), towards.z())
                      * Math.PI
                      / (64 * 64);
                })
            .sum();
    Level level =
        level(
            Rooms.WHITE
                + Rooms.object(
                    "ball", "shape = 'sphere'; position = [0, -0.5, 0]; material = 'walls'"));
    for (String lighting : List.of("lightmap", "reference")) {
      assertThat(
              Rooms.meanIn(
                  level,
                  new View(normal.times(3), Vec3.ZERO, 1),
                  4,
                  "lighting=" + lighting,
                  "lightmap.size=128",
                  "environment=" + file))
          .as(lighting)
          .isCloseTo(exact, withinPercentage(2.5));
    }
  }

  @Test
  void aRoomLitOnlyThroughADoorwayIsAsThePathTracerHasIt() {
    Level level =
        level(
            "materials.walls.colour = '#e0d8c8'\nmaterials.lamp = { colour = '#000000', emission = '#ffffff', emission_strength = 20 }\n"
                + Rooms.closedBox(6, 2.5, 3)
                + Rooms.object(
                    "partition",
                    "shape = 'box'; size = [3, 2.5, 0.2]; rotation = [0, 90, 0]; openings = [{ x = 0.6, width = 1, height = 2 }]; material = 'walls'")
                + Rooms.object(
                    "lamp",
                    "shape = 'plane'; size = [1, 0, 1]; position = [-1, 2, 0.9]; material = 'lamp'")
                + Rooms.object(
                    "rug",
                    "shape = 'box'; size = [2, 0.02, 2]; position = [1.5, 0, 0]; material = 'terracotta'")
                + Rooms.object(
                    "ball",
                    "shape = 'sphere'; size = [0.8, 0.8, 0.8]; position = [1.8, 0, -0.7]; material = 'walls'"));
    View view = new View(new Vec3(0.4, 1.4, 1.2), new Vec3(2.4, 0.8, -1), 70);
    FloatImage truth =
        Rooms.draw(level, view, 32, "lighting=reference", "shading=lambert", "samples=1024");
    assertThat(
            Rooms.patchErrors(
                    Rooms.draw(
                        level, view, 32, "lighting=lightmap", "lightmap.size=256", "samples=16"),
                    truth)
                .getAverage())
        .isLessThan(0.03);
    assertThat(
            Rooms.meanIn(
                level, view, 32, "lighting=lightmap", "lightmap.size=64", "lightmap.bounces=0"))
        .isLessThan(0.02 * Rooms.mean(truth));
  }

  @Test
  @EnabledIfSystemProperty(named = "conformance.dir", matches = ".+")
  void theTwoBlocksRoomIsAsCyclesHasIt() {
    Path room = Path.of(System.getProperty("conformance.dir"), "room");
    Level level =
        new SceneReader(unused -> {}).open(room.resolve("two-blocks.obj").toString()).level();
    Bitmap file = SceneReader.image(room.resolve("two-blocks.pfm").toString());
    FloatImage cycles = new FloatImage(128, 128);
    IntStream.range(0, 128 * 128)
        .forEach(i -> cycles.setColour(i % 128, i / 128, file.colour(i % 128, i / 128)));
    View view = new View(new Vec3(0, 1, 3.2), new Vec3(0, 1, 0), 45);
    assertThat(
            Rooms.patchErrors(
                    Rooms.draw(
                        level,
                        view,
                        128,
                        "stage=none",
                        "tonemap=none",
                        "lighting=lightmap",
                        "samples=16"),
                    cycles)
                .getAverage())
        .isLessThan(0.03);
    assertThat(
            Rooms.patchErrors(
                    Rooms.draw(
                        level, view, 128, "stage=none", "tonemap=none", "lighting=reference"),
                    cycles)
                .getAverage())
        .isLessThan(0.02);
  }

  @Test
  void aTexturesColourBleedsAndGreyTakesItAway() {
    Fixtures.png(folder.resolve("red.png"), Fixtures.image(2, 2, (x, y) -> 0xff0000));
    Level level =
        level(
            Rooms.WHITE
                + Rooms.FLOOR
                + Rooms.object("wall", "shape = 'panel'; size = [6, 6, 0]; material = 'red.png'")
                + Rooms.SUN.replace("0, -1, 0", "0, 0, -1"));
    Rgb bled =
        Rooms.draw(
                level,
                Rooms.down(0, 0.3, 0.1),
                1,
                "lighting=lightmap",
                "lightmap.size=128",
                "lightmap.bounces=1")
            .colour(0, 0);
    // Beside its foot a wall fills nearly half of the sky.
    assertThat(bled.r()).isBetween(0.42f, 0.5f);
    assertThat(bled.g()).isLessThan(1e-3f);
    Rgb grey =
        Rooms.draw(
                level,
                Rooms.down(0, 0.3, 0.1),
                1,
                "lighting=lightmap",
                "lightmap.size=128",
                "lightmap.bounces=1",
                "lightmap.colour=off")
            .colour(0, 0);
    assertThat(grey.g()).isCloseTo(0.2126f * bled.r(), within(1e-3f)).isEqualTo(grey.r());
  }

  @Test
  void lightPassesThroughACutOut() {
    Bitmap half = Fixtures.image(64, 64, (x, y) -> 0);
    IntStream.range(0, 32 * 64).forEach(i -> half.setArgb(i % 32, i / 32, 0));
    Fixtures.write(folder.resolve("half.png"), StillFormat.PNG.encode(half));
    Level level =
        level(
            Rooms.WHITE
                + Rooms.FLOOR
                + Rooms.object(
                    "roof",
                    "shape = 'plane'; size = [4, 0, 4]; position = [0, 1, 0]; material = 'half.png'; settings.alpha = 'cutout'")
                + Rooms.SUN);
    assertThat(Rooms.bakedAt(level, -1, 0)).isCloseTo(1, within(0.01));
    assertThat(Rooms.bakedAt(level, 1, 0)).isLessThan(0.01);
    assertThat(Rooms.bakedAt(level, 1, 0, "lightmap.shadows=off")).isCloseTo(1, within(0.01));
  }

  @Test
  void texelsBuriedInABlockLeakNoDarknessAndSeparateFloorsShowNoSeam() {
    String black = "materials.black.colour = '#000000'\n";
    Level level =
        level(
            Rooms.WHITE
                + black
                + Rooms.FLOOR
                + Rooms.object(
                    "block",
                    "shape = 'box'; size = [2, 1, 2]; position = [0, -0.2, 0]; rotation = [0, 20, 0]; material = 'black'")
                + Rooms.SUN
                + "angle = 0\n");
    float[] floor =
        Rooms.draw(
                level,
                new View(new Vec3(0, 3, 0), Vec3.ZERO, 50, Optional.of(new Vec2(4, 4)), 0),
                64,
                "lighting=lightmap",
                "lightmap.size=64")
            .floats();
    assertThat(
            IntStream.range(0, 64 * 64)
                .filter(i -> floor[4 * i] > 0)
                .mapToDouble(i -> floor[4 * i])
                .min()
                .orElseThrow())
        .isGreaterThan(0.93);

    Level halves =
        level(
            Rooms.WHITE
                + Rooms.object(
                    "left",
                    "shape = 'plane'; size = [2, 0, 3]; position = [-1, 0, 0]; material = 'walls'")
                + Rooms.object(
                    "right",
                    "shape = 'plane'; size = [2, 0, 2.3]; position = [1, 0, 0]; lightmap = 0.6; material = 'walls'")
                + "[[lights]]\ntype = 'point'\nposition = [0.5, 1, 0]\n");
    for (double z : new double[] {-0.6, 0, 0.35}) {
      assertThat(Rooms.bakedAt(halves, -0.002, z, "lightmap.filter=bilinear"))
          .isCloseTo(
              Rooms.bakedAt(halves, 0.002, z, "lightmap.filter=bilinear"), withinPercentage(1));
    }
  }

  @Test
  void aWallsFootUnderAFloorThatIsOnlyASheetLeaksNoDarkness() {
    Level level =
        Fixtures.level(
            folder,
            "ambient.intensity = 1\nsettings.tonemap = 'none'\n"
                + Rooms.WHITE
                + Rooms.FLOOR
                + Rooms.object(
                    "ground", "shape = 'box'; size = [6, 1, 6]; position = [0, -1.02, 0]")
                + Rooms.object(
                    "wall",
                    "shape = 'box'; size = [2, 1, 0.5]; position = [0, -0.02, 0]; material = 'walls'"));
    assertThat(
            Rooms.meanIn(
                level,
                new View(new Vec3(0, 0.3, 2), new Vec3(0, 0.02, 0.25), 0.2),
                1,
                "lighting=lightmap",
                "lightmap.size=128"))
        .isCloseTo(1, within(0.05));
  }

  @Test
  void degenerateAndDuplicateFacesChangeNothing() {
    Fixtures.write(
        folder.resolve("floor.obj"),
        "v -3 0 3\nv 3 0 3\nv 3 0 -3\nv -3 0 -3\nv 0 0 3\nvt 0 0\n"
            + "f 1 2 3 4\nf 1 2 3 4\nf 4 3 2 1\nf 1 5 2\nf 1 1 3\n".replaceAll("\\d", "$0/1"));
    Level level =
        level(
            Rooms.WHITE
                + Rooms.object("floor", "model = 'floor.obj'; material = 'walls'")
                + Rooms.SUN);
    float[] floor =
        Rooms.draw(level, Rooms.down(0, 0, 5.9), 32, "lighting=lightmap", "lightmap.size=64")
            .floats();
    assertThat(IntStream.range(0, 32 * 32).mapToDouble(i -> floor[4 * i]).boxed())
        .allSatisfy(light -> assertThat(light).isCloseTo(1, within(0.01)));
  }

  /**
   * From a point to a parallel rectangle 1.5 above it, with one corner overhead (Howell's case
   * B-3).
   */
  private static double cornerFactor(double width, double depth) {
    double a = Math.hypot(width, 1.5);
    double b = Math.hypot(depth, 1.5);
    return (width / a * Math.atan(depth / a) + depth / b * Math.atan(width / b)) / (2 * Math.PI);
  }

  private Level furnace(int colour) {
    return level(
        "materials.walls = { colour = '#%06x', emission = '#ffffff' }\n".formatted(colour)
            + Rooms.closedBox(2, 2, 2));
  }

  private Level level(String toml) {
    return Fixtures.level(folder, Rooms.DARK + toml);
  }
}
