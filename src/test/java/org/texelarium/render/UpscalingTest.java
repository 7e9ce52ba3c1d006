package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.Stats;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec3;
import org.texelarium.metrics.SignalMetrics;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;

/** A picture that is drawn at half scale, against the same one at full scale. */
class UpscalingTest {
  private static final FrameSize FULL = new FrameSize(240, 160);
  private static final FrameSize HALF = new FrameSize(120, 80);
  private static final String PLACARD =
      """
      settings = { tonemap = "filmic", exposure = 0.5, shadows = "none" }
      tags = [{ text = "Minification and magnification", position = [0, 0, 0], width = 2 }]
      objects = [{ name = "post", shape = "box", size = [0.4, 2, 0.1], position = [0.5, -1, 0.3] }]
      """;
  private static final View FRONT = new View(new Vec3(0, 0.25, 2), new Vec3(0, 0.25, 0), 40);

  @TempDir Path folder;

  @Test
  void aPlacardKeepsItsFullResolutionAndStaysBehindWhatHidesIt() {
    Level level = Fixtures.level(folder, PLACARD);
    Bitmap full = TestGpu.picture(level, Frame.single(Look.EMPTY, FRONT, FULL));
    Bitmap stretched = stretched(level);
    Bitmap plain = bilinear(TestGpu.picture(level, Frame.single(Look.EMPTY, FRONT, HALF)));

    PixelRect text = new PixelRect(24, 62, 110, 36);
    assertThat(error(stretched, full, text)).isLessThan(0.1 * error(plain, full, text));
    assertThat(error(stretched, full, new PixelRect(166, 62, 30, 36))).isLessThan(1e-4);
  }

  @Test
  void aSlantedEdgeIsNearerToItsTrueCoverageThanAfterBilinearStretching() {
    Level level =
        Fixtures.level(
            folder,
            """
            settings = { shading = "unlit", shadows = "none" }
            objects = [{ name = "slab", shape = "box", size = [1.4, 0.6, 0.01], rotation = [0, 0, 17] }]
            """);
    Bitmap truth = TestGpu.picture(level, Frame.single(Look.parse("samples=16"), FRONT, FULL));
    Bitmap small = TestGpu.picture(level, Frame.single(Look.EMPTY, FRONT, HALF));

    assertThat(stairs(stretched(level), truth)).isLessThan(0.8 * stairs(bilinear(small), truth));
  }

  /** How far the slab's height in each column strays from the true one. */
  private static double stairs(Bitmap picture, Bitmap truth) {
    return Stats.of(
            IntStream.range(70, 170)
                .mapToDouble(
                    x ->
                        IntStream.range(80, 160)
                            .map(y -> picture.channel(x, y, 1) - truth.channel(x, y, 1))
                            .sum()))
        .populationStandardDeviation();
  }

  private static Bitmap stretched(Level level) {
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level);
        Compositor window = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      Bitmap shown =
          window
              .drawStretched(Frame.single(Look.EMPTY, FRONT, HALF), FULL, RenderMode.PROGRESSIVE)
              .readBitmap(TestGpu.get());
      return shown.width() == FULL.width() ? shown : bilinear(shown);
    }
  }

  private static Bitmap bilinear(Bitmap small) {
    Bitmap large = new Bitmap(2 * small.width(), 2 * small.height());
    for (int i = 0; i < large.bytes().length; i++) {
      int x = i / 4 % large.width();
      int y = i / 4 / large.width();
      int otherX = Math.max(0, Math.min(small.width() - 1, x / 2 + x % 2 * 2 - 1));
      int otherY = Math.max(0, Math.min(small.height() - 1, y / 2 + y % 2 * 2 - 1));
      float sum =
          9 * small.stored(x / 2, y / 2, i % 4)
              + 3 * small.stored(otherX, y / 2, i % 4)
              + 3 * small.stored(x / 2, otherY, i % 4)
              + small.stored(otherX, otherY, i % 4);
      large.store(x, y, i % 4, sum / 16);
    }
    return large;
  }

  private static double error(Bitmap picture, Bitmap truth, PixelRect part) {
    return SignalMetrics.meanSquareError(
        truth.crop(part.x(), part.y(), part.width(), part.height()),
        picture.crop(part.x(), part.y(), part.width(), part.height()));
  }
}
