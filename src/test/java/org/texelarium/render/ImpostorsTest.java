package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.compare.Frame;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

/** One plant under each technique, against geometry and against its own mesh, before a blue sky. */
class ImpostorsTest {
  private static final int SIDE = 96;
  private static final String STAGE =
      """
      settings = { shading = "unlit", tonemap = "none", samples = 1 }
      sky = { zenith = "#0000ff", horizon = "#0000ff" }
      ambient.intensity = 0.1
      lights = [{ type = "sun", direction = [0, -1, 0], intensity = 3 }]
      objects = [{ name = "speck", shape = "box", size = [0.001, 0.001, 0.001] }]
      specimens = [{ plant = "subject" }]
      """;

  @TempDir Path folder;

  @Test
  void eachQuadShowsTheAreaThatItsTurningLeavesIt() {
    Level level = modelled("v -1 0 0\nv 1 0 0\nv 1 4 0\nv -1 4 0\nusemtl 0\nf 1 2 3 4\n");
    Random random = new Random(8);
    for (int i = 0; i < 10; i++) {
      Vec3 toEye =
          i == 0
              ? Vec3.Y
              : new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                  .unit();
      Map<String, Double> cosines =
          Map.of(
              "spherical",
              1.0,
              "axial",
              Math.hypot(toEye.x(), toEye.z()),
              "fixed",
              Math.abs(toEye.z()));
      cosines.forEach(
          (technique, cosine) ->
              assertThat(25 * covered(draw(level, toEye, 2, 5, SIDE, "impostors=" + technique)))
                  .as("%s from %s", technique, toEye)
                  .isCloseTo(8 * cosine, within(0.25)));
    }
  }

  @Test
  void crossedQuadsShowTheFrontAndTheSide() {
    Level level = prism();
    assertThat(faceAtCentre(draw(level, Vec3.Z, 1, 3, 49, "impostors=crossed"))).isZero();
    assertThat(faceAtCentre(draw(level, Vec3.X, 1, 3, 49, "impostors=crossed"))).isEqualTo(2);
    assertThat(covered(draw(level, Vec3.X, 1, 3, 8, "impostors=fixed"))).isZero();
  }

