package org.texelarium.app.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.texelarium.gl.FrameProfile;

/** The times of the window's last frames, and the profile of the last one that drew the scene. */
public final class FrameHistory {
  public static final int LENGTH = 120;

  private final Deque<Double> milliseconds = new ArrayDeque<>();
  private FrameProfile profile = FrameProfile.NONE;
  private double seconds;

  /** {@code frameSeconds} is the whole of the frame before, with its HUD and its presenting. */
  public void add(double frameSeconds, FrameProfile latest) {
    seconds += frameSeconds;
    milliseconds.addLast(1000 * frameSeconds);
    if (milliseconds.size() > LENGTH) {
      milliseconds.removeFirst();
    }
    if (latest.drawCalls() > 0) {
      profile = latest;
    }
  }

  /** The oldest first. */
  public List<Double> milliseconds() {
    return List.copyOf(milliseconds);
  }

  public FrameProfile profile() {
    return profile;
  }

  /** The time that all frames so far have taken. */
  public double seconds() {
    return seconds;
  }
}
