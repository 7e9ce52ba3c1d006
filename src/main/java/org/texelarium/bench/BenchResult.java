package org.texelarium.bench;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What one benchmark measured.
 *
 * @param ours in {@code unit}, as is {@code theirs}
 * @param ratios ours over theirs, for each round
 * @param details further figures by name
 */
public record BenchResult(
    String name,
    String rival,
    String unit,
    double ours,
    double theirs,
    List<Double> ratios,
    double target,
    Map<String, Double> details) {
  /** Built from each side's figure in each round. The first round is only a warm-up. */
  static BenchResult of(
      String name,
      String rival,
      String unit,
      List<Double> ours,
      List<Double> theirs,
      double target) {
    return new BenchResult(
        name,
        rival,
        unit,
        median(ours.subList(1, ours.size())),
        median(theirs.subList(1, theirs.size())),
        IntStream.range(1, ours.size())
            .mapToObj(round -> ours.get(round) / theirs.get(round))
            .toList(),
        target,
        Map.of());
  }

  public double ratio() {
    return median(ratios);
  }

  public boolean meetsTarget() {
    return ratio() <= target;
  }

  public BenchResult named(String other) {
    return new BenchResult(other, rival, unit, ours, theirs, ratios, target, details);
  }

  BenchResult with(Map<String, Double> figures) {
    return new BenchResult(name, rival, unit, ours, theirs, ratios, target, figures);
  }

  static double median(List<Double> values) {
    return Quantiles.median().compute(values);
  }
}
