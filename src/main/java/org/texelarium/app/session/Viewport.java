package org.texelarium.app.session;

import com.jme3.renderer.Camera;
import java.util.function.Supplier;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;

/** Where the frame lies in the window, and the conversion between their pixels. */
public final class Viewport {
  private final Camera window;
  private final Supplier<LevelSession> current;
  private PixelRect onScreen = new PixelRect(0, 0, 1, 1);

  public Viewport(Camera window, Supplier<LevelSession> current) {
    this.window = window;
    this.current = current;
  }

  /** In pixels. */
  public FrameSize windowSize() {
    return new FrameSize(window.getWidth(), window.getHeight());
  }

  /** All of the window, unless that was resized while recording. */
  public PixelRect onScreen() {
    return onScreen;
  }

  /** Centres a frame of this size in the window, as large as it fits. */
  public PixelRect fit(FrameSize size) {
    double fit =
        Math.min(
            (double) window.getWidth() / size.width(), (double) window.getHeight() / size.height());
    int width = (int) Math.max(1, Math.round(fit * size.width()));
    int height = (int) Math.max(1, Math.round(fit * size.height()));
    onScreen =
        new PixelRect(
            (window.getWidth() - width) / 2, (window.getHeight() - height) / 2, width, height);
    return onScreen;
  }

  /** The point of the frame at a point of the window. */
  public Vec2 framePixel(double x, double y) {
    return new Vec2(x + 0.5 - onScreen.x(), y + 0.5 - onScreen.y())
        .times((double) current.get().frame().size().width() / onScreen.width());
  }

  /** The point of the window at a point of the frame. */
  public Vec2 windowPixel(Vec2 inFrame) {
    return inFrame
        .times((double) onScreen.width() / current.get().frame().size().width())
        .plus(new Vec2(onScreen.x(), onScreen.y()));
  }
}
