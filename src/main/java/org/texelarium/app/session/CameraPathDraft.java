package org.texelarium.app.session;

import java.util.ArrayList;
import java.util.List;
import org.texelarium.scene.CameraPath;
import org.texelarium.scene.SplineCameraPath;
import org.texelarium.scene.View;
import org.texelarium.util.UserError;

/** A camera path being built in the window. */
public final class CameraPathDraft {
  /**
   * What the camera does. All but a spline start at the player's camera, and move relative to what
   * it aims at.
   */
  public enum Move {
    SPLINE("Spline"),
    ORBIT("Orbit"),
    DOLLY("Dolly"),
    DOLLY_ZOOM("Dolly zoom");

    private final String title;

    Move(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private static final double DOLLY_TO = 0.4;

  private final List<View> keys = new ArrayList<>();
  private Move move = Move.SPLINE;
  private boolean loops;
  private double seconds = 8;

  public Move move() {
    return move;
  }

  public void choose(Move other) {
    move = other;
  }

  public int keyCount() {
    return keys.size();
  }

  public boolean loops() {
    return loops;
  }

  public void toggleLoop() {
    loops = !loops;
  }

  public double seconds() {
    return seconds;
  }

  public void setSeconds(double length) {
    seconds = length;
  }

  public void addKey(View view) {
    move = Move.SPLINE;
    keys.add(view);
  }

  public void removeLastKey() {
    if (!keys.isEmpty()) {
      keys.remove(keys.size() - 1);
    }
  }

  public void clear() {
    keys.clear();
  }

  public CameraPath path(View aiming) {
    if (move == Move.SPLINE && keys.size() < 2) {
      throw new UserError(
          "A spline needs two keys or more; add one at each place that it should pass");
    }
    return switch (move) {
      case SPLINE -> new SplineCameraPath(keys, loops, true, seconds);
      case ORBIT -> new CameraPath.Orbit(aiming, loops ? 360 : 90, seconds);
      case DOLLY, DOLLY_ZOOM ->
          new CameraPath.Dolly(aiming, DOLLY_TO, move == Move.DOLLY_ZOOM, seconds);
    };
  }
}
