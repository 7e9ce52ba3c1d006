package org.texelarium.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelJitter;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

class CompositorTest {
  private static final Level LEVEL = Fixtures.open("filtering").level();
  private static final View VIEW = LEVEL.tour().view("floor").view();
  private static final List<Look> PAIR = Comparison.looks(List.of("filter.min=nearest,trilinear"));

  @TempDir Path folder;

  @Test
  void aWipeIsEachLooksOwnPixelsOnItsSide() {
    Bitmap wipe = draw(PAIR, Layout.WIPE, 0.25, 160, 90, false);
    Bitmap a = alone(PAIR.get(0), 160, 90);
    Bitmap b = alone(PAIR.get(1), 160, 90);
    assertThat(Pixels.shareDiffering(a, b, 16)).isGreaterThan(0.2);
    assertThat(Pixels.worst(wipe, Fixtures.image(160, 90, (x, y) -> (x < 40 ? a : b).argb(x, y))))
        .isZero();
  }

  @Test
  void aGridReadsLikeAPageWithTheFirstKeyDownItsRows() {
    List<Look> looks = Comparison.looks(List.of("exposure=0,-2", "filter.min=nearest,trilinear"));
    Bitmap grid = draw(looks, Layout.GRID, 0.5, 128, 72, false);
    assertThat(
            Pixels.worst(
                grid.crop(64, 36, 64, 36), alone(Look.parse("filter.min=trilinear"), 64, 36)))
        .isZero();
    assertThat(
            Pixels.worst(
                grid.crop(0, 0, 64, 36),
                alone(Look.parse("exposure=-2", "filter.min=nearest"), 64, 36)))
        .isZero();
  }

  @Test
  void theDifferenceIsFourTimesTheGapBetweenThePictures() {
    Bitmap difference = draw(PAIR, Layout.DIFFERENCE, 0.5, 64, 36, false);
    Bitmap a = alone(PAIR.get(0), 64, 36);
    Bitmap b = alone(PAIR.get(1), 64, 36);
    for (int i = 0; i < a.bytes().length; i += 4) {
      assertThat(difference.bytes()[i] & 0xff)
          .isCloseTo(
              Math.min(255, 4 * Math.abs((a.bytes()[i] & 0xff) - (b.bytes()[i] & 0xff))),
              within(4));
    }
  }

  @Test
  void labelsAreDrawnOnlyForSeveralPanesAndOnlyAtTheTop() {
    Bitmap labelled = draw(PAIR, Layout.WIPE, 0.5, 480, 270, true);
    Bitmap bare = draw(PAIR, Layout.WIPE, 0.5, 480, 270, false);
    assertThat(
            Pixels.shareDiffering(
                labelled.crop(140, 245, 200, 20), bare.crop(140, 245, 200, 20), 8))
        .isGreaterThan(0.7);
    assertThat(Pixels.worst(labelled.crop(0, 0, 238, 230), bare.crop(0, 0, 238, 230))).isZero();
    assertThat(Pixels.worst(labelled.crop(244, 0, 236, 230), bare.crop(244, 0, 236, 230))).isZero();
    assertThat(
            Pixels.worst(
                draw(PAIR.subList(0, 1), Layout.WIPE, 0.5, 160, 90, true),
                alone(PAIR.get(0), 160, 90)))
        .isZero();
  }

  @Test
  void labelsNameOnlyWhatDiffers() {
    assertThat(labels("shading=phong filter.min=nearest", "shading=phong wrap.u=repeat"))
        .containsExactly("filter.min = nearest", "filter.min = trilinear");
    assertThat(labels("", "material.floor=brick"))
        .containsExactly("material.floor = tiles", "material.floor = brick");
    assertThat(labels("", "material=brick"))
        .containsExactly("material = as authored", "material = brick");
    assertThat(labels("tonemap=filmic", "")).containsExactly("same settings", "same settings");
  }

