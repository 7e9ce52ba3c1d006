package org.texelarium.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texelarium.io.model.Models.PRINT;
import static org.texelarium.io.model.Models.assertShows;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;

class ModelCommandLineTest {
  @TempDir Path folder;

  @Test
  void aSurveyIsAimedAtInItsOwnCoordinates() {
    Fixtures.png(folder.resolve("print.png"), PRINT);
    Fixtures.write(folder.resolve("a.mtl"), "newmtl paint\nmap_Kd print.png\n");
    Fixtures.write(folder.resolve("a.obj"), ObjReaderTest.SURVEY);
    String line =
        "render a.obj -o a.png --size 8x8 --fov 90 --set stage=none --set shading=unlit --camera=4500001.11,0,-5999999.37 --target=4500001.11,0,-6000000.37";
    try (Launched run = Launched.java(folder, Map.of(), line.split(" ", -1))) {
      assertThat(run.status()).as(run.err()).isZero();
    }
    assertShows(Fixtures.readPng(folder.resolve("a.png")), PRINT::argb);
  }

  @Test
  void aRefusalIsOneLineAndStatusTwo() {
    new GltfSketch().set("extensionsRequired", "[KHR_draco_mesh_compression]").embedded(folder);
    try (Launched run = Launched.java(folder, Map.of(), "render", "a.gltf", "-o", "a.png")) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err().lines()).singleElement().asString().contains("a.gltf", "Draco");
    }
  }
}
