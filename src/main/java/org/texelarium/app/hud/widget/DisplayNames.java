package org.texelarium.app.hud.widget;

import org.texelarium.app.session.LookEditor;
import org.texelarium.compare.PaneLabels;

/** Users' names, made to fit. */
public final class DisplayNames {
  private DisplayNames() {}

  /** One line of at most {@code most} characters. */
  public static String shortened(String name, int most) {
    String line = name.replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= most
        ? line
        : line.substring(0, line.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Without any folders, and cut at its start, since the files of a set differ at their ends. */
  public static String ofFile(String path, int most) {
    String name = shortened(path.replaceAll(".*[/\\\\]", ""), Integer.MAX_VALUE);
    return name.codePointCount(0, name.length()) <= most
        ? name
        : "…" + name.substring(name.offsetByCodePoints(name.length(), 1 - most));
  }

  /** Each pane by its letter; all of them as "Both" or "All". */
  public static String side(int side, int panes) {
    return side != LookEditor.ALL_SIDES ? PaneLabels.letter(side) : panes == 2 ? "Both" : "All";
  }
}
