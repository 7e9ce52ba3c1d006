package org.texelarium.gl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.io.toml.StudioStage;
import org.texelarium.math.FrameSize;
import org.texelarium.render.frame.FrameState;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.View;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

class TextureCacheTest {
  @TempDir Path folder;

  @Test
  void anImageIsDecodedOnceAndUploadedOnceForAllPanesAndFilters() {
    AtomicInteger decodes = new AtomicInteger();
    ImageSource green =
        new ImageSource() {
          @Override
          public String name() {
            return "green";
          }

          @Override
          public Bitmap load() {
            decodes.incrementAndGet();
            return Fixtures.image(4, 4, (x, y) -> 0x00ff00);
          }
        };
    Level level =
        StudioStage.materialBall(
            Fixtures.materials(MaterialSpec.of("a", green), MaterialSpec.of("b", green)));
    View view = level.tour().spawn().view();
    TestGpu.picture(level, Frame.single(Look.parse("material=a"), view, new FrameSize(8, 8)));

    // A second upload would now send black.
    TestGpu.textures()
        .texture2D(level.appearances(Look.parse("material=a")).get(0))
        .orElseThrow()
        .pyramid()
        .textureLevels()
        .forEach(texels -> Arrays.fill(texels.bytes(), (byte) 0));
    List<LabelledLook> looks =
        Comparison.looks(
                List.of(
                    "shading=unlit",
                    "material=a,b",
                    "filter.min=nearest,trilinear",
                    "wrap.u=mirror,clamp"))
            .stream()
            .map(LabelledLook::of)
            .toList();
    Bitmap row =
        TestGpu.picture(
            level,
            new Frame(
                looks,
                Look.EMPTY.with(DisplaySettings.LAYOUT, Layout.SIDE),
                FrameState.of(view, 0),
                new FrameSize(64, 8),
                false,
                ""));
    for (int pane = 0; pane < 8; pane++) {
      assertThat(row.argb(8 * pane + 4, 4)).isEqualTo(0xff00ff00);
    }
    assertThat(decodes).hasValue(1);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a link takes an administrator there")
  void everyNameForAFileIsTheSameImage() throws IOException {
    Path file = Fixtures.png(folder.resolve("maps/wall.png"), Fixtures.noise(2, 2, 1));
    Path link = Files.createSymbolicLink(folder.resolve("link.png"), file);
    Path material =
        Fixtures.write(
            folder.resolve("wall.toml"), "format = 1\nmaps.colour = \"maps/../maps/wall.png\"\n");
    Path model = Fixtures.gltfSquare(folder.resolve("a.gltf"), "maps/wall.png", "", "{}");
    assertThat(
            Stream.of(file, link, material, model)
                .map(
                    scene ->
                        Fixtures.open(scene)
                            .level()
                            .objects()
                            .get(0)
                            .material()
                            .colourMap()
                            .orElseThrow())
                .distinct())
        .hasSize(1);
  }
}
