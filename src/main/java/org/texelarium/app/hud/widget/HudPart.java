package org.texelarium.app.hud.widget;

import com.simsilica.lemur.Panel;
import java.util.Optional;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;

/** One piece of the HUD. It is built anew whenever what it shows has changed. */
public interface HudPart {
  /** A value that differs whenever {@link #build} would give something else. */
  Object state();

  /** The element, or empty while there is nothing to show. */
  Optional<Panel> build(Widgets widgets);

  /** The window position of the element's top left corner, given its size. */
  Vec2 place(Widgets widgets, Vec2 size, FrameSize window);

  /** Whether it holds controls, which must not be replaced under a pressed button. */
  default boolean isInteractive() {
    return false;
  }

  /** Whether it is drawn smaller when it is too tall for the window. */
  default boolean mayShrink() {
    return true;
  }

  /** The corner that puts an element at a fraction of the way across and up, inside a margin. */
  static Vec2 anchored(double across, double up, Vec2 margin, Vec2 size, FrameSize window) {
    return new Vec2(
        margin.x() + across * (window.width() - 2 * margin.x() - size.x()),
        margin.y() + size.y() + up * (window.height() - 2 * margin.y() - size.y()));
  }
}
