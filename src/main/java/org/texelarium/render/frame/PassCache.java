package org.texelarium.render.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers the inputs that a result was made from, and so knows whether it can be used again. */
public final class PassCache {
  private @Nullable FrameInputs filled;

  /** Whether all these passes would draw the same as before. */
  public boolean holds(FrameInputs now, List<RenderPass> passes) {
    for (int i = 0; filled != null && i < passes.size(); i++) {
      if (passes.get(i).dependencies().differ(filled, now)) {
        return false;
      }
    }
    return filled != null;
  }

  public boolean isStale(FrameInputs now, Dependencies dependencies) {
    return filled == null || dependencies.differ(filled, now);
  }

  /** Returns whether the result is stale, and assumes that the caller then redraws it. */
  public boolean renew(FrameInputs now, Dependencies dependencies) {
    if (!isStale(now, dependencies)) {
      return false;
    }
    filled = now;
    return true;
  }

  public void fill(FrameInputs now) {
    filled = now;
  }

  public void clear() {
    filled = null;
  }
}
