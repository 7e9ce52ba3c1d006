package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texelarium.io.model.Models.assertAt;
import static org.texelarium.io.model.Models.despiteWarnings;
import static org.texelarium.io.model.Models.frame;
import static org.texelarium.io.model.Models.triangles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.LoadContext;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/** Public sample models, against Assimp as a second reader and against their own pass marks. */
@EnabledIfSystemProperty(named = "conformance.dir", matches = ".+")
class ModelConformanceTest {
  private static final List<String> FOLDERS = List.of("gltf", "obj", "room");

  static List<Path> models() throws IOException {
    Path root = Path.of(System.getProperty("conformance.dir"));
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> FOLDERS.stream().map(root::resolve).anyMatch(file::startsWith))
          .filter(file -> file.toString().matches(".*\\.(gltf|glb|obj)"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void itAgreesWithAssimpAndIsDrawn(Path file) {
    AIScene scene =
        Objects.requireNonNull(
            Assimp.aiImportFile(
                file.toString(),
                Assimp.aiProcess_Triangulate | Assimp.aiProcess_PreTransformVertices));
    int count = 0;
    Bounds bounds = Bounds.EMPTY;
    for (int i = 0; i < scene.mNumMeshes(); i++) {
      AIMesh mesh = AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(i));
      for (AIFace face : mesh.mFaces()) {
        List<Vec3> at =
            IntStream.range(0, face.mNumIndices())
                .mapToObj(corner -> mesh.mVertices().get(face.mIndices().get(corner)))
                .map(point -> new Vec3(point.x(), point.y(), point.z()))
                .toList();
        if (at.size() == 3
            && at.get(1).minus(at.get(0)).cross(at.get(2).minus(at.get(0))).length() > 0) {
          count++;
          bounds = at.stream().reduce(bounds, Bounds::including, Bounds::union);
        }
      }
    }
    Assimp.aiReleaseImport(scene);
    Model model = ModelImporter.read(file, LoadContext.silent());
    assertThat(triangles(model)).isEqualTo(count);
    assertAt(model.bounds().min().plus(model.origin()).minus(bounds.min()), 0, 0, 0);
    assertAt(model.bounds().max().plus(model.origin()).minus(bounds.max()), 0, 0, 0);
    assertThat(share(overview(file), argb -> Pixels.distance(argb, 0) > 0)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"BoxTextured", "TextureCoordinateTest", "TextureSettingsTest", "Unicode"})
  void variantsDrawTheSame(String name) throws IOException {
    List<Bitmap> pictures = variants(name).stream().map(ModelConformanceTest::overview).toList();
    assertThat(pictures)
        .hasSizeGreaterThan(1)
        .allSatisfy(
            picture -> assertThat(Pixels.worst(picture, pictures.get(0))).isLessThanOrEqualTo(1));
  }

  @Test
  void everySamplerShowsGreenAndNoRed() throws IOException {
    Level level = sample("TextureSettingsTest");
    for (int row = 0; row < 8; row++) {
      Bitmap mark = patch(level, 0.45, 2.54 - 1.035 * row, 0.8);
      assertThat(share(mark, ModelConformanceTest::isGreen)).as("row %s", row).isGreaterThan(0.1);
      assertThat(share(mark, ModelConformanceTest::isRed)).as("row %s", row).isZero();
    }
  }

  @Test
  void thePatternIsInEachOuterCorner() throws IOException {
    Level level = sample("TextureCoordinateTest");
    for (int x : new int[] {-1, 1}) {
      for (int y : new int[] {-1, 1}) {
        assertThat(share(patch(level, 1.05 * x, 1.05 * y, 0.2), ModelConformanceTest::isDark))
            .isGreaterThan(0.15);
        assertThat(share(patch(level, 0.35 * x, 1.05 * y, 0.2), ModelConformanceTest::isDark))
            .isLessThan(0.02);
      }
    }
  }

  @Test
  void offsetsFindTheirColoursAndArrowsTheirMarks() throws IOException {
    Level level = sample("TextureTransformTest");
    assertThat(share(patch(level, -1.4, 0.85, 0.1), ModelConformanceTest::isGreen)).isEqualTo(1);
    assertThat(Pixels.distance(patch(level, -0.3, 0.85, 0.1).argb(0, 0), 0x0000c0)).isLessThan(64);
    assertThat(Pixels.distance(patch(level, 0.8, 0.85, 0.1).argb(0, 0), 0x00c0c0)).isLessThan(64);
    // The head of each arrow, just short of its green mark.
    for (double[] head : new double[][] {{-1.25, -0.89}, {-0.09, -0.46}, {0.97, -0.66}}) {
      assertThat(share(patch(level, head[0], head[1], 0.04), ModelConformanceTest::isDark))
          .as("at %s", head[0])
          .isGreaterThan(0.5);
    }
  }

  @Test
  void stripesEndAtTheirCutoffs() throws IOException {
    Level level = sample("AlphaBlendModeTest");
    for (double[] arrow : new double[][] {{0, 1.47}, {1.5, 1.07}, {3, 0.67}}) {
      assertThat(
              share(patch(level, arrow[0], arrow[1] - 0.05, 0.04), ModelConformanceTest::isStripe))
          .isGreaterThan(0.5);
      assertThat(
              share(patch(level, arrow[0], arrow[1] + 0.05, 0.04), ModelConformanceTest::isStripe))
          .isZero();
    }
    assertThat(share(patch(level, -3, 1.7, 0.2), ModelConformanceTest::isStripe))
        .isGreaterThan(0.3);
    assertThat(share(patch(level, -1.5, 0.45, 0.2), ModelConformanceTest::isStripe))
        .isGreaterThan(0.3);
    assertThat(share(patch(level, -1.5, 1.7, 0.2), ModelConformanceTest::isStripe)).isZero();
  }

  private static List<Path> variants(String name) throws IOException {
    return models().stream()
        .filter(file -> file.getFileName().toString().startsWith(name))
        .toList();
  }

  private static Level sample(String name) throws IOException {
    return Fixtures.open(variants(name).get(0)).level();
  }

  private static Bitmap overview(Path file) {
    Level level = despiteWarnings(file);
    return TestGpu.picture(level, frame(level.tour().spawn().view(), 64, "shading=unlit"));
  }

  /** A square of the XY plane, seen head on. */
  private static Bitmap patch(Level level, double x, double y, double side) {
    View view =
        new View(new Vec3(x, y, 3), new Vec3(x, y, 0), 45, Optional.of(new Vec2(side, side)), 0);
    return TestGpu.picture(level, frame(view, 32, "shading=unlit"));
  }

  private static double share(Bitmap image, IntPredicate counted) {
    int side = image.width();
    return (double)
            IntStream.range(0, side * side)
                .map(i -> image.argb(i % side, i / side))
                .filter(counted)
                .count()
        / (side * side);
  }

  private static boolean isGreen(int argb) {
    return (argb >> 8 & 255) > 50 + Math.max(argb >> 16 & 255, argb & 255);
  }

  private static boolean isRed(int argb) {
    return (argb >> 16 & 255) > 80 + Math.max(argb >> 8 & 255, argb & 255);
  }

  private static boolean isStripe(int argb) {
    return Math.abs((argb & 255) - (argb >> 16 & 255)) > 100;
  }

  private static boolean isDark(int argb) {
    return Pixels.distance(argb, 0) < 60;
  }
}
