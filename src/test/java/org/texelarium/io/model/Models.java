package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.Vertex;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;
import org.texelarium.util.UserError;

/** Opens and draws the models that tests have made. */
final class Models {
  /** Sees the square from −1 to 1 in the XY plane, and nothing more. */
  static final View FRONT = new View(Vec3.Z, Vec3.ZERO, 90);

  static final Bitmap PRINT = Fixtures.noise(8, 8, 4);

  private Models() {}

  /** Fails on any warning. */
  static Model read(Path file) {
    return ModelImporter.read(file, Fixtures.loadContext());
  }

  static List<String> warnings(Path file) {
    List<String> warnings = new ArrayList<>();
    ModelImporter.read(file, new LoadContext(warnings::add));
    return warnings;
  }

  static Level despiteWarnings(Path file) {
    return new SceneReader(unused -> {}).open(file.toString()).level();
  }

  static int triangles(Model model) {
    return model.parts().stream().mapToInt(part -> part.mesh().triangleCount()).sum();
  }

  static List<Vertex> corners(Model model) {
    return model.parts().stream()
        .map(Model.Part::mesh)
        .flatMap(mesh -> IntStream.of(mesh.indices()).mapToObj(mesh::vertex))
        .toList();
  }

  /** The sum over all triangles, so that one that faces the wrong way takes some away. */
  static double areaFacing(Model model, Vec3 direction) {
    double area = 0;
    List<Vertex> corners = corners(model);
    for (int i = 0; i < corners.size(); i += 3) {
      Vec3 first = corners.get(i).position();
      area +=
          corners
                  .get(i + 1)
                  .position()
                  .minus(first)
                  .cross(corners.get(i + 2).position().minus(first))
                  .dot(direction)
              / 2;
    }
    return area;
  }

  static Frame frame(View view, int side, String... settings) {
    return Frame.single(
        Look.parse("stage=none", "tonemap=none", "antialias=none").then(Look.parse(settings)),
        view,
        new FrameSize(side, side));
  }

  /** Eight pixels a side, one for each texel of the print. */
  static Bitmap flat(Path file) {
    return flat(Fixtures.open(file).level(), FRONT);
  }

  static Bitmap flat(Level level, View view) {
    return TestGpu.picture(level, frame(view, 8, "shading=unlit"));
  }

  static FloatImage radiance(Path file, String... settings) {
    return TestGpu.radiance(Fixtures.open(file).level(), frame(FRONT, 8, settings));
  }

  static void assertShows(Bitmap picture, IntBinaryOperator expected) {
    assertThat(Pixels.worst(picture, Fixtures.image(8, 8, expected))).isLessThanOrEqualTo(1);
  }

  static void assertColour(Rgb colour, double r, double g, double b) {
    assertThat(new double[] {colour.r(), colour.g(), colour.b()})
        .containsExactly(new double[] {r, g, b}, within(0.01));
  }

  static void assertAt(Vec3 point, double x, double y, double z) {
    assertThat(new double[] {point.x(), point.y(), point.z()})
        .containsExactly(new double[] {x, y, z}, within(1e-4));
  }

  static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> Fixtures.open(file))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(file.getFileName().toString())
        .hasMessageContaining(cause);
  }

  /** The sRGB curve, from its standard. */
  static double linear(double coded) {
    return coded <= 0.04045 ? coded / 12.92 : Math.pow((coded + 0.055) / 1.055, 2.4);
  }
}
