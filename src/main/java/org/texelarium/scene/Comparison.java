package org.texelarium.scene;

import java.util.List;
import org.texelarium.settings.Assignment;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;
import org.texelarium.util.UserError;

/** Turns {@code KEY=A,B,C} texts into one look for every combination of their values. */
public final class Comparison {
  public static final int MAX_PANES = 16;

  private Comparison() {}

  /** The first text varies slowest, so in a grid it names the rows. */
  public static List<Look> looks(List<String> comparisons) {
    List<Look> looks = List.of(Look.EMPTY);
    for (String comparison : comparisons) {
      Assignment compared = Assignment.parse(comparison);
      if (looks.get(0).has(compared.setting())) {
        throw new UserError(compared.setting() + " is compared twice; list all its values at once");
      }
      List<String> values = List.of(compared.value().split(",", -1));
      checkCount(looks.size() * values.size());
      looks =
          looks.stream()
              .flatMap(
                  look -> values.stream().map(value -> look.withText(compared.setting(), value)))
              .toList();
    }
    return looks;
  }

  public static Layout defaultLayout(int panes) {
    return panes <= 2 ? Layout.WIPE : panes == 3 ? Layout.SIDE : Layout.GRID;
  }

  /** The layout that the display settings ask for, if it can show this many panes. */
  public static Layout layout(Look display, int panes) {
    return display.has(DisplaySettings.LAYOUT) && fits(display.get(DisplaySettings.LAYOUT), panes)
        ? display.get(DisplaySettings.LAYOUT)
        : defaultLayout(panes);
  }

  /** Whether the display settings need the reference picture. */
  public static boolean showsError(Look display, int panes) {
    return layout(display, panes) == Layout.FLIP
        || display.get(DisplaySettings.READOUT).includes(Readout.ERROR);
  }

  private static boolean fits(Layout layout, int panes) {
    return layout != Layout.DIFFERENCE || panes == 2;
  }

  /** Throws a {@link UserError} unless the layout can show that many panes. */
  public static void check(Layout layout, int panes) {
    checkCount(panes);
    if (!fits(layout, panes)) {
      throw new UserError("the difference layout needs exactly two looks, not " + panes);
    }
  }

  private static void checkCount(int panes) {
    if (panes > MAX_PANES) {
      throw new UserError("that makes " + panes + " panes; at most " + MAX_PANES + " fit");
    }
  }
}
