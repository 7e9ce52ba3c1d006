package org.texelarium.io.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.math.Vec2;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.TextureTransform;
import org.texelarium.settings.Wrap;
import org.texelarium.testing.Fixtures;

/** A saved material reads back as it was. */
class MaterialWriterTest {
  @TempDir Path folder;

  static List<String> builtIn() {
    return BuiltInAssets.MATERIALS.names();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void aBuiltInMaterialReadsBack(String name) {
    checkRoundTrip(read(name));
  }

  @Test
  void filesChannelsAndSwitchesReadBackFromAnotherFolder() {
    Fixtures.png(folder.resolve("it's a map.png"), Fixtures.noise(2, 2, 1));
    Path file =
        Fixtures.write(
            folder.resolve("own.toml"),
            """
            format = 1
            description = 'A "quoted" back\\slash, and é.'
            colour = "#123456"
            emission = "#ff8040"
            emission_strength = 12.5
            specular = 0.3
            shininess = 77
            opacity = 0.7
            cutoff = 0.2
            double_sided = true
            [maps]
            normal = { file = "it's a map.png", directx = true, strength = 0.5 }
            height = { file = "it's a map.png", channel = "b", enabled = false }
            occlusion = { recipe = "brick", size = 64, channel = "a" }
            [settings]
            relief = "parallax"
            uv.scale = "2,3"
            """);
    checkRoundTrip(read(file.toString()));
  }

  @Test
  void aMapsOwnCoordinatesReadBack() {
    Fixtures.png(folder.resolve("a.png"), Fixtures.noise(2, 2, 1));
    MaterialSpec material =
        read(
            Fixtures.write(
                    folder.resolve("own.toml"),
                    """
        format = 1
        maps.colour = { file = "a.png", uv_set = 2, uv_matrix = [1, 2, 3, 4, 1e-7, -6], wrap = ["clamp", "mirror"] }
        """)
                .toString());
    assertThat(material.map(MapSlot.COLOUR).orElseThrow().textureTransform())
        .isEqualTo(
            new TextureTransform(
                true,
                new UvMatrix(new Vec2(1, 2), new Vec2(3, 4), new Vec2(1e-7, -6)),
                List.of(Wrap.CLAMP, Wrap.MIRROR)));
    checkRoundTrip(material);
  }

  private static MaterialSpec read(String nameOrPath) {
    return Fixtures.materials().find(nameOrPath);
  }

  private void checkRoundTrip(MaterialSpec material) {
    Path file = folder.resolve("saved").resolve(material.name() + ".toml");
    MaterialWriter.files(material, file).forEach(Fixtures::write);
    MaterialSpec back = read(file.toString());
    // Numbers are written to six decimals.
    assertThat(back.reflectance())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
        .isEqualTo(material.reflectance());
    assertThat(back.withReflectance(material.reflectance())).isEqualTo(material);
  }
}
