package org.texelarium.doctor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.texelarium.settings.Numbers;

/** How one check came out, with a line that says what was measured. */
public record Finding(boolean ok, String detail) {
  /** An error that is not a number fails too. */
  static Finding within(String what, double error, double limit) {
    return new Finding(
        error <= limit,
        String.format(Locale.ROOT, "%s %.4f, limit %s", what, error, Numbers.format(limit)));
  }

  /** The worst of several cases, each with its error. */
  static Finding worstOf(
      String what, List<String> cases, ToDoubleFunction<String> error, double limit) {
    Map.Entry<String, Double> worst =
        cases.stream()
            .map(each -> Map.entry(each, error.applyAsDouble(each)))
            .max(Map.Entry.comparingByValue())
            .orElseThrow();
    return within(what, worst.getValue(), limit).noting("worst at " + worst.getKey());
  }

  Finding noting(String remark) {
    return new Finding(ok, detail + "; " + remark);
  }
}
