package org.texelarium.render.frame;

/** How many of a multi-sample pane's samples one call draws. */
public enum RenderMode {
  /** All of them: for stills and videos. */
  COMPLETE,
  /**
   * One more sample, starting again when the view changes, and at most one captured reflection: for
   * the window.
   */
  PROGRESSIVE,
  /**
   * The same, but reflections are captured only in the next call: for the window's first picture.
   */
  DRAFT
}
