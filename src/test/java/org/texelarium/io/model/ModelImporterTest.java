package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.capture.StillFormat;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.image.Rgb;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

class ModelImporterTest {

  private static final String NEAREST =
      "{\"magFilter\": 9728, \"minFilter\": 9728, \"wrapS\": 33071, \"wrapT\": 33648}";

  @TempDir Path folder;

  @Test
  void aGltfShowsItsImageUprightWithItsSampler() {
    Fixtures.png(folder.resolve("a print é.png"), Models.PRINT);
    Level level =
        Fixtures.open(
                Fixtures.gltfSquare(
                    folder.resolve("a.gltf"), "a%20print%20%C3%A9.png", "", NEAREST))
            .level();
    assertThat(level.objects().get(0).material().settings())
        .isEqualTo(
            Look.parse(
                "wrap.u=clamp", "wrap.v=mirror", "filter.min=nearest", "filter.mag=nearest"));
    assertThat(Pixels.worst(squareOn(level, Vec3.ZERO), Models.PRINT)).isZero();
  }

  @Test
  void aMirroredNodeKeepsItsFrontAndItsPlace() {
    String embedded =
        "data:image/png;base64,"
            + Base64.getEncoder().encodeToString(StillFormat.png(Models.PRINT));
    Level level =
        Fixtures.open(
                Fixtures.gltfSquare(
                    folder.resolve("a.gltf"),
                    embedded,
                    ", \"scale\": [-1, 1, 1], \"translation\": [5, 6, 7]",
                    NEAREST))
            .level();
    assertThat(
            Pixels.worst(
                squareOn(level, new Vec3(5, 6, 7)),
                Fixtures.image(8, 8, (x, y) -> Models.PRINT.argb(7 - x, y))))
        .isZero();
  }

  @Test
  void anObjHasItsOriginAtTheBottom() {
    Fixtures.png(folder.resolve("print.png"), Models.PRINT);
    Fixtures.write(folder.resolve("a.mtl"), "newmtl print\nmap_Kd print.png\n");
    Path obj =
        Fixtures.write(
            folder.resolve("a.obj"),
            "mtllib a.mtl\nusemtl print\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
    assertThat(Pixels.worst(squareOn(Fixtures.open(obj).level(), Vec3.ZERO), Models.PRINT))
        .isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 1000})
  void theStudioFramesAndLightsAModelOfAnySize(double size) {
    Fixtures.png(folder.resolve("red.png"), Fixtures.image(1, 1, (x, y) -> 0xff0000));
    Level level =
        Fixtures.open(
                Fixtures.gltfSquare(
                    folder.resolve("a.gltf"),
                    "red.png",
                    ", \"scale\": [%s, %s, %s]".formatted(size, size, size),
                    "{}"))
            .level();
    FloatImage staged = TestGpu.radiance(level, 64, 36);
    assertThat(staged.get(32, 18, 0)).isBetween(0.5f, 1.1f);
    assertThat(staged.get(32, 18, 1)).isLessThan(0.1f);
    assertThat(staged.get(32, 0, 1))
        .isCloseTo(staged.get(32, 0, 0), withinPercentage(30))
        .isPositive();
    assertThat(TestGpu.radiance(level, 64, 36, "stage=none").colour(32, 0)).isEqualTo(Rgb.BLACK);
  }

  @Test
  void aMissingImageGivesOneWarningAndAStandIn() {
    List<String> warnings = new ArrayList<>();
    Level level =
        new SceneReader(warnings::add)
            .open(Fixtures.gltfSquare(folder.resolve("a.gltf"), "lost.png", "", "{}").toString())
            .level();
    assertThat(warnings).singleElement().asString().contains("lost.png: no such file");
    assertThat(level.objects().get(0).material().colourMap().orElseThrow().name())
        .isEqualTo("missing");
  }

  @Test
  void whatCannotBeDrawnIsRefused() {
    Models.assertRefused(
        Fixtures.write(folder.resolve("a.glb"), "glTF and no more"),
        "a.glb: the model is cut short");
    Models.assertRefused(
        Fixtures.write(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nl 1 2\n"), "no surface");
  }

  private static Bitmap squareOn(Level level, Vec3 centre) {
    return Models.flat(level, new View(centre.plus(Vec3.Z), centre, 90));
  }
}
