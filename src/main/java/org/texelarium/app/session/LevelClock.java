package org.texelarium.app.session;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Blast;

/**
 * A level's time in the window, which can be paused, slowed and scrubbed, and the explosions that
 * the user has put on it.
 */
public final class LevelClock {
  private static final int SLOWEST = 16;
  private static final int MOST_BLASTS = 100;

  private final List<Blast> blasts = new ArrayList<>();
  private double time;
  private int slowness = 1;
  private boolean paused;

  public double time() {
    return time;
  }

  public boolean isPaused() {
    return paused;
  }

  /** How many times slower than the clock it runs. */
  public int slowness() {
    return slowness;
  }

  public List<Blast> blasts() {
    return blasts;
  }

  void advance(double seconds) {
    time += paused ? 0 : seconds / slowness;
    blasts.removeIf(blast -> time > blast.time() + Blast.LASTS);
  }

  /** Moves it either way at its own speed, and leaves it paused. */
  public void scrub(double seconds) {
    paused = true;
    time = Math.max(0, time + seconds / slowness);
  }

  public void togglePause() {
    paused = !paused;
  }

  public void nextSpeed() {
    slowness = slowness == SLOWEST ? 1 : 4 * slowness;
  }

  void explode(Vec3 position, double size) {
    if (blasts.size() == MOST_BLASTS) {
      blasts.remove(0);
    }
    blasts.add(new Blast(position, time, size, OptionalDouble.empty()));
  }

  public void reset() {
    blasts.clear();
    paused = false;
    slowness = 1;
  }
}
