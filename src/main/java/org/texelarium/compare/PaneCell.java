package org.texelarium.compare;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.settings.Layout;

/** One pane's place in the frame: the whole picture it draws, and the part of that which shows. */
public record PaneCell(PixelRect picture, PixelRect visible) {
  private static final PixelRect NOWHERE = new PixelRect(0, 0, 0, 0);

  static List<PaneCell> arrange(Layout layout, int panes, double wipe, int front, FrameSize size) {
    PixelRect whole = PixelRect.of(size);
    if (panes == 1) {
      return List.of(new PaneCell(whole, whole));
    }
    PaneCell[] cells = new PaneCell[panes];
    for (int pane = 0; pane < panes; pane++) {
      cells[pane] =
          switch (layout) {
            case WIPE -> new PaneCell(whole, strip(pane, panes, wipe, size));
            case SIDE -> tile(pane, panes, 1, size);
            case GRID -> inGrid(pane, panes, size);
            case DIFFERENCE -> new PaneCell(whole, whole);
            case FLIP ->
                panes > 2
                    ? inGrid(pane, panes, size)
                    : new PaneCell(whole, strip(pane, panes, wipe, size));
            case TOGGLE -> new PaneCell(whole, pane == front ? whole : NOWHERE);
          };
    }
    return List.of(cells);
  }

  boolean shows() {
    return !visible.isEmpty();
  }

  private static PaneCell inGrid(int pane, int panes, FrameSize size) {
    int columns = (int) Math.ceil(Math.sqrt(panes));
    return tile(pane, columns, (panes + columns - 1) / columns, size);
  }

  private static PixelRect strip(int pane, int panes, double wipe, FrameSize size) {
    IntUnaryOperator edge =
        index ->
            panes == 2 && index == 1
                ? (int) Math.round(wipe * size.width())
                : index * size.width() / panes;
    return new PixelRect(
        edge.applyAsInt(pane), 0, edge.applyAsInt(pane + 1) - edge.applyAsInt(pane), size.height());
  }

  /** All tiles have one size, so that their pixels correspond; a remainder is left black. */
  private static PaneCell tile(int pane, int columns, int rows, FrameSize size) {
    int width = size.width() / columns;
    int height = size.height() / rows;
    PixelRect tile =
        new PixelRect(
            pane % columns * width, size.height() - (pane / columns + 1) * height, width, height);
    return new PaneCell(tile, tile);
  }
}