  @Test
  void theViewIsChosenByTheAngle() {
    Level level = prism();
    for (int degrees = -176; degrees < 180; degrees += 23) {
      Vec3 toEye =
          new Vec3(Math.sin(Math.toRadians(degrees)), 0, Math.cos(Math.toRadians(degrees)));
      FloatImage seen = draw(level, toEye, 1, 3, 49, "impostors=views");
      int expected = Math.floorMod(Math.round(degrees / 45f), 8);
      assertThat(faceAtCentre(seen)).as("at %d degrees", degrees).isEqualTo(expected);
      // That face is seen square on, with a neighbour each side, as the mesh would not show it.
      assertThat(seen.colour(20, 24).r()).isCloseTo(seen.colour(28, 24).r(), within(0.02f));
      assertThat(faceAtCentre(draw(level, toEye, 1, 3, 49, "impostors=axial"))).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"oak", "spruce", "birch"})
  void fromAboveTheOctahedralImpostorIsNearerTheMeshThanTheAxial(String species) {
    Level level = tree(species);
    for (Vec3 toEye : List.of(new Vec3(0.5, 0.6, 0.4).unit(), new Vec3(-0.2, 0.9, -0.5).unit())) {
      FloatImage mesh = draw(level, toEye, 5, 12, SIDE, "impostors=reference", "samples=16");
      FloatImage octahedral = draw(level, toEye, 5, 12, SIDE, "impostors=octahedral", "samples=16");
      assertThat(overlap(mesh, octahedral)).isGreaterThan(0.85);
      assertThat(distance(mesh, octahedral))
          .isLessThan(
              0.6
                  * distance(
                      mesh, draw(level, toEye, 5, 12, SIDE, "impostors=axial", "samples=16")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "oak, axial",
    "spruce, axial",
    "birch, axial",
    "oak, octahedral",
    "spruce, octahedral",
    "birch, octahedral"
  })
  void aTreeDoesNotThinOrSwellDownTheMipChain(String species, String technique) {
    Level level = tree(species);
    Vec3 toEye = new Vec3(0.3, 0.2, 1).unit();
    double near = covered(draw(level, toEye, 5, 12, 256, "impostors=" + technique));
    assertThat(near).isBetween(0.01, 1.0);
    for (int side = 128; side >= 8; side /= 2) {
      assertThat(
              covered(
                  draw(
                      level,
                      toEye,
                      5,
                      12,
                      side,
                      "impostors=" + technique,
                      "samples=" + Math.max(1, 512 / side))))
          .as("%d pixels", side)
          .isCloseTo(near, withinPercentage(10));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"axial", "octahedral"})
  void anEdgeHasTheColourOfWhatItIsTheEdgeOf(String technique) {
    Level level = modelled("v -1 0 0\nv 1 0 0\nv 0 4 0\nv 0 0 1\nusemtl 7\nf 1 2 3\nf 1 4 3\n");
    for (int side : new int[] {12, 40, 400}) {
      float[] seen =
          draw(level, new Vec3(0.3, 0.3, 1).unit(), 2, 5, side, "impostors=" + technique).floats();
      assertThat(
              IntStream.range(0, side * side)
                  .filter(i -> seen[4 * i + 2] < 0.5)
                  .mapToObj(i -> seen[4 * i]))
          .isNotEmpty()
          .allSatisfy(red -> assertThat(red).isCloseTo(0.8f, within(0.01f)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"views", "octahedral"})
  void anImpostorFollowsTheSunAsItsMeshDoes(String technique) {
    Level level = tree("oak");
    ToDoubleBiFunction<String, Integer> rightOverLeft =
        (impostors, hour) -> {
          FloatImage seen = matteFromTheFront(level, "sun.hour=" + hour, "impostors=" + impostors);
          IntToDoubleFunction green =
              half ->
                  IntStream.range(0, SIDE * SIDE / 2)
                      .mapToObj(i -> seen.colour(half * SIDE / 2 + i / SIDE, i % SIDE))
                      .filter(colour -> colour.b() < colour.g())
                      .mapToDouble(Rgb::g)
                      .average()
                      .orElseThrow();
          return green.applyAsDouble(1) / green.applyAsDouble(0);
        };
    assertThat(rightOverLeft.applyAsDouble(technique, 8))
        .isGreaterThan(1.5)
        .isCloseTo(rightOverLeft.applyAsDouble("reference", 8), withinPercentage(30));
    assertThat(rightOverLeft.applyAsDouble(technique, 16))
        .isLessThan(0.67)
        .isCloseTo(rightOverLeft.applyAsDouble("reference", 16), withinPercentage(30));
  }

  @Test
  void aPlantTakesShadowsByTheFilterThatIsSet() {
    Level level = tree("oak");
    Function<String, FloatImage> under =
        filter ->
            matteFromTheFront(
                level, "impostors=reference", "shadows.size=64", "shadows.filter=" + filter);

    assertThat(under.apply("hard").floats())
        .isEqualTo(under.apply("hard").floats())
        .isNotEqualTo(under.apply("pcf").floats());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "octahedral", "reference"})
  void aPlantsShadowHasItsArea(String technique) {
    Level level =
        prism(
            STAGE
                .replace(
                    "size = [0.001, 0.001, 0.001]",
                    "size = [20, 0.01, 20], position = [0, -6, 0], shadow = false")
                .replace("[0, -1, 0]", "[1, -1, 0]"));
    FloatImage floor =
        TestGpu.radiance(
            level,
            Frame.single(
                Look.parse("shading=lambert", "impostors=" + technique),
                new View(
                    new Vec3(7, -5, 0), new Vec3(7, -6, 0), 50, Optional.of(new Vec2(6, 6)), 0),
                new FrameSize(SIDE, SIDE)));
    // The prism is open, so the sun sees its sides alone: its footprint swept along its height,
    // less what shines through.
    assertThat(
            36.0
                * IntStream.range(0, SIDE * SIDE).filter(i -> floor.floats()[4 * i] < 0.2).count()
                / (SIDE * SIDE))
        .isCloseTo(2 * Math.sqrt(2) + 2 * 2 * Math.cos(Math.PI / 8), withinPercentage(10));
  }

  @Test
  void aMeshFadesIntoItsImpostorWithNoHoles() {
    Level level = prism();
    for (double away = 30; away <= 42; away += 2) {
      FloatImage seen =
          TestGpu.radiance(
              level,
              Frame.single(
                  Look.EMPTY,
                  new View(new Vec3(0, 1, away), new Vec3(0, 1, 0), 1.5),
                  new FrameSize(32, 32)));
      assertThat(covered(seen)).isCloseTo(1, within(1e-3));
    }
  }

  /** Eight upright faces, each as red as its number. */
  private Level prism() {
    return prism(STAGE);
  }

  private Level prism(String stage) {
    return modelled(
        stage,
        IntStream.range(0, 8)
            .mapToObj(
                face ->
                    Stream.of(new Vec2(-1, 0), new Vec2(1, 0), new Vec2(1, 2), new Vec2(-1, 2))
                            .map(
                                corner ->
                                    "v %.6f %s %.6f\n"
                                        .formatted(
                                            Math.sin(Math.PI / 8 * (2 * face + corner.x())),
                                            corner.y(),
                                            Math.cos(Math.PI / 8 * (2 * face + corner.x()))))
                            .collect(Collectors.joining())
                        + "usemtl "
                        + face
                        + "\nf -4 -3 -2 -1\n")
            .collect(Collectors.joining()));
  }

  private Level modelled(String obj) {
    return modelled(STAGE, obj);
  }

  private Level modelled(String stage, String obj) {
    Fixtures.write(
        folder.resolve("a.mtl"),
        IntStream.range(0, 8)
            .mapToObj(i -> "newmtl %d\nKd 0.%d 0 0\n".formatted(i, i + 1))
            .collect(Collectors.joining()));
    Fixtures.write(folder.resolve("a.obj"), "mtllib a.mtl\n" + obj);
    return new SceneReader(unused -> {})
        .open(
            Fixtures.write(
                    folder.resolve("level.toml"),
                    "format = 1\n" + stage + "plants.subject.model = 'a.obj'\n")
                .toString())
        .level();
  }

  private Level tree(String species) {
    return Fixtures.level(
        folder, STAGE + "plants.subject = { tree = '" + species + "', height = 10 }\n");
  }

  /** From far off, so many metres across, at a point so high. */
  private static FloatImage draw(
      Level level, Vec3 toEye, double height, double metres, int side, String... settings) {
    Vec3 target = new Vec3(0, height, 0);
    return TestGpu.radiance(
        level,
        Frame.single(
            Look.parse(settings),
            new View(
                target.plus(toEye.times(25 * metres)), target, Math.toDegrees(2 * Math.atan(0.02))),
            new FrameSize(side, side)));
  }

  private static int faceAtCentre(FloatImage image) {
    return Math.round(10 * image.colour(image.width() / 2, image.height() / 2).r()) - 1;
  }

  private static DoubleStream cover(FloatImage image) {
    return IntStream.range(0, image.width() * image.height())
        .mapToDouble(i -> 1 - image.floats()[4 * i + 2]);
  }

  private static double covered(FloatImage image) {
    return cover(image).average().orElseThrow();
  }

  private static double overlap(FloatImage first, FloatImage second) {
    double[] a = cover(first).toArray();
    double[] b = cover(second).toArray();
    return IntStream.range(0, a.length).filter(i -> Math.min(a[i], b[i]) > 0.5).count()
        / (double) IntStream.range(0, a.length).filter(i -> Math.max(a[i], b[i]) > 0.5).count();
  }

  private static double distance(FloatImage first, FloatImage second) {
    return IntStream.range(0, first.floats().length)
        .mapToDouble(i -> Math.abs(first.floats()[i] - second.floats()[i]))
        .sum();
  }

  private static FloatImage matteFromTheFront(Level level, String... settings) {
    return draw(
        level,
        Vec3.Z,
        5,
        12,
        SIDE,
        Stream.concat(Stream.of("shading=lambert"), Stream.of(settings)).toArray(String[]::new));
  }
}