  @Test
  void aFrameDoesNotDependOnTheFramesBeforeIt() {
    List<Look> looks = Comparison.looks(List.of("wrap.u=border,clamp"));
    Frame last = frame(looks, Layout.WIPE, 0.7, 64, 36, false);
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), LEVEL);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      compositor.draw(frame(PAIR, Layout.SIDE, 0.5, 90, 30, true), RenderMode.COMPLETE);
      compositor.draw(
          frame(looks, Layout.WIPE, 0.1, 64, 36, true)
              .with(FrameState.of(LEVEL.tour().spawn().view(), 0)),
          RenderMode.COMPLETE);
      assertThat(
              Pixels.worst(
                  compositor.draw(last, RenderMode.COMPLETE).readBitmap(TestGpu.get()),
                  TestGpu.picture(LEVEL, last)))
          .isZero();
    }
  }

  @Test
  void samplesAndMsaaMeasureHowMuchOfAPixelIsCovered() {
    // One pixel sees x from -1 to 1; the white panel covers x from 0.5 on.
    Level level =
        Fixtures.level(
            folder,
            """
        settings = { shading = "unlit" }
        ambient = {}
        materials.white = {}
        objects = [{ name = "a", shape = "panel", size = [4, 8, 0], position = [2.5, -4, 0], material = "white" }]
        views = [{ name = "a", camera = [0, 0, 1], target = [0, 0, 0], fov = 90 }]
        """);
    assertThat(TestGpu.radiance(level, 1, 1).get(0, 0, 0)).isZero();
    assertThat(TestGpu.radiance(level, 1, 1, "samples=64").get(0, 0, 0))
        .isCloseTo(0.25f, within(0.005f));
    assertThat(TestGpu.radiance(level, 1, 1, "antialias=msaa").get(0, 0, 0))
        .isCloseTo(0.25f, within(0.005f));
  }

  @Test
  void theWindowsSamplesConvergeOnTheStill() {
    Frame frame = Frame.single(Look.parse("samples=4"), VIEW, new FrameSize(64, 36));
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), LEVEL);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      for (int sample = 1; sample <= 4; sample++) {
        compositor.draw(frame, RenderMode.PROGRESSIVE);
        assertThat(compositor.completion()).isEqualTo(sample / 4.0);
      }
      assertThat(
              Pixels.worst(
                  compositor.draw(frame, RenderMode.PROGRESSIVE).readBitmap(TestGpu.get()),
                  TestGpu.picture(LEVEL, frame)))
          .isZero();
    }
  }

  @Test
  void jitterPutsOneSampleInEachStratum() {
    assertThat(
            IntStream.range(0, 256)
                .mapToObj(i -> PixelJitter.offset(i, 256))
                .map(at -> List.of(Math.floor(16 * at.x() + 8), Math.floor(16 * at.y() + 8)))
                .distinct())
        .hasSize(256)
        .allMatch(cell -> cell.stream().allMatch(index -> index >= 0 && index < 16));
  }

  private static List<String> labels(String... looks) {
    return PaneLabels.of(
        LEVEL,
        Stream.of(looks)
            .map(
                text ->
                    LabelledLook.of(text.isEmpty() ? Look.EMPTY : Look.parse(text.split(" ", -1))))
            .toList());
  }

  private static Frame frame(
      List<Look> looks, Layout layout, double wipe, int width, int height, boolean labelled) {
    return new Frame(
        looks.stream().map(LabelledLook::of).toList(),
        Look.EMPTY
            .with(DisplaySettings.LAYOUT, layout)
            .with(DisplaySettings.WIPE, Optional.of(wipe)),
        FrameState.of(VIEW, 0),
        new FrameSize(width, height),
        labelled,
        "");
  }

  private static Bitmap draw(
      List<Look> looks, Layout layout, double wipe, int width, int height, boolean labelled) {
    return TestGpu.picture(LEVEL, frame(looks, layout, wipe, width, height, labelled));
  }

  private static Bitmap alone(Look look, int width, int height) {
    return TestGpu.picture(LEVEL, Frame.single(look, VIEW, new FrameSize(width, height)));
  }
}
