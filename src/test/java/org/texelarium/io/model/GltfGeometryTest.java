package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texelarium.io.model.GltfSketch.FLOAT;
import static org.texelarium.io.model.GltfSketch.PBR;
import static org.texelarium.io.model.GltfSketch.PRIMITIVE;
import static org.texelarium.io.model.Models.PRINT;
import static org.texelarium.io.model.Models.areaFacing;
import static org.texelarium.io.model.Models.assertAt;
import static org.texelarium.io.model.Models.assertColour;
import static org.texelarium.io.model.Models.assertShows;
import static org.texelarium.io.model.Models.corners;
import static org.texelarium.io.model.Models.flat;
import static org.texelarium.io.model.Models.radiance;
import static org.texelarium.io.model.Models.read;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.compare.Frame;
import org.texelarium.image.FloatImage;
import org.texelarium.math.Bounds;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

class GltfGeometryTest {
  @TempDir Path folder;
  private final GltfSketch gltf = new GltfSketch();

  @Test
  void embeddedExternalAndBinaryDataDrawAlike() {
    gltf.printed();
    Fixtures.write(folder.resolve("d é+❤.bin"), gltf.bin());
    assertShows(flat(gltf.embedded(folder)), PRINT::argb);
    assertShows(flat(gltf.referringTo(folder, "d%20%C3%A9+%E2%9D%A4.bin")), PRINT::argb);
    assertShows(flat(gltf.referringTo(folder, "d é+❤.bin")), PRINT::argb);
    assertShows(flat(Fixtures.write(folder.resolve("é.GLB"), gltf.glb())), PRINT::argb);
  }

  @Test
  void normalisedIntegersAreFractions() {
    gltf.printed()
        .attribute(
            "TEXCOORD_0", GltfSketch.UNSIGNED_SHORT, "VEC2", 0, 65535, 65535, 65535, 65535, 0, 0, 0)
        .attribute(
            "POSITION",
            GltfSketch.SHORT,
            "VEC3",
            -32768,
            -32768,
            0,
            32767,
            -32767,
            0,
            32767,
            32767,
            0,
            -32767,
            32767,
            0);
    assertShows(flat(gltf.embedded(folder)), PRINT::argb);
    assertThat(read(gltf.embedded(folder)).bounds().min().x()).isEqualTo(-1);
  }

  @Test
  void interleavedAttributesFollowTheirStride() {
    int view =
        gltf.printed().view(FLOAT, -1, -1, 0, 0, 1, 1, -1, 0, 1, 1, 1, 1, 0, 1, 0, -1, 1, 0, 0, 0);
    gltf.set("bufferViews/" + view + "/byteStride", 20)
        .set("accessors/0/bufferView", view)
        .set("accessors/1/bufferView", view)
        .set("accessors/1/byteOffset", 12);
    assertShows(flat(gltf.embedded(folder)), PRINT::argb);
  }

  @Test
  void aSparseAccessorChangesItsDataOrZeros() {
    gltf.set(
        "accessors/0/sparse",
        "{count: 2, indices: {bufferView: %s, componentType: 5121}, values: {bufferView: %s}}"
            .formatted(
                gltf.view(GltfSketch.UNSIGNED_BYTE, 1, 2), gltf.view(FLOAT, 4, 0, 0, 4, 5, 6)));
    Bounds changed = read(gltf.embedded(folder)).bounds();
    assertAt(changed.min(), -1, -1, 0);
    assertAt(changed.max(), 4, 5, 6);
    Model fromZeros = read(gltf.set("accessors/0/bufferView", "null").embedded(folder));
    assertAt(fromZeros.bounds().min(), 0, 0, 0);
    assertThat(areaFacing(fromZeros, Vec3.Z)).isEqualTo(10);
  }

  @Test
  void stripsAndFansFaceTheFront() {
    gltf.printed();
    assertShows(
        flat(gltf.set(PRIMITIVE + "mode", 5).indices(0, 1, 3, 2).embedded(folder)), PRINT::argb);
    assertShows(
        flat(gltf.set(PRIMITIVE + "mode", 6).set(PRIMITIVE + "indices", "null").embedded(folder)),
        PRINT::argb);
  }

