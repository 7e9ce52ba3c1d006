package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Rays;
import org.texelarium.testing.TestGpu;

/** Every shadow method against rays from the floor to the light, which are worked out here. */
class CastShadowsTest {
  private static final FrameSize SIZE = new FrameSize(120, 90);
  private static final View OUTSIDE = new View(new Vec3(2.5, 5, 4), new Vec3(0.6, 0, 0.2), 36);

  /** Under the box, in its shadow. */
  private static final View INSIDE =
      new View(new Vec3(0.25, 1.1, 0.15), new Vec3(0.5, 0, 0.1), 115);

  private static final Vec3 LAMP = new Vec3(-1.2, 5, -0.6);
  private static final Vec3 HALF = new Vec3(0.6, 0.2, 0.5);
  private static final Vec3 CENTRE = new Vec3(0, 1.6, 0);
  private static final double TURN = 25;

  private static final String FLOOR =
      """
      settings.shading = "lambert"
      ambient.intensity = 0
      materials.white.colour = "#ffffff"
      [[objects]]
      name = "floor"
      shape = "plane"
      size = [24, 0, 24]
      material = "white"
      """;
  private static final String BOX =
      """
      [[objects]]
      name = "box"
      shape = "box"
      size = [1.2, 0.4, 1]
      position = [0, 1.4, 0]
      rotation = [0, 25, 0]
      """;

  enum Source {
    SUN("type = 'sun'\ndirection = [1.2, -5, 0.6]\nangle = 0"),
    POINT("type = 'point'\nposition = [-1.2, 5, -0.6]"),
    SPOT("type = 'spot'\nposition = [-1.2, 5, -0.6]\ndirection = [1.2, -5, 0.6]\nouter = 50");

    private final String toml;

    Source(String keys) {
      toml = "[[lights]]\n" + keys + "\n";
    }

    Vec3 seenFrom(Vec3 point) {
      return this == SUN ? LAMP : LAMP.minus(point);
    }
  }

  @TempDir Path folder;

  static Stream<Arguments> methodsAndLights() {
    return Stream.of(
            "planar",
            "map",
            "map shadows.filter=hard",
            "map shadows.filter=pcss",
            "volume",
            "volume shadows.extrude=triangles",
            "reference")
        .flatMap(method -> Stream.of(Source.values()).map(source -> Arguments.of(method, source)));
  }

  @ParameterizedTest
  @MethodSource("methodsAndLights")
  void aFloatingBoxCastsItsAnalyticShadowSeenFromOutsideAndInside(String method, Source source) {
    Level level = Fixtures.level(folder, FLOOR + BOX + source.toml);
    assertThat(meetsBox(INSIDE.position(), source.seenFrom(INSIDE.position()))).isTrue();
    assertThat(overlap(level, source, OUTSIDE, "shadows=" + method)).isGreaterThan(0.97);
    assertThat(overlap(level, source, INSIDE, "shadows=" + method)).isGreaterThan(0.97);
  }

  @ParameterizedTest
  @EnumSource(Source.class)
  void volumesHoldInAParallelViewFromOutsideAndInside(Source source) {
    Level level = Fixtures.level(folder, FLOOR + BOX + source.toml);
    for (Vec3 eye : List.of(new Vec3(0.3, 1, 0), new Vec3(4, 3, 2), new Vec3(-4, 3, 2))) {
      View view = new View(eye, new Vec3(0.3, 0, 0), 50, Optional.of(new Vec2(3.2, 2.4)), 0);
      BitSet drawn = shaded(level, view, "shadows=volume");
      BitSet exact = new BitSet();
      for (int i = 0; i < SIZE.width() * SIZE.height(); i++) {
        Vec3 from =
            eye.plus(view.right().times(3.2 * ((i % SIZE.width() + 0.5) / SIZE.width() - 0.5)))
                .plus(
                    view.up()
                        .times(
                            2.4 * ((Math.floorDiv(i, SIZE.width()) + 0.5) / SIZE.height() - 0.5)));
        Vec3 ground = from.minus(view.direction().times(from.y() / view.direction().y()));
        boolean floor = !meetsBox(from, view.direction());
        exact.set(i, floor && meetsBox(ground, source.seenFrom(ground)));
        drawn.set(i, floor && drawn.get(i));
      }
      assertThat(overlap(drawn, exact)).as("from %s", eye).isGreaterThan(0.97);
    }
  }

