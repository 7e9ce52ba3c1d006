package org.texelarium.doctor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11C;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;
import org.texelarium.util.Clock;

/** The time that a label or {@code measure} gives for a pane, against the system's clock. */
final class TimerCheck {
  /** Another program can hold up any one frame, so the best of these counts. */
  private static final int FRAMES = 5;

  /** The rest of a frame is one copy, where the pane takes 32 samples. */
  private static final double LEAST_SHARE = 0.5;

  private record Timing(double pane, double frame) {
    double share() {
      return pane / frame;
    }
  }

  private TimerCheck() {}

  static Finding run(TestScenes scenes) {
    Timing best =
        scenes.with(
            scenes.level("materials.test.colour = '#ffffff'\n" + TestScenes.PANEL),
            Compositor.Output.SRGB_BYTES,
            compositor ->
                IntStream.range(0, FRAMES)
                    .mapToObj(number -> time(compositor, number))
                    .max(Comparator.comparingDouble(Timing::share))
                    .orElseThrow());
    return new Finding(
        best.share() >= LEAST_SHARE && best.share() <= 1,
        String.format(
            Locale.ROOT,
            "a pane reads %.2f ms in a frame of %.2f ms by the system's clock",
            best.pane(),
            best.frame()));
  }

  private static Timing time(Compositor compositor, int number) {
    // Each has a view of its own, or the last picture would be kept.
    Frame frame =
        new Frame(
            List.of(LabelledLook.of(TestScenes.look("shading=unlit samples=32"))),
            Look.EMPTY.with(DisplaySettings.READOUT, Readout.TIME),
            FrameState.of(TestScenes.parallel(new Vec3(0, 0, 5 + number), Vec3.ZERO), 0),
            new FrameSize(256, 256),
            false,
            "");
    double start = Clock.SYSTEM.seconds();
    compositor.draw(frame, RenderMode.COMPLETE);
    GL11C.glFinish();
    return new Timing(compositor.milliseconds(0), 1000 * (Clock.SYSTEM.seconds() - start));
  }
}
