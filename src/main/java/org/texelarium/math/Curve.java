package org.texelarium.math;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A number interpolated between keyframes. It is constant before the first key and after the last.
 */
public record Curve(List<Key> keys, Ease ease) {
  /** Times never decrease. Two keys at one time make a jump. */
  public record Key(double time, double value) {}

  /** How a curve gets from one key to the next. */
  public enum Ease {
    LINEAR,
    /**
     * Cubics that never overshoot a key (Fritsch and Butland 1984), starting and ending at rest.
     */
    SMOOTH,
    STEP
  }

  public Curve {
    keys = List.copyOf(keys);
  }

  /** One curve for each column after the first, which holds the times. */
  public static List<Curve> columns(List<List<Double>> rows, Ease ease) {
    return IntStream.range(1, rows.get(0).size())
        .mapToObj(
            column ->
                new Curve(
                    rows.stream().map(row -> new Key(row.get(0), row.get(column))).toList(), ease))
        .toList();
  }

  /** The reverse of {@link #columns}. */
  public static List<List<Double>> rows(List<Curve> columns) {
    List<Key> first = columns.get(0).keys;
    return IntStream.range(0, first.size())
        .mapToObj(
            row ->
                Stream.concat(
                        Stream.of(first.get(row).time),
                        columns.stream().map(column -> column.keys.get(row).value))
                    .toList())
        .toList();
  }

  /** Offsets the first three curves, as the x, y and z of a point. */
  public static List<Curve> shifted(List<Curve> columns, Vec3 by) {
    return IntStream.range(0, columns.size())
        .mapToObj(
            i ->
                i > 2
                    ? columns.get(i)
                    : new Curve(
                        columns.get(i).keys.stream()
                            .map(key -> new Key(key.time, key.value + by.get(i)))
                            .toList(),
                        columns.get(i).ease))
        .toList();
  }

  public double start() {
    return keys.get(0).time;
  }

  public double end() {
    return keys.get(keys.size() - 1).time;
  }

  public double at(double time) {
    int span = lastKeyBy(time);
    Key from = keys.get(Math.max(0, span));
    if (span < 0 || span == keys.size() - 1 || ease == Ease.STEP) {
      return from.value;
    }
    double length = length(span);
    double s = (time - from.time) / length;
    double rise = keys.get(span + 1).value - from.value;
    return ease == Ease.LINEAR
        ? from.value + s * rise
        : from.value
            + s * s * (3 - 2 * s) * rise
            + length * s * (1 - s) * ((1 - s) * slope(span) - s * slope(span + 1));
  }

  private int lastKeyBy(double time) {
    int low = -1;
    for (int high = keys.size(); high - low > 1; ) {
      int middle = (low + high) >> 1;
      if (keys.get(middle).time <= time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double length(int span) {
    return span < 0 || span >= keys.size() - 1 ? 0 : keys.get(span + 1).time - keys.get(span).time;
  }

  private double slope(int key) {
    double before = length(key - 1);
    double after = length(key);
    if (before == 0 || after == 0) {
      return 0;
    }
    double arriving = (keys.get(key).value - keys.get(key - 1).value) / before;
    double leaving = (keys.get(key + 1).value - keys.get(key).value) / after;
    return arriving * leaving <= 0
        ? 0
        : 3 * (before + after) / ((2 * after + before) / arriving + (after + 2 * before) / leaving);
  }
}
