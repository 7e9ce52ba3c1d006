package org.texelarium.app.hud.overlay;

import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;

/** An inset that shows how a technique works, at the top left while walking. */
interface InsetPart extends HudPart {
  @Override
  default Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return HudPart.anchored(0, 1, new Vec2(widgets.pixels(10), widgets.pixels(60)), size, window);
  }
}
