package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.math.FrameSize;
import org.texelarium.render.surface.Legend;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

class DebugViewsTest {
  /** Three panes of glass, one behind the other and each reaching less far left, before nothing. */
  private static final String GLASS =
      """
      settings = { shading = "unlit", alpha = "blend" }
      ambient = {}
      materials.glass = { opacity = 0.5 }
      objects = [{ name = "a", shape = "panel", size = [8, 8, 0], position = [[3.5, -4, -0.002], [4, -4, -0.001], [4.5, -4, 0]], material = "glass" }]
      views = [{ name = "a", camera = [0, 0, 1], target = [0, 0, 0], fov = 90 }]
      """;

  @TempDir Path folder;

  @Test
  void overdrawCountsTheLayersAndLeavesTheNextPictureAsItWas() {
    Level level = Fixtures.level(folder, GLASS);
    Bitmap before = draw(level, "show=final");
    Bitmap counts = draw(level, "show=overdraw");

    assertThat(Stream.of(24, 40, 56).map(x -> counts.argb(x, 20) & 0xffffff))
        .isEqualTo(Legend.PALETTE.subList(0, 3).stream().map(Rgb::packed).toList());
    assertThat(Pixels.worst(draw(level, "show=final"), before)).isZero();
  }

  @Test
  void aWireframeDarkensTheEdgesAndNothingElse() {
    Level level =
        Fixtures.level(
            folder,
            GLASS
                .replace("[8, 8, 0]", "[1, 1, 0]")
                .replaceFirst("position = .*\\]\\]", "position = [0.01, -0.49, 0]")
                .replace("\"blend\"", "\"opaque\""));
    Bitmap wires = draw(level, "show=wireframe");

    for (int at = 20; at < 44; at++) {
      int x = at;
      assertThat(IntStream.range(18, 46).filter(y -> wires.channel(x, y, 0) < 255))
          .as("column %d", x)
          .singleElement()
          .isIn(x, 63 - x, 64 - x);
    }
  }

  private static Bitmap draw(Level level, String setting) {
    return TestGpu.picture(
        level,
        Frame.single(Look.parse(setting), level.tour().spawn().view(), new FrameSize(64, 64)));
  }
}
