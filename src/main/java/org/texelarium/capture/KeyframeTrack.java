package org.texelarium.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texelarium.math.Curve;

/** Values recorded frame by frame, with redundant rows dropped. */
final class KeyframeTrack {
  /** Rows closer than this are thinned out. */
  private static final double SHORTEST_SECONDS = 1.0 / 40;

  private static final double STEPS_A_UNIT = 1e6;
  private static final double STRAIGHT = 1e-4;

  private final Curve.Ease ease;
  private final List<List<Double>> rows = new ArrayList<>();

  KeyframeTrack(Curve.Ease ease) {
    this.ease = ease;
  }

  /** With {@code jump}, the previous values hold until this time and then change instantly. */
  void add(double time, boolean jump, double... numbers) {
    List<Double> row =
        DoubleStream.concat(DoubleStream.of(time), DoubleStream.of(numbers))
            .map(number -> Math.rint(number * STEPS_A_UNIT) / STEPS_A_UNIT + 0.0)
            .boxed()
            .toList();
    if (jump && !rows.isEmpty()) {
      List<Double> held = new ArrayList<>(rows.get(rows.size() - 1));
      held.set(0, row.get(0));
      rows.add(held);
    } else if (!rows.isEmpty() && rows.get(rows.size() - 1).equals(row)) {
      return;
    } else if (rows.size() > 1
        && isNeedless(rows.get(rows.size() - 2), rows.get(rows.size() - 1), row)) {
      rows.remove(rows.size() - 1);
    }
    rows.add(row);
  }

  boolean changes() {
    return rows.stream().map(row -> row.subList(1, row.size())).distinct().limit(2).count() > 1;
  }

  List<Curve> curves() {
    return Curve.columns(rows, ease);
  }

  private boolean isNeedless(List<Double> before, List<Double> middle, List<Double> after) {
    double first = middle.get(0) - before.get(0);
    double both = after.get(0) - before.get(0);
    if (first == 0) {
      return false;
    }
    // An eased curve would change speed along a straight run if its rows were dropped.
    return (both < 2 * SHORTEST_SECONDS && first < SHORTEST_SECONDS && ease == Curve.Ease.SMOOTH)
        || IntStream.range(1, middle.size())
            .allMatch(
                i ->
                    ease == Curve.Ease.LINEAR
                        ? Math.abs(
                                before.get(i)
                                    + (after.get(i) - before.get(i)) * first / both
                                    - middle.get(i))
                            < STRAIGHT
                        : before.get(i).equals(middle.get(i))
                            && middle.get(i).equals(after.get(i)));
  }
}
