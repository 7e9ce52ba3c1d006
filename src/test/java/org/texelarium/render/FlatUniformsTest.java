package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.compare.Frame;
import org.texelarium.math.Affine;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/** However many numbers a look passes between the stages, its shader still links. */
class FlatUniformsTest {
  @TempDir Path folder;

  /** Each row is as close to the limit as that number of lights allows. */
  @ParameterizedTest
  @CsvSource({
    "1, 3, ''",
    "2, 0, lighting=ibl",
    "3, 0, ''",
    "1, 1, uv.source=triplanar",
    "4, 0, shading=gouraud",
    "0, 7, ''"
  })
  void aSmallMeshIsShadedAsALargeOneIs(int shadowed, int others, String setting) {
    String lights =
        "{ type = 'sun', direction = [1, -2, -1], shadow = %s },".formatted(shadowed > 0)
            + IntStream.range(1, Math.max(1, shadowed) + others)
                .mapToObj(
                    i ->
                        "{ type = 'spot', position = [%d, 3, 0], direction = [0, -1, 0], outer = 60, intensity = 4, shadow = %s },"
                            .formatted(i % 3 - 1, i < shadowed))
                .collect(Collectors.joining());
    Level small =
        Fixtures.level(
            folder,
            """
            settings = { "shadows.size" = 64 }
            sky = { zenith = "#4060c0", horizon = "#c0d0e0", haze = 0.05 }
            ambient = { above = "#8090a0", below = "#403020" }
            lights = [%s]
            objects = [{ name = "box", shape = "box", size = [2, 1, 2], material = "brick" }]
            """
                .formatted(lights));
    SceneObject box = small.objects().get(0);
    // The same faces over and over, so many that the mesh gets plain uniforms.
    MeshBuilder copies = new MeshBuilder();
    IntStream.range(0, 50).forEach(unused -> copies.add(box.mesh(), Affine.IDENTITY));
    Level large =
        small.withObjects(
            List.of(
                new SceneObject(
                    box.name(),
                    copies.build(),
                    box.whole(),
                    box.placements(),
                    box.material(),
                    box.settings(),
                    box.role(),
                    true,
                    true)));
    Frame frame =
        Frame.single(
            setting.isEmpty() ? Look.EMPTY : Look.parse(setting),
            new View(new Vec3(2, 3, 3), Vec3.ZERO, 40),
            new FrameSize(24, 16));

    assertThat(Pixels.worst(TestGpu.picture(small, frame), TestGpu.picture(large, frame)))
        .isLessThanOrEqualTo(1);
  }
}
