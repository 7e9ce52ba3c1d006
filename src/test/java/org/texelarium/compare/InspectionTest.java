package org.texelarium.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.image.Bitmap;
import org.texelarium.mapping.FilterResult;
import org.texelarium.math.FrameSize;
import org.texelarium.render.PixelTrace;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.Probed;
import org.texelarium.testing.TestGpu;

class InspectionTest {
  private static final Level LEVEL = Fixtures.open("filtering").level();
  private static final FrameSize SIZE = new FrameSize(160, 90);

  @ParameterizedTest
  @ValueSource(
      strings = {"nearest", "bilinear", "mipmap", "trilinear", "ripmap", "anisotropic", "ewa"})
  void theWeightedTexelsAreWhatTheGpuReadAndThatIsThePixel(String filter) {
    Look look =
        Look.parse(
            "scope=floor",
            "filter.min=" + filter,
            "filter.sampler=shader",
            "shading=unlit",
            "tonemap=none");
    Frame frame =
        new Frame(
            List.of(LabelledLook.of(Look.EMPTY), LabelledLook.of(look)),
            Look.EMPTY.with(DisplaySettings.LAYOUT, Layout.SIDE),
            FrameState.of(LEVEL.tour().view("floor").view(), 0),
            SIZE,
            true,
            "");
    // At this size the labels cover some of these pixels, which the inspector must see through.
    Bitmap drawn = TestGpu.picture(LEVEL, frame.withoutOverlays());
    try (Probed probed = new Probed(LEVEL, frame)) {
      for (int[] pixel : new int[][] {{90, 0}, {121, 17}, {159, 8}, {116, 44}}) {
        PixelInspection inspection = probed.inspect(pixel[0], pixel[1]);
        PixelTrace trace = inspection.trace().orElseThrow();
        FilterResult reading = inspection.reading().orElseThrow();
        assertThat(List.of(inspection.pane(), trace.object().name())).containsExactly(1, "floor");
        assertThat(inspection.pixel()).isEqualTo(drawn.argb(pixel[0], pixel[1]) & 0xffffff);
        assertThat(Pixels.distance(trace.colour().packed(), inspection.pixel()))
            .isLessThanOrEqualTo(1);
        assertThat(Pixels.distance(reading.colour().packed(), inspection.pixel()))
            .isLessThanOrEqualTo(2);
        assertThat(reading.level()).isCloseTo(trace.level(), within(1e-3));
      }
    }
  }

  @Test
  void inspectingLeavesThePictureAsItWas() {
    Frame frame = Frame.single(Look.EMPTY, LEVEL.tour().spawn().view(), SIZE);
    Frame later = Frame.single(Look.EMPTY, LEVEL.tour().view("floor").view(), SIZE);
    try (SceneResources scene = new SceneResources(TestGpu.get(), TestGpu.textures(), LEVEL);
        Compositor compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES)) {
      assertThat(compositor.inspect(frame, 80, 89).orElseThrow().trace()).as("the sky").isEmpty();
      assertThat(
              Pixels.worst(
                  compositor.draw(later, RenderMode.COMPLETE).readBitmap(TestGpu.get()),
                  TestGpu.picture(LEVEL, later)))
          .isZero();
    }
  }
}