  @ParameterizedTest
  @EnumSource(Source.class)
  void depthPassHoldsOutsideAShadowAndBreaksInsideOne(Source source) {
    Level level = Fixtures.level(folder, FLOOR + BOX + source.toml);
    assertThat(overlap(level, source, OUTSIDE, "shadows=volume shadows.count=depth-pass"))
        .isGreaterThan(0.97);
    assertThat(overlap(level, source, INSIDE, "shadows=volume shadows.count=depth-pass"))
        .isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f 1 2 3 4\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7",
        "f 1 2 3 4\nf 4 3 2 1\nf 1 2 3 4\nf 1 2 7 8\nf 5 6 7 8\nf 2 3 7 6\nf 1 2 6 5\nf 3 4 8 7"
      })
  void anOpenOrNonManifoldBoxCastsTheSameVolume(String faces) {
    String corners =
        Stream.of(-1, 1)
            .flatMap(
                y ->
                    Stream.of(
                        new Vec3(-1, y, -1),
                        new Vec3(1, y, -1),
                        new Vec3(1, y, 1),
                        new Vec3(-1, y, 1)))
            .map(
                sign ->
                    "v %s %s %s\n"
                        .formatted(sign.x() * HALF.x(), sign.y() * HALF.y(), sign.z() * HALF.z()))
            .collect(Collectors.joining());
    Fixtures.write(
        folder.resolve("box.obj"), corners + "vt 0 0\n" + faces.replaceAll("\\d", "$0/1"));
    for (Source source : List.of(Source.SUN, Source.POINT)) {
      Level level =
          Fixtures.level(
              folder,
              FLOOR
                  + "[[objects]]\nname = 'box'\nmodel = 'box.obj'\nposition = [0, 1.6, 0]\nrotation = [0, 25, 0]\n"
                  + source.toml);
      assertThat(overlap(level, source, OUTSIDE, "shadows=volume")).isGreaterThan(0.97);
      assertThat(overlap(level, source, INSIDE, "shadows=volume")).isGreaterThan(0.97);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar", "map", "volume", "reference"})
  void aShadowTakesAwayItsOwnLightAloneAndOnlyOnce(String method) {
    List<Vec3> lamps =
        List.of(new Vec3(-4, 4, 0), new Vec3(4, 4, 0), new Vec3(0, 4, -4), new Vec3(0, 4, 4));
    List<Rgb> colours = Stream.of(0xff0000, 0x0000ff, 0x00ff00, 0xffffff).map(Rgb::hex).toList();
    String lights =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    "[[lights]]\ntype = 'point'\nposition = [%s, 4, %s]\ncolour = '%s'\nintensity = 60\n"
                        .formatted(
                            lamps.get(i).x(),
                            lamps.get(i).z(),
                            List.of("#ff0000", "#0000ff", "#00ff00", "#ffffff").get(i)))
            .collect(Collectors.joining());
    // The second box is inside the first, so that two shadows overlap.
    Level level =
        Fixtures.level(
            folder,
            FLOOR.replace("intensity = 0", "intensity = 0.1")
                + BOX
                + BOX.replace("name = \"box\"", "name = \"core\"\nscale = 0.5")
                + lights);
    for (int blocked = 0; blocked < 4; blocked++) {
      Vec3 lamp = lamps.get(blocked);
      Vec3 spot = lamp.plus(CENTRE.minus(lamp).times(lamp.y() / (lamp.y() - CENTRE.y())));
      Rgb expected = Rgb.WHITE.times(0.1);
      for (int i = 0; i < 4; i++) {
        expected =
            i == blocked
                ? expected
                : expected.plus(
                    colours
                        .get(i)
                        .times(60 * 4 / Math.pow(lamps.get(i).minus(spot).length(), 3) / Math.PI));
      }
      Rgb seen =
          draw(
                  level,
                  new View(spot.plus(new Vec3(0, 1, 0.01)), spot, 1),
                  new FrameSize(3, 3),
                  "shadows=" + method)
              .colour(1, 1);
      for (int channel = 0; channel < 3; channel++) {
        assertThat(seen.get(channel))
            .as("lamp %d", blocked)
            .isCloseTo(expected.get(channel), within(0.003f));
      }
    }
  }

  @Test
  void nothingAboveALampOrInTheGroundHasAPlanarShadow() {
    Level level =
        Fixtures.level(
            folder,
            FLOOR
                + BOX
                + "[[objects]]\nname = 'mat'\nshape = 'plane'\nmaterial = 'white'\n[[lights]]\ntype = 'point'\nposition = [0.2, 1, 0]\n");
    assertThat(shaded(level, OUTSIDE, "shadows=planar").cardinality()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type = 'sun'\ndirection = [1, -0.05, 0.3]",
        "type = 'sun'\ndirection = [1, -0.4, 0.3]",
        "type = 'point'\nposition = [-6, 0.4, 1]",
        "type = 'spot'\nposition = [-7, 0.6, 0]\ndirection = [1, -0.1, 0]"
      })
  void aLitPlaneHasNoAcneAtGrazingAnglesUntilTheBiasIsTakenAway(String light) {
    Level level = Fixtures.level(folder, FLOOR + "[[lights]]\n" + light + "\n");
    for (String filter : List.of("hard", "pcf", "pcss")) {
      assertThat(dimmed(level, OUTSIDE, "shadows.filter=" + filter, 0.99).cardinality())
          .as(filter)
          .isZero();
    }
    assertThat(
            dimmed(level, OUTSIDE, "shadows.filter=hard shadows.bias=0 shadows.normal-bias=0", 0.5)
                .cardinality())
        .isGreaterThan(SIZE.width() * SIZE.height() / 5);
  }

  @Test
  void tooMuchBiasDetachesAShadowFromItsCaster() {
    Level level =
        Fixtures.level(
            folder,
            FLOOR
                + "[[objects]]\nname = 'wall'\nshape = 'box'\nsize = [0.05, 1, 2]\n[[lights]]\ntype = 'sun'\ndirection = [1, -1, 0]\n");
    View foot = new View(new Vec3(0.5, 0.5, 0), new Vec3(0.05, 0, 0), 1);
    assertThat(shaded(level, foot, "shadows=map").cardinality())
        .isEqualTo(SIZE.width() * SIZE.height());
    assertThat(shaded(level, foot, "shadows.bias=40").cardinality()).isZero();
  }

  @Test
  void aStillShadowsEdgeDoesNotCrawlAsTheCameraMoves() {
    Level level = Fixtures.level(folder, FLOOR.replace("24", "90") + BOX + Source.SUN.toml);
    // Parallel views that are a whole number of pixels apart, and far enough to move the cascades.
    FrameSize size = new FrameSize(240, 240);
    IntFunction<FloatImage> shifted =
        pixels ->
            draw(
                level,
                new View(
                    new Vec3(pixels / 40.0, 1, 0),
                    new Vec3(pixels / 40.0, 0, 0),
                    50,
                    Optional.of(new Vec2(6, 6)),
                    0),
                size,
                "shadows.size=128 shadows.filter=hard");
    FloatImage first = shifted.apply(0);
    for (int pixels : new int[] {1, 7, 33, 52, 70}) {
      FloatImage moved = shifted.apply(pixels);
      assertThat(
              IntStream.range(0, 170 * 240)
                  .filter(
                      i ->
                          Math.abs(
                                  moved.colour(i % 170, i / 170).r()
                                      - first.colour(i % 170 + pixels, i / 170).r())
                              > 0.1)
                  .count())
          .isLessThan(4);
    }
    assertThat(
            IntStream.range(0, 170 * 240)
                .filter(i -> first.colour(70 + i % 170, i / 170).r() == 0)
                .count())
        .isGreaterThan(1500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shadows=reference", "shadows.filter=pcss"})
  void aPenumbraIsAsWideAsTheSunMakesIt(String method) {
    Level level =
        Fixtures.level(
            folder,
            FLOOR
                + "[[objects]]\nname = 'roof'\nshape = 'box'\nsize = [8, 0.01, 8]\nposition = [-4, 3, 0]\n[[lights]]\ntype = 'sun'\ndirection = [0, -1, 0]\nangle = 4\nintensity = 3.14159\n");
    FloatImage seen =
        draw(
            level,
            new View(new Vec3(0, 1, 0), Vec3.ZERO, 50, Optional.of(new Vec2(0.4, 0.4)), 0),
            new FrameSize(40, 40),
            method);
    double radius = 3 * Math.tan(Math.toRadians(2));
    for (int x = 0; x < 40; x++) {
      int column = x;
      // The share of a disc that a straight edge leaves.
      double edge = Math.max(-1, Math.min(1, (x - 19.5) / 100 / radius));
      assertThat(
              IntStream.range(0, 40)
                  .mapToDouble(y -> seen.colour(column, y).r())
                  .average()
                  .orElseThrow())
          .isCloseTo(
              0.5 + (edge * Math.sqrt(1 - edge * edge) + Math.asin(edge)) / Math.PI, within(0.06));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar", "map"})
  void aCutOutCastsItsOwnShape(String method) {
    Level level =
        Fixtures.level(
            folder,
            FLOOR
                + "[[objects]]\nname = 'screen'\nshape = 'plane'\nsize = [1.5, 0, 1.5]\ntile = 5\nposition = [0, 1.6, 0]\nmaterial = 'lattice'\n"
                + Source.SUN.toml);
    assertThat(
            overlap(
                shaded(level, INSIDE, "shadows=" + method),
                shaded(level, INSIDE, "shadows=reference")))
        .isGreaterThan(0.85);
    assertThat(shaded(level, INSIDE, "shadows=" + method).cardinality())
        .isLessThan(shaded(level, INSIDE, "alpha=opaque shadows=" + method).cardinality() / 2);
  }

  @Test
  void aMapIsDrawnAgainOnlyWhenItsLightOrACasterInItMoves() {
    String swinging =
        "[[lights]]\ntype = 'spot'\nposition = [9, 3, 9]\ndirection = [0, -1, 0]\nslide = { by = [1, 0, 0], seconds = 4 }\n";
    String still = "[[lights]]\ntype = 'spot'\nposition = [-9, 3, -9]\ndirection = [0, -1, 0]\n";
    Level level =
        Fixtures.level(
            folder,
            FLOOR
                + BOX
                + "slide = { by = [0.2, 0, 0], seconds = 4 }\n"
                + Source.POINT.toml
                + swinging
                + still);
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      BiFunction<View, Double, List<Integer>> tilesAfter =
          (view, time) -> {
            compositor.draw(Frame.single(Look.EMPTY, view, SIZE).at(time), RenderMode.COMPLETE);
            return compositor.shadowMaps(0).stream().map(ShadowMap::tilesDrawn).toList();
          };
      assertThat(tilesAfter.apply(OUTSIDE, 0.0)).containsExactly(6, 1, 1);
      assertThat(tilesAfter.apply(INSIDE, 0.0)).containsExactly(6, 1, 1);
      assertThat(tilesAfter.apply(INSIDE, 1.0)).containsExactly(7, 2, 1);
    }
  }

  @ParameterizedTest
  @EnumSource(Source.class)
  void noShadowIsSeenFromTheLight(Source source) {
    Level level = Fixtures.level(folder, FLOOR + BOX + source.toml);
    View eye =
        new View(
            LAMP,
            Vec3.ZERO,
            40,
            Optional.of(new Vec2(4, 3)).filter(unused -> source == Source.SUN),
            0);
    assertThat(shaded(level, eye, "shadows=map").cardinality())
        .isLessThan(shaded(level, OUTSIDE, "shadows=map").cardinality() / 50);
  }

  /** Intersection over union, among the pixels that show the floor. */
  private static double overlap(Level level, Source source, View view, String settings) {
    BitSet drawn = shaded(level, view, settings);
    BitSet exact = new BitSet();
    for (int i = 0; i < SIZE.width() * SIZE.height(); i++) {
      double x = i % SIZE.width() + 0.5;
      double y = Math.floorDiv(i, SIZE.width()) + 0.5;
      Vec3 ground = Rays.onGround(view, SIZE, x, y);
      boolean floor = !meetsBox(view.position(), Rays.through(view, SIZE, x, y));
      exact.set(i, floor && meetsBox(ground, source.seenFrom(ground)));
      drawn.set(i, floor && drawn.get(i));
    }
    assertThat(exact.cardinality()).isBetween(350, SIZE.width() * SIZE.height() * 3 / 4);
    return overlap(drawn, exact);
  }

  private static double overlap(BitSet first, BitSet second) {
    assertThat(second.cardinality()).isPositive();
    double both = first.stream().filter(second::get).count();
    return both / (first.cardinality() + second.cardinality() - both);
  }

  private static boolean meetsBox(Vec3 from, Vec3 along) {
    Vec3 origin = from.minus(CENTRE).turned(Vec3.Y, -TURN);
    Vec3 direction = along.turned(Vec3.Y, -TURN);
    double enter = 0;
    double leave = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double low = (-HALF.get(axis) - origin.get(axis)) / direction.get(axis);
      double high = (HALF.get(axis) - origin.get(axis)) / direction.get(axis);
      enter = Math.max(enter, Math.min(low, high));
      leave = Math.min(leave, Math.max(low, high));
    }
    return enter < leave;
  }

  private static BitSet shaded(Level level, View view, String settings) {
    return dimmed(level, view, settings, 0.5);
  }

  /** The pixels that have less than a share of the light that they have without shadows. */
  private static BitSet dimmed(Level level, View view, String settings, double share) {
    FloatImage with = draw(level, view, SIZE, settings);
    FloatImage without = draw(level, view, SIZE, settings + " shadows=none");
    BitSet dark = new BitSet();
    for (int i = 0; i < SIZE.width() * SIZE.height(); i++) {
      dark.set(i, with.floats()[4 * i] < share * without.floats()[4 * i]);
    }
    return dark;
  }

  private static FloatImage draw(Level level, View view, FrameSize size, String settings) {
    return TestGpu.radiance(
        level, Frame.single(Look.parse(("tonemap=none " + settings).split(" ", -1)), view, size));
  }
}
