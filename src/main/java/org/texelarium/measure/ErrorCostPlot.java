package org.texelarium.measure;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texelarium.compare.PaneLabels;
import org.texelarium.settings.Numbers;

/**
 * An SVG of each look's error against its cost. A line joins the looks that no other beats in both
 * (the Pareto front).
 */
final class ErrorCostPlot {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 340;
  private static final int LEFT = 64;
  private static final int BOTTOM = 50;
  private static final int MARGIN = 22;

  /** Costs that differ by more than this factor go on a logarithmic axis. */
  private static final double WIDE = 20;

  /** From {@code low} to {@code high}, in logarithms if it is logarithmic. */
  private record Axis(double low, double high, double step, boolean logarithmic) {
    static Axis over(DoubleSummaryStatistics values, boolean mayBeLogarithmic) {
      if (mayBeLogarithmic && values.getMin() > 0 && values.getMax() > WIDE * values.getMin()) {
        return new Axis(
            Math.floor(Math.log10(values.getMin())),
            Math.ceil(Math.log10(values.getMax())),
            1,
            true);
      }
      double most = values.getMax() > 0 ? values.getMax() : 1;
      double decade = Math.pow(10, Math.floor(Math.log10(most / 5)));
      double step =
          decade
              * DoubleStream.of(1, 2, 5, 10)
                  .filter(factor -> most / (factor * decade) <= 5)
                  .findFirst()
                  .orElse(10);
      return new Axis(0, step * Math.ceil(most / step), step, false);
    }

    double share(double value) {
      return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    DoubleStream ticks() {
      return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
          .mapToDouble(i -> low + i * step)
          .map(at -> logarithmic ? Math.pow(10, at) : at);
    }
  }

  private ErrorCostPlot() {}

  static String svg(Scores scores, Metric error, Metric cost) {
    List<Scores.Row> rows =
        scores.rows().stream().filter(row -> Double.isFinite(row.get(error))).toList();
    Axis across =
        Axis.over(
            rows.stream().mapToDouble(row -> cost.scaled(row.get(cost))).summaryStatistics(), true);
    Axis up =
        Axis.over(rows.stream().mapToDouble(row -> row.get(error)).summaryStatistics(), false);
    DoubleUnaryOperator x = value -> LEFT + across.share(value) * (WIDTH - LEFT - MARGIN);
    DoubleUnaryOperator y = value -> HEIGHT - BOTTOM - up.share(value) * (HEIGHT - BOTTOM - MARGIN);
    Function<Scores.Row, String> place =
        row ->
            format(
                "%.1f,%.1f",
                x.applyAsDouble(cost.scaled(row.get(cost))), y.applyAsDouble(row.get(error)));
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg class='plot' viewBox='0 0 %d %d' role='img' aria-label='%s against %s'>",
                WIDTH, HEIGHT, error.heading(), cost.heading()));
    across
        .ticks()
        .forEach(
            tick ->
                svg.append(
                    format(
                        "<path class='grid' d='M%1$.1f %2$dV%3$d'/><text x='%1$.1f' y='%4$d'>%5$s</text>",
                        x.applyAsDouble(tick),
                        MARGIN,
                        HEIGHT - BOTTOM,
                        HEIGHT - BOTTOM + 18,
                        brief(tick))));
    up.ticks()
        .forEach(
            tick ->
                svg.append(
                    format(
                        "<path class='grid' d='M%2$d %1$.1fH%3$d'/><text class='end' x='%4$d' y='%1$.1f'>%5$s</text>",
                        y.applyAsDouble(tick), LEFT, WIDTH - MARGIN, LEFT - 8, brief(tick))));
    svg.append(
        format(
            "<text x='%d' y='%d'>%s</text><text transform='translate(10 %d) rotate(-90)'>%s</text>",
            (LEFT + WIDTH - MARGIN) / 2,
            HEIGHT - 10,
            cost.heading(),
            (HEIGHT - BOTTOM + MARGIN) / 2,
            error.heading()));
    double sign = error == Metric.PSNR ? -1 : 1;
    svg.append(
        rows.stream()
            .filter(
                row ->
                    rows.stream()
                        .noneMatch(
                            other ->
                                other.get(cost) <= row.get(cost)
                                    && sign * other.get(error) < sign * row.get(error)))
            .sorted(Comparator.comparingDouble(row -> row.get(cost)))
            .map(place)
            .collect(Collectors.joining(" ", "<polyline class='front' points='", "'/>")));
    for (int i = 0; i < scores.rows().size(); i++) {
      Scores.Row row = scores.rows().get(i);
      if (rows.contains(row)) {
        svg.append(
            format(
                "<a href='#look-%1$s'><g class='point' transform='translate(%2$s)'><title>%3$s</title><circle r='10'/><text>%1$s</text></g></a>",
                PaneLabels.letter(i), place.apply(row), HtmlReport.escaped(row.label())));
      }
    }
    return svg.append("</svg>").toString();
  }

  private static String brief(double tick) {
    return Numbers.format(new BigDecimal(tick).round(new MathContext(3)).doubleValue());
  }

  @FormatMethod
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
