package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.texelarium.compare.Frame;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.image.Srgb;
import org.texelarium.mapping.Footprint;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.mapping.TwoStepMapping;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.settings.UvRay;
import org.texelarium.settings.UvSource;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Probed;
import org.texelarium.testing.Rays;
import org.texelarium.testing.TestGpu;

/** The coordinates that the GPU arrives at, and their derivatives, against rays traced in Java. */
class CoordinatesTest {
  private static final FrameSize SIZE = new FrameSize(512, 512);

  @TempDir Path folder;

  static Stream<Arguments> shapesAndRays() {
    return Stream.of(UvSource.values())
        .filter(UvSource::isTwoStep)
        .flatMap(shape -> Stream.of(UvRay.values()).map(ray -> Arguments.of(shape, ray)));
  }

  /**
   * On the sloping face of a gable, which is turned, moved and scaled, and whose centroid is off
   * centre.
   */
  @ParameterizedTest
  @MethodSource("shapesAndRays")
  void twoStepMappingsAndTheirDerivatives(UvSource shape, UvRay ray) {
    Level level =
        Fixtures.level(
            folder,
            """
        objects = [{ name = "a", shape = "gable", size = [2, 1.6, 1.8], position = [1, 2, 3], rotation = [0, -70, 0], scale = 2, material = "checker" }]
        views = [{ name = "a", camera = [2.2, 6, 10], target = [1.3, 3.3, 4], fov = 14 }]
        """);
    SceneObject gable = level.objects().get(0);
    Placement placement = gable.placements().get(0);
    View view = level.tour().spawn().view();
    ProjectionBounds projectionBounds = ProjectionBounds.of(gable.mesh());
    Vec3 eye = placement.unapply(view.position());
    Vec3 normal = new Vec3(1.6, 1, 0).unit();
    BiFunction<Double, Double, Vec2> traced =
        (x, y) -> {
          Vec3 sight =
              placement
                  .unapply(view.position().plus(Rays.through(view, SIZE, x, y)))
                  .minus(eye)
                  .unit();
          Vec3 point = eye.plus(sight.times(Vec3.X.minus(eye).dot(normal) / sight.dot(normal)));
          return new TwoStepMapping(projectionBounds, shape, ray)
              .intersect(point.minus(projectionBounds.centre()), normal, sight)
              .uv();
        };
    try (Probed probed =
        new Probed(level, SIZE, "uv.source=" + shape.key(), "uv.ray=" + ray.key())) {
      for (int[] pixel : new int[][] {{60, 90}, {400, 130}, {130, 430}, {370, 380}}) {
        check(probed, pixel[0], pixel[1], traced);
      }
    }
  }

  @Test
  void perspectiveCorrectCoordinatesAreWhereTheRayLands() {
    Level level = floor();
    try (Probed probed =
        new Probed(level, SIZE, "uv.scale=2x3", "uv.rotation=90", "uv.offset=0.25")) {
      check(
          probed,
          300,
          260,
          (x, y) -> {
            Vec3 point = Rays.onGround(level.tour().spawn().view(), SIZE, x, y);
            return new Vec2(-3 * (0.5 - point.z() / 4) + 0.25, 2 * (0.5 + point.x() / 4) + 0.25);
          });
    }
  }

  @Test
  void affineCoordinatesAreLinearOnTheScreen() {
    Level level = floor();
    // The near right triangle, projected by hand.
    List<Vec2> corners =
        Stream.of(new Vec3(-2, 0, 2), new Vec3(2, 0, 2), new Vec3(2, 0, -2))
            .map(
                corner -> {
                  Vec3 forward = new Vec3(0, -2, -5).unit();
                  Vec3 offset = corner.minus(new Vec3(0, 2, 5));
                  return new Vec2(offset.x(), offset.dot(Vec3.X.cross(forward)))
                      .times(256 / Math.tan(Math.toRadians(35)) / offset.dot(forward))
                      .plus(new Vec2(256, 256));
                })
            .toList();
    Vec2 first = corners.get(1).minus(corners.get(0));
    Vec2 second = corners.get(2).minus(corners.get(1));
    try (Probed probed = new Probed(level, SIZE, "uv.interpolation=affine")) {
      check(
          probed,
          320,
          230,
          (x, y) -> {
            Vec2 offset = new Vec2(x, y).minus(corners.get(0));
            return new Vec2(offset.cross(second), first.cross(offset))
                .times(1 / first.cross(second));
          });
    }
  }

