package org.texelarium.app.session;

import java.util.Optional;
import org.texelarium.compare.Frame;
import org.texelarium.compare.PixelInspection;
import org.texelarium.math.Vec2;

/**
 * The pixel being inspected, and its explanation, which is worked out again only when either
 * changes.
 */
public final class PixelInspector {
  private record Question(Frame frame, Vec2 pixel, boolean finished) {}

  private Vec2 pixel = Vec2.ZERO;
  private boolean pointing;
  private Optional<Question> asked = Optional.empty();
  private Optional<PixelInspection> inspection = Optional.empty();

  /** In whole pixels of the frame, from its bottom left. */
  public Vec2 pixel() {
    return pixel;
  }

  public Optional<PixelInspection> inspection() {
    return inspection;
  }

  /** Whether a held button is dragging the pixel about. */
  public boolean isPointing() {
    return pointing;
  }

  public void setPointing(boolean held) {
    pointing = held;
  }

  public void pointAt(Vec2 point) {
    pixel = new Vec2(Math.floor(point.x()), Math.floor(point.y()));
  }

  public void nudge(int right, int up) {
    pixel = pixel.plus(new Vec2(right, up));
  }

  /** Call after the level session has drawn its frame. */
  public void update(LevelSession levelSession) {
    Frame frame = levelSession.frame();
    pixel =
        new Vec2(
            Math.max(0, Math.min(frame.size().width() - 1, pixel.x())),
            Math.max(0, Math.min(frame.size().height() - 1, pixel.y())));
    Optional<Question> question =
        Optional.of(new Question(frame, pixel, levelSession.completion() == 1));
    if (!question.equals(asked)) {
      asked = question;
      inspection = levelSession.inspect((int) pixel.x(), (int) pixel.y());
    }
  }
}
