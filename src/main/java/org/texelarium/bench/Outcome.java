package org.texelarium.bench;

import java.util.List;
import java.util.Map;

/**
 * What one benchmark measured.
 *
 * @param ours in {@code unit}, as is {@code theirs}
 * @param ratios ours over theirs, for each round
 * @param details further figures by name
 */
public record Outcome(
    String name,
    String rival,
    String unit,
    double ours,
    double theirs,
    List<Double> ratios,
    double target,
    Map<String, Double> details) {
  public double ratio() {
    return median(ratios);
  }

  Outcome with(Map<String, Double> figures) {
    return new Outcome(name, rival, unit, ours, theirs, ratios, target, figures);
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
