package org.texelarium.bake;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.math.Vec2;

/** Packs rectangles into a square, tallest first, each as low on the skyline as it fits. */
final class SkylinePacker {
  /** Texels round each chart. The bicubic filter reaches one beyond a chart's outermost. */
  static final int PADDING = 2;

  /** A chart's texels; one that is smaller than a texel has a single one, and needs no padding. */
  record Cell(int x, int y, int columns, int rows) {
    boolean isPoint() {
      return columns == 1;
    }

    int padding() {
      return isPoint() ? 0 : PADDING;
    }

    int width() {
      return columns + 2 * padding();
    }

    int height() {
      return rows + 2 * padding();
    }

    /** The numbers of its texels, padding included, in an atlas of this side. */
    IntStream texels(int side) {
      return IntStream.range(0, width() * height())
          .map(i -> (y + i / width()) * side + x + i % width());
    }
  }

  private SkylinePacker() {}

  /**
   * Empty if they do not fit. {@code sizes} are in metres, and {@code density} in texels per metre.
   */
  static Optional<List<Cell>> of(List<Vec2> sizes, double density, int side) {
    Cell[] cells =
        sizes.stream().map(size -> unplaced(size.times(density), side)).toArray(Cell[]::new);
    if (Stream.of(cells).mapToLong(cell -> (long) cell.width() * cell.height()).sum()
        > (long) side * side) {
      return Optional.empty();
    }
    // The skyline's height, keyed by each x at which it changes.
    TreeMap<Integer, Integer> skyline = new TreeMap<>(Map.of(0, 0));
    for (int index :
        IntStream.range(0, cells.length)
            .boxed()
            .sorted(
                Comparator.comparingInt((Integer i) -> -cells[i].height())
                    .thenComparingInt(i -> -cells[i].width()))
            .toList()) {
      Cell cell = cells[index];
      int bestX = -1;
      int bestY = side - cell.height() + 1;
      for (Map.Entry<Integer, Integer> step : skyline.entrySet()) {
        if (step.getValue() < bestY && step.getKey() + cell.width() <= side) {
          int y =
              Collections.max(skyline.subMap(step.getKey(), step.getKey() + cell.width()).values());
          bestX = y < bestY ? step.getKey() : bestX;
          bestY = Math.min(y, bestY);
        }
      }
      if (bestX < 0) {
        return Optional.empty();
      }
      cells[index] = new Cell(bestX, bestY, cell.columns(), cell.rows());
      raise(skyline, bestX, bestX + cell.width(), bestY + cell.height(), side);
    }
    return Optional.of(List.of(cells));
  }

  /**
   * The outermost texels' centres lie on the chart's edges. One too long for the square is
   * squeezed.
   */
  private static Cell unplaced(Vec2 texels, int side) {
    int most = side - 2 * PADDING;
    return Math.max(texels.x(), texels.y()) < 1
        ? new Cell(0, 0, 1, 1)
        : new Cell(
            0,
            0,
            (int) Math.max(2, Math.min(most, Math.round(texels.x()) + 1)),
            (int) Math.max(2, Math.min(most, Math.round(texels.y()) + 1)));
  }

  private static void raise(
      NavigableMap<Integer, Integer> skyline, int from, int to, int height, int side) {
    int beyond = Objects.requireNonNull(skyline.floorEntry(to)).getValue();
    skyline.subMap(from, true, to, true).clear();
    Map.Entry<Integer, Integer> before = skyline.lowerEntry(from);
    if (before == null || before.getValue() != height) {
      skyline.put(from, height);
    }
    if (to < side && beyond != height) {
      skyline.put(to, beyond);
    }
  }
}
