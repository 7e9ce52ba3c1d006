package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.Vertex;
import org.texelarium.scene.SceneObject;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestCache;

class BakeCommandTest {
  @TempDir Path folder;

  @Test
  void theExportedMeshFindsItsLightInTheExportedAtlas() {
    Path out = folder.resolve("baked here");
    Run run = Run.line("bake --set lightmap.size=128 -o", out, level()).succeeded();
    assertThat(run.out().lines().map(line -> UserFiles.name(Path.of(line))))
        .contains("lightmap.exr", "lightmapped.gltf", "lightmapped.bin");

    Bitmap atlas = SceneReader.image(out.resolve("lightmap.exr").toString());
    SceneObject floor =
        Fixtures.open(out.resolve("lightmapped.gltf")).level().objects().stream()
            .filter(object -> object.role() == SceneObject.Role.SUBJECT)
            .findFirst()
            .orElseThrow();
    Random random = new Random(3);
    for (int i = 0; i < 50; i++) {
      Vertex vertex =
          floor
              .mesh()
              .inside(
                  random.nextInt(floor.mesh().triangleCount()),
                  random.nextFloat() / 2,
                  random.nextFloat() / 2);
      Vec2 texel = vertex.extras().secondUv().times(atlas.width());
      double distance = vertex.position().minus(new Vec3(0.8, 2, -0.5)).length();
      assertThat((double) atlas.linear((int) texel.x(), (int) texel.y(), 0))
          .isCloseTo(10 * 2 / Math.pow(distance, 3) / Math.PI, withinPercentage(4));
    }
  }

  @Test
  void withoutAFolderItFillsTheCache() {
    assertThat(
            Run.line("bake --set lightmap.size=32 --compare lightmap.bounces=0,1", level())
                .succeeded()
                .out()
                .lines()
                .map(Path::of))
        .hasSize(2)
        .allMatch(file -> file.startsWith(TestCache.FOLDER) && Files.exists(file));
  }

  @Test
  void theExhibitsLightmapsAreThoseThatTheirLooksWouldBake() throws IOException {
    assertThat(Run.line("bake --exhibits", level()).succeeded().err())
        .contains("no exhibit of level uses a lightmap");
    Path level =
        Fixtures.write(
            folder.resolve("lecture.toml"),
            Files.readString(level())
                + """
                settings = { "lightmap.size" = 32 }
                views = [{ name = "above", camera = [0, 4, 1], target = [0, 0, 0] }]
                [[exhibits]]
                name = "light"
                title = "Light"
                text = "Three ways."
                position = [9, 0, 0]
                view = "above"
                looks = [
                  { settings = { lighting = "direct" } },
                  { settings = { lighting = "lightmap", "lightmap.bounces" = 0 } },
                  { settings = { lighting = "lightmap", "lightmap.bounces" = 1 } },
                ]
                """);

    assertThat(Run.line("bake --exhibits", level).succeeded().out())
        .hasLineCount(2)
        .isEqualTo(Run.line("bake --compare lightmap.bounces=0,1", level).succeeded().out());
    assertThat(Run.line("bake --exhibits --set lightmap.size=64", level).err())
        .contains("cannot go with --set");
  }

  @Test
  void oneFolderCannotTakeTwoLightmaps() {
    Run run = Run.line("bake --compare lightmap.bounces=0,1 -o", folder.resolve("out"), level());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("-o takes one lightmap");
  }

  private Path level() {
    return Fixtures.write(
        folder.resolve("level.toml"),
        """
        format = 1
        objects = [{ name = "floor", shape = "plane", size = [4, 0, 3], material = "checker" }]
        lights = [{ type = "point", position = [0.8, 2, -0.5], intensity = 10 }]
        """);
  }
}
