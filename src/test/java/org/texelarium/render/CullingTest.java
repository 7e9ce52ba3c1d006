package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.DryRun;
import org.texelarium.compare.Frame;
import org.texelarium.gl.Pipeline;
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

/** Work that is left out because it cannot be seen changes no pixel. */
class CullingTest {
  private static final FrameSize SIZE = new FrameSize(96, 64);
  private static final View ABOVE = new View(new Vec3(0, 5, 5), Vec3.ZERO, 50);

  @TempDir Path folder;

  /** A light that moves is never culled, and this one's motion starts from its place. */
  @Test
  void aSpotLightThatMissesAnObjectIsLeftOutAndTheNextStillCastsItsShadow() {
    String level =
        """
        settings = { "shadows.size" = 128 }
        lights = [
          { type = "point", position = [0, 6, 0], intensity = 5 },
          { type = "spot", position = [-2, 3, 0], direction = [0, -1, 0], outer = 15, inner = 10, intensity = 30 %1$s },
          { type = "spot", position = [2, 3, 0], direction = [0, -1, 0], outer = 25, inner = 20, intensity = 30 %1$s },
        ]
        objects = [
          { name = "left", shape = "plane", size = [3, 0, 3], position = [-2, 0, 0] },
          { name = "right", shape = "plane", size = [3, 0, 3], position = [2, 0, 0] },
          { name = "ball", shape = "sphere", size = [0.5, 0.5, 0.5], position = [2, 1, 0] },
        ]
        """;
    Frame frame = Frame.single(Look.EMPTY, ABOVE, SIZE);
    Level culled = Fixtures.level(folder, level.formatted(""));
    Bitmap picture = TestGpu.picture(culled, frame);
    Level whole =
        Fixtures.level(folder, level.formatted(", orbit = { centre = [0, 0, 0], seconds = 9 }"));

    assertThat(Pixels.worst(picture, TestGpu.picture(whole, frame))).isLessThanOrEqualTo(1);
    assertThat(
            Pixels.worst(
                picture,
                TestGpu.picture(culled, Frame.single(Look.parse("shadows=none"), ABOVE, SIZE))))
        .isGreaterThan(50);
    assertThat(lightCounts(culled, frame)).containsExactly(2);
    assertThat(lightCounts(whole, frame)).containsExactly(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"type = 'sun', direction = [1, -2, 0.5]", "type = 'point', position = [0, 3, 0]"})
  void aShadowMapThatIsRedrawnOnlyAroundAMovingCasterEqualsAFreshOne(String light) {
    Level level =
        Fixtures.level(
            folder,
            """
            settings = { "shadows.size" = 128 }
            lights = [{ %s, intensity = 9 }]
            objects = [
              { name = "floor", shape = "plane", size = [8, 0, 8] },
              { name = "beam", shape = "box", size = [6, 0.2, 0.2], position = [0, 1.6, 0] },
              { name = "ball", shape = "sphere", size = [0.6, 0.6, 0.6], position = [-2, 0.6, -1], slide = { by = [4, 0, 2], seconds = 6 } },
            ]
            """
                .formatted(light));
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level);
        Compositor running = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      for (double time = 0; time < 3; time += 0.6) {
        Frame frame = Frame.single(Look.EMPTY, ABOVE, SIZE).at(time);
        Bitmap inARun = running.draw(frame, RenderMode.COMPLETE).readBitmap(TestGpu.get());
        assertThat(Pixels.worst(inARun, TestGpu.picture(level, frame))).isZero();
      }
    }
  }

  /**
   * A target with several samples has no occlusion culling, and its interior pixels are the same.
   */
  @Test
  void treesBehindAWallAreNotDrawnAndThoseAboveItAre() {
    Level level =
        Fixtures.level(
            folder,
            """
            settings = { "forest.trees" = 1000, impostors = "views", shadows = "none" }
            forest = { plants = ["birch"], spacing = 8, hills = 0, clearings = [{ centre = [0, 0, 0], radius = 12 }] }
            objects = [{ name = "wall", shape = "box", size = [20, 2.5, 0.2], position = [0, 0, -3] }]
            """);
    View ahead = new View(new Vec3(0, 1.6, 0), new Vec3(0, 1.6, -3), 60);
    FrameSize size = new FrameSize(240, 160);
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      Bitmap culled =
          compositor
              .draw(Frame.single(Look.EMPTY, ahead, size), RenderMode.COMPLETE)
              .readBitmap(TestGpu.get());
      int drawn = compositor.drawStats(0).impostors();
      Bitmap whole =
          compositor
              .draw(Frame.single(Look.parse("antialias=msaa"), ahead, size), RenderMode.COMPLETE)
              .readBitmap(TestGpu.get());

      assumeTrue(TestGpu.get().capabilities().isLlvmpipe());
      assertThat(drawn).isBetween(1, compositor.drawStats(0).impostors() * 3 / 4);
      assertThat(
              Pixels.shareDiffering(culled.crop(0, 116, 240, 44), whole.crop(0, 116, 240, 44), 2))
          .isLessThan(0.01);
    }
  }

  private static Set<Integer> lightCounts(Level level, Frame frame) {
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level)) {
      return DryRun.pipelines(scene, List.of(frame)).stream()
          .filter(pipeline -> pipeline.definition().endsWith("Surface.j3md"))
          .map(Pipeline::lights)
          .collect(Collectors.toSet());
    }
  }
}
