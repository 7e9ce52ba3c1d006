package org.texelarium.app;

/** What the sandbox asks of the window that it runs in. */
interface WindowControls {
  /** The pixels in one point of the display that the window is on. */
  double displayScale();

  void toggleFullScreen();
}
