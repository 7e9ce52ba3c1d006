package org.texelarium.app.hud.widget;

import com.jme3.math.ColorRGBA;

/** The HUD's colours, in sRGB. */
public final class Theme {
  static final ColorRGBA PANEL = new ColorRGBA(0.06f, 0.07f, 0.09f, 0.92f);
  public static final ColorRGBA BADGE = new ColorRGBA(0.05f, 0.06f, 0.08f, 0.78f);
  public static final ColorRGBA CONTROL = new ColorRGBA(1, 1, 1, 0.09f);
  public static final ColorRGBA HOVER = new ColorRGBA(1, 1, 1, 0.2f);
  public static final ColorRGBA ACCENT = new ColorRGBA(1, 0.72f, 0.3f, 1);
  public static final ColorRGBA TEXT = new ColorRGBA(0.95f, 0.95f, 0.96f, 1);
  public static final ColorRGBA MUTED = new ColorRGBA(0.68f, 0.71f, 0.76f, 1);
  public static final ColorRGBA ON_ACCENT = new ColorRGBA(0.1f, 0.07f, 0.02f, 1);
  public static final ColorRGBA ALERT = new ColorRGBA(1, 0.45f, 0.4f, 1);
  public static final ColorRGBA CLEAR = new ColorRGBA(0, 0, 0, 0);

  private Theme() {}
}