  @Test
  void aVertexThatNoTriangleUsesIsNoPartOfTheBounds() {
    gltf.attribute("POSITION", FLOAT, "VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0, 900, 900, 900)
        .attribute("NORMAL", FLOAT, "VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1)
        .indices(0, 1, 2);
    assertAt(read(gltf.embedded(folder)).bounds().max(), 1, 1, 0);
  }

  @Test
  void nodesScaleThenTurnThenMoveInsideTheirParents() {
    gltf.set(
        "nodes",
        """
        [{matrix: [1,0,0,0, 0,1,0,0, 0,0,1,0, 10,0,0,1], children: [1]},
         {mesh: 0, scale: [2,3,1], rotation: [0,0,0.70710678,0.70710678], translation: [0,1,0]}]""");
    assertAt(corners(read(gltf.embedded(folder))).get(0).position(), 13, -1, 0);
  }

  @Test
  void aSkinnedMeshStandsWhereItsJointsPutIt() {
    int bindings =
        gltf.accessor(
            FLOAT, "MAT4", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -2, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0,
            0, 0, 1, 0, 0, 0, 0, 1);
    gltf.set(
            "nodes",
            "[{mesh: 0, skin: 0, translation: [50,0,0]}, {translation: [0,2,0]}, {translation: [0,4,0]}]")
        .set("scenes/0/nodes", "[0,1,2]")
        .set("skins", "[{joints: [1,2], inverseBindMatrices: %s}]".formatted(bindings))
        .attribute(
            "JOINTS_0",
            GltfSketch.UNSIGNED_BYTE,
            "VEC4",
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            1,
            0,
            0,
            0,
            1,
            0,
            0)
        .attribute("WEIGHTS_0", FLOAT, "VEC4", 1, 0, 0, 0, 1, 0, 0, 0, .5, .5, 0, 0, .5, .5, 0, 0);
    Bounds bounds = read(gltf.embedded(folder)).bounds();
    assertAt(bounds.min(), -1, -1, 0);
    assertAt(bounds.max(), 1, 3, 0);
  }

  @Test
  void camerasBecomeViews() {
    gltf.printed()
        .set(
            "cameras",
            "[{type: perspective, perspective: {yfov: %s, znear: 0.1}}, {type: orthographic, orthographic: {xmag: 1, ymag: 1, znear: 0.1, zfar: 9}}]"
                .formatted(2 * Math.atan(0.5)))
        .set("nodes/1", "{name: plain, camera: 0, translation: [0,0,2]}")
        .set(
            "nodes/2",
            "{name: rolled, camera: 0, translation: [0,0,2], rotation: [0,0,0.70710678,0.70710678]}")
        .set("nodes/3", "{name: parallel, camera: 1, translation: [0,0,5]}")
        .set("scenes/0/nodes", "[0,1,2,3]");
    Path file = gltf.embedded(folder);
    Level level = Fixtures.open(file).level();
    Map<String, View> views = read(file).views();
    assertThat(level.tour().views()).containsKeys("plain", "rolled", "parallel");
    assertShows(flat(level, Objects.requireNonNull(views.get("plain"))), PRINT::argb);
    assertShows(flat(level, Objects.requireNonNull(views.get("parallel"))), PRINT::argb);
    // Its right is +Y, and its top −X.
    assertShows(
        flat(level, Objects.requireNonNull(views.get("rolled"))), (x, y) -> PRINT.argb(7 - y, x));
  }

  @ParameterizedTest
  @ValueSource(strings = {"point", "spot", "directional"})
  void punctualLightsFollowTheirLaws(String type) {
    gltf.set(PBR + "baseColorFactor", "[0.5,0.5,0.5,1]")
        .set(
            "extensions",
            "{KHR_lights_punctual: {lights: [{type: %s, intensity: 6, color: [1,0.5,0], spot: {innerConeAngle: 0.3, outerConeAngle: 0.4}}]}}"
                .formatted(type))
        .set("nodes/1", "{translation: [0,0,2], extensions: {KHR_lights_punctual: {light: 0}}}")
        .set("scenes/0/nodes", "[0,1]");
    FloatImage image = radiance(gltf.embedded(folder), "shading=lambert");
    for (int pixel : new int[] {4, 7}) {
      double squared = 4 + 2 * Math.pow((pixel - 3.5) / 4, 2);
      double falloff = type.equals("directional") ? 1 : 2 / Math.sqrt(squared) / squared;
      double expected = type.equals("spot") && pixel == 7 ? 0 : 0.5 / Math.PI * 6 * falloff;
      assertColour(image.colour(pixel, pixel), expected, expected / 2, 0);
    }
  }

  @Test
  void aLevelTakesAModelsLightsOnlyWhenAsked() {
    gltf.set("extensions", "{KHR_lights_punctual: {lights: [{type: point, intensity: 6}]}}")
        .set("nodes/1", "{translation: [0,0,2], extensions: {KHR_lights_punctual: {light: 0}}}")
        .set("scenes/0/nodes", "[0,1]")
        .embedded(folder);
    String object =
        "[[objects]]\nname = 'a'\nmodel = 'a.gltf'\nposition = [3, 0, 0]\nrotation = [0, 90, 0]\n";
    Frame frame =
        Frame.single(
            Look.parse("shading=lambert", "tonemap=none"),
            new View(new Vec3(4, 0, 0), new Vec3(3, 0, 0), 5),
            new FrameSize(9, 9));
    String dark = "[ambient]\nintensity = 0\n";
    assertColour(
        TestGpu.radiance(Fixtures.level(folder, dark + object), frame).colour(4, 4), 0, 0, 0);
    double lit = 6 / Math.PI / 4;
    assertColour(
        TestGpu.radiance(Fixtures.level(folder, dark + object + "lights = true\n"), frame)
            .colour(4, 4),
        lit,
        lit,
        lit);
  }
}
