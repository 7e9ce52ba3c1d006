package org.texelarium.sandbox;

import java.util.Arrays;
import java.util.List;
import org.texelarium.scene.FrameSize;

/**
 * The share of the window's width that the scene is drawn at. It falls while moving pictures come
 * too slowly, and a still one gets all its pixels.
 */
public final class RenderScale {
  private static final List<Double> STEPS = List.of(1.0, 0.85, 0.7, 0.6, 0.5, 0.4, 1 / 3.0, 0.25);
  private static final double SLOWEST_SECONDS = 0.065;
  private static final double REST_SECONDS = 0.25;

  /**
   * Of the frames at one size, the first pays for new buffers; the middle one of the next three
   * counts.
   */
  private static final int FRAMES_JUDGED = 4;

  private final double[] taken = new double[FRAMES_JUDGED];
  private int frames;
  private int step;
  private double rested = REST_SECONDS;

  /**
   * Call before each frame, with the time that the last took, and whether this one's picture moves.
   */
  public void advance(double seconds, boolean moves) {
    if (moves && rested == 0) {
      taken[frames++] = seconds;
    }
    frames = moves ? frames : 0;
    rested = moves ? 0 : rested + Math.max(seconds, Double.MIN_NORMAL);
    if (frames == FRAMES_JUDGED) {
      frames = 0;
      Arrays.sort(taken, 1, FRAMES_JUDGED);
      step = suited(taken[2]);
    }
  }

  public double share() {
    return rested >= REST_SECONDS ? 1 : STEPS.get(step);
  }

  public FrameSize of(FrameSize full) {
    return new FrameSize(
        (int) Math.max(1, Math.round(share() * full.width())),
        (int) Math.max(1, Math.round(share() * full.height())));
  }

  /**
   * The largest that would do if time went with the number of pixels. Some of it does not, so going
   * up is safe and going down takes rounds.
   */
  private int suited(double seconds) {
    double largest = STEPS.get(step) * Math.sqrt(SLOWEST_SECONDS / Math.max(seconds, 1e-6));
    return (int) STEPS.stream().limit(STEPS.size() - 1L).filter(share -> share > largest).count();
  }
}
