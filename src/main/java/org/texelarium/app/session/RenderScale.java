package org.texelarium.app.session;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.lwjgl.opengl.GL11C;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.FrameSize;
import org.texelarium.util.Clock;

/**
 * Dynamic resolution: the fraction of the window's width that the scene is drawn at. It falls while
 * moving frames are too slow; a still picture is drawn at full size.
 */
public final class RenderScale {
  private static final List<Double> STEPS = List.of(1.0, 0.85, 0.7, 0.6, 0.5, 0.4, 1 / 3.0);

  /** Down to half scale it aims at 30 frames a second, and below that only at 15. */
  private static final double SMOOTH_SECONDS = 0.03;

  private static final double SLOWEST_SECONDS = 0.066;
  private static final double HALF = 0.5;
  private static final double VSYNC_SECONDS = 0.005;
  private static final double REST_SECONDS = 0.25;
  private static final double HURRIED_SHARE = 0.5;

  /**
   * At each size, the first frame pays for new buffers, so the median of the next three is used.
   */
  private static final int FRAMES_JUDGED = 4;

  private final Clock clock;
  private final double[] taken = new double[FRAMES_JUDGED];
  private int frames;
  private int step;
  private boolean draft;
  private double lastMove = Double.NEGATIVE_INFINITY;
  private double share = 1;

  public RenderScale(Clock clock) {
    this.clock = clock;
  }

  /** In draft mode frames are drawn small, since the user is waiting for them. */
  public void setDraft(boolean waiting) {
    draft = waiting;
  }

  boolean isDraft() {
    return draft;
  }

  /** The scale of the last frame. */
  public double share() {
    return share;
  }

  /**
   * Has a frame drawn at the size that suits it; {@code moves} says whether its picture differs
   * from the last.
   */
  public RenderTarget draw(
      FrameSize full, boolean moves, Function<FrameSize, RenderTarget> drawing) {
    double start = clock.seconds();
    // Waiting for the GPU would slow a fast one, so that is only done once frames are slow anyway.
    boolean timed = moves && (step > 0 || start - lastMove > SMOOTH_SECONDS + VSYNC_SECONDS);
    lastMove = moves ? start : lastMove;
    share = draft ? HURRIED_SHARE : start - lastMove < REST_SECONDS ? STEPS.get(step) : 1;

    RenderTarget frame =
        drawing.apply(
            new FrameSize(
                (int) Math.max(1, Math.round(share * full.width())),
                (int) Math.max(1, Math.round(share * full.height()))));
    if (timed) {
      GL11C.glFinish();
      note(clock.seconds() - start);
    } else {
      frames = 0;
    }
    return frame;
  }

  /**
   * Picks the largest scale that would be fast enough if time were proportional to pixel count.
   * Some of it is fixed, so going up is safe and going down takes several rounds.
   */
  private void note(double seconds) {
    taken[frames++] = seconds;
    if (frames == FRAMES_JUDGED) {
      frames = 0;
      Arrays.sort(taken, 1, FRAMES_JUDGED);
      double perSecond = STEPS.get(step) / Math.sqrt(Math.max(taken[2], 1e-6));
      double largest =
          Math.max(
              perSecond * Math.sqrt(SMOOTH_SECONDS),
              Math.min(HALF, perSecond * Math.sqrt(SLOWEST_SECONDS)));
      step = (int) STEPS.stream().limit(STEPS.size() - 1L).filter(each -> each > largest).count();
    }
  }
}
