package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.gl.Gpu;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/** What the window leaves out of a frame changes none of its final pixels. */
class WindowShortcutsTest {
  private static final String LEVEL =
      """
      settings = { weather = "snow", "particles.count" = 2000, "shadows.size" = 64 }
      objects = [
        { name = "floor", shape = "plane", size = [30, 0, 30], material = "checker" },
        { name = "ball", shape = "sphere", size = [1, 1, 1], position = [0, 1, 0] %s },
      ]
      """;

  @TempDir Path folder;

  @Test
  void aDraftIsFollowedByTheWholePicture() {
    Level level =
        Fixtures.level(
            folder,
            LEVEL.formatted(", material = 'mirror', settings = { reflection = 'captured' }"));
    Frame frame =
        Frame.single(
            Look.EMPTY,
            new View(new Vec3(0, 1.65, 3), new Vec3(0, 1.3, 0), 50),
            new FrameSize(96, 64));
    Bitmap whole = TestGpu.picture(level, frame);
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level);
        Compositor window = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      assertThat(
              Pixels.worst(window.draw(frame, RenderMode.DRAFT).readBitmap(TestGpu.get()), whole))
          .isPositive();
      assertThat(
              Pixels.worst(
                  window.draw(frame, RenderMode.PROGRESSIVE).readBitmap(TestGpu.get()), whole))
          .isZero();
    }
  }

  @Test
  void theWindowCapturesOneReflectionInEachFrameUntilItHasTheWholePicture() {
    Level level =
        Fixtures.level(
            folder,
            """
            settings = { "shadows.size" = 64 }
            objects = [
              { name = "floor", shape = "plane", size = [30, 0, 30], material = "checker" },
              { name = "a", shape = "sphere", size = [1, 1, 1], position = [-0.6, 1, 0], material = "mirror", settings = { reflection = "captured" } },
              { name = "b", shape = "sphere", size = [1, 1, 1], position = [0.6, 1, 0], material = "mirror", settings = { reflection = "captured" } },
            ]
            """);
    Frame frame =
        Frame.single(
            Look.EMPTY,
            new View(new Vec3(0, 1.65, 3), new Vec3(0, 1.3, 0), 50),
            new FrameSize(96, 64));
    Bitmap whole = TestGpu.picture(level, frame);
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level);
        Compositor window = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      assertThat(
              Pixels.worst(
                  window.draw(frame, RenderMode.PROGRESSIVE).readBitmap(TestGpu.get()), whole))
          .isPositive();
      assertThat(window.isSettled()).isFalse();
      assertThat(
              Pixels.worst(
                  window.draw(frame, RenderMode.PROGRESSIVE).readBitmap(TestGpu.get()), whole))
          .isZero();
      assertThat(window.isSettled()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"'' | true", ", slide = { by = [1, 0, 0], seconds = 9 } | false"})
  void beforeAStillCameraOnlyTheParticlesAreDrawnAgain(String motion, boolean keeps) {
    Level level = Fixtures.level(folder, LEVEL.formatted(motion));
    Gpu gpu = TestGpu.get();
    try (SceneResources scene = new SceneResources(gpu, TestGpu.textures(), level);
        Compositor window = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      for (int step = 0; step < 8; step++) {
        View view = new View(new Vec3(step < 4 ? 0 : 0.5, 1.65, 3), new Vec3(0, 1.3, 0), 50);
        Frame frame = Frame.single(Look.EMPTY, view, new FrameSize(96, 64)).at(step);
        Set<String> drawn =
            gpu.profile(() -> window.draw(frame, RenderMode.PROGRESSIVE))
                .passMilliseconds()
                .keySet();
        Bitmap shown = window.draw(frame, RenderMode.PROGRESSIVE).readBitmap(gpu);

        assertThat(Pixels.worst(shown, TestGpu.picture(level, frame))).isZero();
        assertThat(drawn).contains("particles");
        assertThat(drawn.contains("opaque")).isEqualTo(!keeps || step % 4 < 2);
        assertThat(window.wouldMove(frame.at(step + 0.5).frameState())).isEqualTo(!keeps);
      }
    }
  }
}
