package org.texelarium.render.frame;

/** How much of a many-sample pane one call draws. */
public enum RenderMode {
  /** All of it: for stills and videos. */
  COMPLETE,
  /** One more sample, starting again when the view changes: for the window. */
  PROGRESSIVE,
  /**
   * The same, but reflections are captured only in the next call: for the window's first picture.
   */
  DRAFT
}