  @ParameterizedTest
  @CsvSource({"trapezoid, 0.6", "panel, 0"})
  void theInverseBilinearMapUndoesTheShapesOwnFormula(String shape, double taper) {
    Level level =
        Fixtures.level(
            folder,
            """
        objects = [{ name = "a", shape = "%s", size = [2, 2, 0], material = "checker" }]
        views = [{ name = "a", camera = [0, 1, 1], target = [0, 1, 0], fov = 90 }]
        """
                .formatted(shape));
    try (Probed probed = new Probed(level, SIZE, "uv.interpolation=bilinear-quad")) {
      for (int[] pixel : new int[][] {{100, 60}, {330, 250}, {220, 470}}) {
        check(
            probed,
            pixel[0],
            pixel[1],
            (x, y) -> new Vec2(0.5 + (x / 512 - 0.5) / (1 - taper * y / 512), y / 512));
      }
    }
  }

  /** An irregular quad listed as a fan, as model files have them. */
  @Test
  void theInverseBilinearMapSolvesAQuadWithNoParallelSides() {
    List<Vec2> quad =
        List.of(new Vec2(-0.9, -0.8), new Vec2(0.7, -0.5), new Vec2(0.9, 0.9), new Vec2(-0.3, 0.4));
    String obj =
        quad.stream()
                .map(corner -> "v " + corner.x() + " " + corner.y() + " 0\n")
                .collect(Collectors.joining())
            + "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n";
    Level level = Fixtures.open(Fixtures.write(folder.resolve("a.obj"), obj)).level();
    try (Probed probed =
        new Probed(
            level,
            Frame.single(
                Look.parse("uv.interpolation=bilinear-quad"),
                new View(Vec3.Z, Vec3.ZERO, 90),
                SIZE))) {
      for (int[] pixel : new int[][] {{150, 150}, {400, 200}, {300, 350}}) {
        Vec2 uv = probed.at(pixel[0], pixel[1]).footprint().uv();
        Vec2 forward =
            quad.get(0)
                .times((1 - uv.x()) * (1 - uv.y()))
                .plus(quad.get(1).times(uv.x() * (1 - uv.y())))
                .plus(quad.get(2).times(uv.x() * uv.y()))
                .plus(quad.get(3).times((1 - uv.x()) * uv.y()));
        assertThat(
                forward
                    .minus(new Vec2((pixel[0] + 0.5) / 256 - 1, (pixel[1] + 0.5) / 256 - 1))
                    .length())
            .isLessThan(1e-4);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cylinder, shape-normal",
    "sphere, shape-normal",
    "sphere, object-normal",
    "box, centroid",
    "box, shape-normal"
  })
  void perPixelNoSeamLeavesALineOfAnotherLevel(String shape, String ray) {
    // From behind and to one side: the round seam and a box's edge both cross the row.
    Level level =
        Fixtures.level(
            folder,
            """
        objects = [{ name = "a", shape = "sphere", size = [2, 2, 2], material = "chart" }]
        views = [{ name = "a", camera = [2.1, 1.2, -6], target = [0, 1.1, 0], fov = 11 }]
        """);
    assertThat(sharpestSpike(level, "uv.source=" + shape, "uv.ray=" + ray)).isLessThan(0.25);
    assertThat(sharpestSpike(level, "uv.source=" + shape, "uv.ray=" + ray, "uv.computed=vertex"))
        .isGreaterThan(1.5);
  }

  @Test
  void triplanarBlendsThreeProjectionsByTheNormal() {
    Fixtures.png(
        folder.resolve("a.png"),
        Fixtures.image(
            64,
            64,
            (x, y) -> Srgb.toByte((x + 0.5f) / 64) << 16 | Srgb.toByte((y + 0.5f) / 64) << 8));
    Level level =
        Fixtures.level(
            folder,
            """
        objects = [{ name = "a", shape = "gable", size = [2, 2, 2], material = "a.png" }]
        views = [{ name = "a", camera = [4.6, 2.8, 0.4], target = [0.6, 0.8, 0.4] }]
        """);
    // The point is (0.6, -0.2, 0.4) from the centre; the normal (2, 1, 0) weighs x 16 to 1 against
    // y.
    Rgb colour =
        TestGpu.radiance(level, 63, 63, "uv.source=triplanar", "shading=unlit").colour(31, 31);
    assertThat(new float[] {colour.r(), colour.g()})
        .containsExactly(
            new float[] {(16 * 0.3f + 0.8f) / 17, (16 * 0.4f + 0.3f) / 17}, within(0.005f));
  }

  @Test
  void theGhostIsDrawnOnTheIntermediateShape() {
    Level level =
        Fixtures.level(
            folder,
            """
        ambient = {}
        objects = [{ name = "a", shape = "box", size = [2, 2, 2], position = [0, -1, 0] }]
        views = [{ name = "a", camera = [0, 0, 40], target = [0, 0, 0], fov = 5.725 }]
        """);
    // The frame is four units wide, so the sphere round the cube reaches √3 / 2 of the way out.
    FloatImage ghost = TestGpu.radiance(level, 200, 200, "uv.source=sphere", "uv.ghost=on");
    assertThat(IntStream.range(0, 200).filter(x -> ghost.get(x, 110, 2) > 0).max().orElseThrow())
        .isCloseTo(186, within(2));
    assertThat(
            IntStream.range(0, 200 * 200).filter(i -> ghost.get(i % 200, i / 200, 0) > 1.5).count())
        .as("pixels of rays")
        .isGreaterThan(50);
  }

  private Level floor() {
    return Fixtures.level(
        folder,
        """
        objects = [{ name = "a", shape = "plane", size = [4, 0, 4], material = "checker" }]
        views = [{ name = "a", camera = [0, 2, 5], target = [0, 0, 0], fov = 70 }]
        """);
  }

  /**
   * How far some pixel's level lies outside those a few pixels to each side of it. A step is no
   * spike.
   */
  private static double sharpestSpike(Level level, String... settings) {
    try (Probed probed = new Probed(level, new FrameSize(48, 48), settings)) {
      double[] levels = IntStream.range(0, 48).mapToDouble(x -> probed.at(x, 24).level()).toArray();
      return IntStream.range(6, 42)
          .mapToDouble(
              x ->
                  Math.max(
                      levels[x] - Math.max(levels[x - 6], levels[x + 6]),
                      Math.min(levels[x - 6], levels[x + 6]) - levels[x]))
          .max()
          .orElseThrow();
    }
  }

  /**
   * Compares a pixel's coordinates with a function of the frame, and its derivatives with central
   * differences.
   */
  private static void check(
      Probed probed, int column, int row, BiFunction<Double, Double, Vec2> expected) {
    double x = column + 0.5;
    double y = row + 0.5;
    Footprint actual = probed.at(column, row).footprint();
    Vec2 perX = expected.apply(x + 0.01, y).minus(expected.apply(x - 0.01, y)).times(50);
    Vec2 perY = expected.apply(x, y + 0.01).minus(expected.apply(x, y - 0.01)).times(50);
    double step = Math.max(perX.length(), perY.length());
    assertThat(actual.uv().minus(expected.apply(x, y)).length())
        .as("uv at %d, %d", column, row)
        .isLessThan(0.05 * step + 1e-5);
    assertThat(Math.max(actual.dUvDx().minus(perX).length(), actual.dUvDy().minus(perY).length()))
        .as("derivatives at %d, %d", column, row)
        .isLessThan(0.03 * step);
  }
}
