package org.texelarium.render.frame;

/** How much of a picture another frame would have to draw again, from the least to the most. */
public enum Redraw {
  NOTHING,
  /** Particles and guides, over the cached scene. */
  OVERLAYS,
  EVERYTHING
}
