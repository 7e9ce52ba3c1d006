package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texelarium.io.model.GltfSketch.PBR;
import static org.texelarium.io.model.Models.assertRefused;
import static org.texelarium.io.model.Models.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.testing.Fixtures;

class GltfRefusalTest {
  private static final String LFS =
      "version https://git-lfs.github.com/spec/v1\noid sha256:" + "a".repeat(64) + "\nsize 12345\n";

  @TempDir Path folder;
  private final GltfSketch gltf = new GltfSketch();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "extensionsRequired|[KHR_draco_mesh_compression]|Draco",
        "extensionsRequired|[KHR_texture_basisu]|KTX2",
        "meshes/0/primitives/0/mode|0|no surface",
        "nodes/0/scale|[0,0,0]|no surface",
        "nodes/0/children|[0]|inside itself",
        "nodes/0/mesh|7|mesh 7",
        "accessors/0/count|3|a vertex that it does not have",
        "accessors/2/count|60000003|20,000,000"
      })
  void aFaultIsNamed(String path, String value, String cause) {
    assertRefused(gltf.set(path, value).embedded(folder), cause);
  }

  @Test
  void anInvalidValueGivesAWarningAndAnUnknownPropertyNone() {
    assertThat(
            warnings(gltf.set("nodes/0/colour", 3).set("nodes/0/children", "[]").embedded(folder)))
        .isEmpty();
    assertThat(warnings(gltf.set(PBR + "roughnessFactor", 7).embedded(folder)))
        .singleElement()
        .asString()
        .contains("roughnessFactor");
  }

  @Test
  void nodesMayNotNestWithoutEnd() {
    for (int i = 1; i < 5000; i++) {
      gltf.set("nodes/" + i, "{children: [" + (i - 1) + "]}");
    }
    assertRefused(gltf.set("scenes/0/nodes", "[4999]").embedded(folder), "inside each other");
  }

  @Test
  void jsonMayNotNestWithoutEnd() {
    assertRefused(
        Fixtures.write(
            folder.resolve("a.gltf"),
            "{\"asset\": {\"version\": \"2.0\"}, \"extras\": "
                + "[".repeat(50_000)
                + "]".repeat(50_000)
                + "}"),
        "JSON");
  }

  @Test
  void aFileCutAnywhereIsCutShort() throws IOException {
    for (byte[] whole : List.of(gltf.glb(), Files.readAllBytes(gltf.embedded(folder)))) {
      for (int length = 5; length < whole.length; length += 37) {
        assertRefused(
            Fixtures.write(
                folder.resolve(whole[0] == 'g' ? "b.glb" : "b.gltf"), Arrays.copyOf(whole, length)),
            "cut short");
      }
    }
  }

  @Test
  void badDataIsNamed() {
    Path file = gltf.referringTo(folder, "data.bin");
    assertRefused(file, "data.bin: no such file");
    Fixtures.write(folder.resolve("data.bin"), Arrays.copyOf(gltf.bin(), 60));
    assertRefused(file, "data.bin is cut short");
    Fixtures.write(folder.resolve("data.bin"), LFS);
    assertRefused(file, "LFS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gltf", "glb", "obj", "x3d", "fbx", "ply", "stl"})
  void aPointerOrAnEmptyFileIsNoModel(String extension) {
    assertRefused(Fixtures.write(folder.resolve("a." + extension), LFS), "LFS");
    assertRefused(Fixtures.write(folder.resolve("a." + extension), ""), "empty");
  }
}
