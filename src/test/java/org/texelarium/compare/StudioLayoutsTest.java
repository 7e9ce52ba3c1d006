package org.texelarium.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.metrics.Flip;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.View;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.TestGpu;

/**
 * Error maps, the toggle, the magnifier, figures and captions, each against pictures of its looks
 * alone.
 */
class StudioLayoutsTest {
  private static final Level LEVEL = Fixtures.open("filtering").level();
  private static final View VIEW = LEVEL.tour().view("floor").view();
  private static final FrameSize SIZE = new FrameSize(160, 90);
  private static final List<String> PAIR = List.of("filter.min=nearest,trilinear");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "filter.min=nearest,trilinear | | auto | filter.min=reference | -1",
        "filter.min=nearest,reference | | auto | filter.min=reference | 1",
        "exposure=1,2 | | auto | exposure=1 | 0",
        "exposure=1,2 | filter.min=ewa,nearest | auto | exposure=1 filter.min=reference | -1",
        "filter.min=nearest,trilinear | | first | filter.min=nearest | 0",
        "filter.min=nearest,trilinear | | filter.min=ewa | filter.min=ewa | -1"
      })
  void theReferenceIsTheComparedKeysOrElseTheFirstLook(
      String first, String second, String asked, String look, int pane) {
    Frame frame =
        frame(second == null ? List.of(first) : List.of(first, second), SIZE, "reference=" + asked);
    ReferenceLook referenceLook = ReferenceLook.of(LEVEL, frame.looks(), frame.display());

    assertThat(referenceLook.look()).hasToString(look);
    assertThat(referenceLook.pane().orElse(-1)).isEqualTo(pane);
  }

  @Test
  void eachHeatMapIsThatOfItsLookAgainstTheReference() {
    Bitmap both =
        TestGpu.picture(LEVEL, frame(PAIR, SIZE, "layout=flip", "reference=filter.min=ewa"));
    Bitmap left = Flip.of(alone("filter.min=ewa"), alone("filter.min=nearest")).heatMap();
    Bitmap right = Flip.of(alone("filter.min=ewa"), alone("filter.min=trilinear")).heatMap();

    assertThat(
            Pixels.worst(
                both, Fixtures.image(160, 90, (x, y) -> (x < 80 ? left : right).argb(x, y))))
        .isLessThanOrEqualTo(1);
    assertThat(Pixels.shareDiffering(left, right, 16)).isGreaterThan(0.1);
  }

  @Test
  void theWindowsHeatMapCatchesUpWithTheStill() {
    Frame frame = frame(PAIR, SIZE, "layout=flip", "reference=first");
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), LEVEL);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      compositor.draw(
          frame.with(FrameState.of(LEVEL.tour().spawn().view(), 0)), RenderMode.PROGRESSIVE);
      Launched.await(
          "the heat map",
          () -> compositor.draw(frame, RenderMode.PROGRESSIVE) != null && compositor.isSettled());

      assertThat(
              Pixels.worst(
                  compositor.draw(frame, RenderMode.PROGRESSIVE).readBitmap(TestGpu.get()),
                  Flip.of(alone("filter.min=nearest"), alone("filter.min=trilinear")).heatMap()))
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void theToggleShowsOneWholeLook() {
    assertThat(
            Pixels.worst(
                TestGpu.picture(LEVEL, frame(PAIR, SIZE, "layout=toggle", "front=2")),
                alone("filter.min=trilinear")))
        .isZero();
  }

  @Test
  void gainScalesTheDifference() {
    Bitmap difference = TestGpu.picture(LEVEL, frame(PAIR, SIZE, "layout=difference", "gain=1"));
    Bitmap a = alone("filter.min=nearest");
    Bitmap b = alone("filter.min=trilinear");

    assertThat(
            Pixels.worst(
                difference,
                Fixtures.image(
                    160,
                    90,
                    (x, y) ->
                        IntStream.range(0, 3)
                            .map(
                                c ->
                                    Math.abs(a.channel(x, y, c) - b.channel(x, y, c))
                                        << (16 - 8 * c))
                            .sum())))
        .isLessThanOrEqualTo(1);
  }

  /** The spot is on A's side of the wipe, so B must draw what it does not show. */
  @Test
  void theMagnifierShowsTheSamePixelsOfEveryPaneAsBlocks() {
    Frame frame = frame(PAIR, SIZE, "magnify=4", "spot=0.25,0.4");
    Bitmap picture = TestGpu.picture(LEVEL, frame);
    Magnifier magnifier = Magnifier.of(frame).orElseThrow();

    assertThat(magnifier.source().contains(40, 54)).isTrue();
    for (int pane = 0; pane < 2; pane++) {
      PixelRect inset = magnifier.insets().get(pane);
      Bitmap whole = alone(frame.looks().get(pane).look().toString());
      assertThat(
              Pixels.worst(
                  picture.crop(inset.x(), inset.y(), inset.width(), inset.height()),
                  Fixtures.image(
                      inset.width(),
                      inset.height(),
                      (x, y) ->
                          whole.argb(
                              magnifier.source().x() + x / 4, magnifier.source().y() + y / 4))))
          .isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"grid, 200x120", "wipe, 320x180", "side, 1280x200"})
  void eachOfSixteenPanesIsLabelledHoweverSmall(String layout, String size) {
    Frame frame =
        frame(
            List.of("exposure=-8,-7.9,-7.8,-7.7", "uv.scale=1,2,3,4"),
            FrameSize.parse(size),
            "layout=" + layout);
    Bitmap picture =
        TestGpu.picture(
            LEVEL,
            new Frame(frame.looks(), frame.display(), frame.frameState(), frame.size(), true, ""));

    for (PaneCell cell : frame.cells()) {
      PixelRect inside = cell.visible().grown(-2);
      assertThat(
              Pixels.shareDiffering(
                  picture.crop(inside.x(), inside.y(), inside.width(), inside.height()),
                  Fixtures.image(inside.width(), inside.height(), (x, y) -> 0),
                  140))
          .isPositive();
    }
  }

  @Test
  void figuresAndCaptionsAreDrawnWhereTheyBelong() {
    FrameSize size = new FrameSize(480, 270);
    Frame plain = frame(PAIR, size, "reference=first");
    Bitmap labelled =
        TestGpu.picture(
            LEVEL, new Frame(plain.looks(), plain.display(), plain.frameState(), size, true, ""));
    Bitmap full =
        TestGpu.picture(
            LEVEL,
            new Frame(
                plain.looks(),
                plain.display().with(DisplaySettings.READOUT, Readout.BOTH),
                plain.frameState(),
                size,
                true,
                "=100% <b>é \"so\""));

    assertThat(Pixels.shareDiffering(labelled.crop(250, 235, 80, 8), full.crop(250, 235, 80, 8), 8))
        .isGreaterThan(0.7);
    assertThat(Pixels.shareDiffering(labelled.crop(200, 27, 80, 14), full.crop(200, 27, 80, 14), 8))
        .isGreaterThan(0.7);
    assertThat(Pixels.worst(labelled.crop(0, 60, 480, 150), full.crop(0, 60, 480, 150))).isZero();
  }

  private static Frame frame(List<String> compared, FrameSize size, String... display) {
    Look read = Look.EMPTY;
    for (String assignment : display) {
      String[] parts = assignment.split("=", 2);
      read =
          DisplaySettings.read(
              read,
              DisplaySettings.ALL.stream()
                  .filter(setting -> setting.key().equals(parts[0]))
                  .findFirst()
                  .orElseThrow(),
              parts[1]);
    }
    return new Frame(
        Comparison.looks(compared).stream().map(LabelledLook::of).toList(),
        read,
        FrameState.of(VIEW, 0),
        size,
        false,
        "");
  }

  private static Bitmap alone(String setting) {
    return TestGpu.picture(LEVEL, Frame.single(Look.parse(setting), VIEW, SIZE));
  }
}
