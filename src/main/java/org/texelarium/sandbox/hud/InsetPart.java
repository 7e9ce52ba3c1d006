package org.texelarium.sandbox.hud;

import org.texelarium.geometry.Vec2;
import org.texelarium.scene.FrameSize;

/** A picture of a technique's workings, which stands at the top left while walking. */
interface InsetPart extends Part {
  @Override
  default Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return Part.anchored(0, 1, new Vec2(widgets.pixels(10), widgets.pixels(60)), size, window);
  }
}
