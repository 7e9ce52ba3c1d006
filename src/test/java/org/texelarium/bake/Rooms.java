package org.texelarium.bake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.compare.Frame;
import org.texelarium.image.FloatImage;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.TestGpu;

/** Scenes and measures that the tests of global light share. */
final class Rooms {
  static final String DARK = "ambient.intensity = 0\nsettings.tonemap = 'none'\n";
  static final String WHITE = "materials.walls.colour = '#ffffff'\n";
  static final String FLOOR =
      object("floor", "shape = 'plane'; size = [6, 0, 6]; material = 'walls'");
  static final String SUN =
      "[[lights]]\ntype = 'sun'\ndirection = [0, -1, 0]\nintensity = 3.14159\n";

  private Rooms() {}

  /**
   * Six faces that look inwards, round a floor at the origin; with {@code walls} as their material.
   */
  static String closedBox(double width, double height, double depth) {
    return face("floor", "plane", width, 0, depth, Vec3.ZERO, "0, 0, 0")
        + face("ceiling", "plane", width, 0, depth, new Vec3(0, height, 0), "180, 0, 0")
        + face("north", "panel", width, height, 0, new Vec3(0, 0, -depth / 2), "0, 0, 0")
        + face("south", "panel", width, height, 0, new Vec3(0, 0, depth / 2), "0, 180, 0")
        + face("west", "panel", depth, height, 0, new Vec3(-width / 2, 0, 0), "0, 90, 0")
        + face("east", "panel", depth, height, 0, new Vec3(width / 2, 0, 0), "0, -90, 0");
  }

  static String object(String name, String keys) {
    return "[[objects]]\nname = '" + name + "'\n" + keys.replace("; ", "\n") + "\n";
  }

  static FloatImage draw(Level level, View view, int side, String... settings) {
    return TestGpu.radiance(
        level, Frame.single(Look.parse(settings), view, new FrameSize(side, side)));
  }

  /** A square of the floor from just above it, with +X to the right and −Z up. */
  static View down(double x, double z, double width) {
    return new View(
        new Vec3(x, 0.1, z),
        new Vec3(x, 0, z),
        View.DEFAULT_FOV,
        Optional.of(new Vec2(width, width)),
        0);
  }

  static double meanIn(Level level, View view, int side, String... settings) {
    return mean(draw(level, view, side, settings));
  }

  /** The light that a small lightmap gives one point of the floor. */
  static double bakedAt(Level level, double x, double z, String... settings) {
    return meanIn(
        level,
        down(x, z, 0.001),
        1,
        Stream.concat(Stream.of("lighting=lightmap", "lightmap.size=64"), Stream.of(settings))
            .toArray(String[]::new));
  }

  static double mean(FloatImage image) {
    return patchMean(image, 0, image.width());
  }

  /** The relative error of each 8×8 patch that is not black. */
  static DoubleSummaryStatistics patchErrors(FloatImage image, FloatImage truth) {
    DoubleSummaryStatistics errors =
        IntStream.range(0, truth.width() * truth.width() / 64)
            .filter(i -> patchMean(truth, i, 8) > 1e-5)
            .mapToDouble(i -> Math.abs(patchMean(image, i, 8) / patchMean(truth, i, 8) - 1))
            .summaryStatistics();
    assertThat(errors.getCount()).as("patches with light").isPositive();
    return errors;
  }

  private static double patchMean(FloatImage image, int number, int side) {
    int across = image.width() / side;
    return IntStream.range(0, side * side)
        .mapToObj(
            i -> image.colour(number % across * side + i % side, number / across * side + i / side))
        .mapToDouble(colour -> (colour.r() + colour.g() + colour.b()) / 3)
        .average()
        .orElseThrow();
  }

  private static String face(
      String name, String shape, double x, double y, double z, Vec3 place, String rotation) {
    return object(
        name,
        "shape = '%s'; size = [%s, %s, %s]; position = [%s, %s, %s]; rotation = [%s]; material = 'walls'"
            .formatted(shape, x, y, z, place.x(), place.y(), place.z(), rotation));
  }
}
