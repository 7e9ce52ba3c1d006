package org.texelarium.app.session;

import java.util.Optional;
import org.texelarium.compare.Frame;
import org.texelarium.compare.RenderPlan;

/**
 * A take being shown in the window, if one is. The walker and the looks are left as they are
 * meanwhile.
 */
public final class TakePlayback {
  private Optional<RenderPlan> plan = Optional.empty();
  private double time;
  private long cuts;

  public boolean isPlaying() {
    return plan.isPresent();
  }

  public void play(RenderPlan other) {
    plan = Optional.of(other);
    time = 0;
    cuts++;
  }

  public void stop() {
    cuts += isPlaying() ? 1 : 0;
    plan = Optional.empty();
  }

  /** How often it has started or stopped. */
  long cuts() {
    return cuts;
  }

  void advance(double seconds) {
    time += seconds;
    if (plan.flatMap(shown -> shown.take().length()).filter(length -> time > length).isPresent()) {
      stop();
    }
  }

  Optional<Frame> frame() {
    return plan.map(shown -> shown.frameAt(time));
  }
}
