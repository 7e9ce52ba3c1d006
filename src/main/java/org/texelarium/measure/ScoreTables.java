package org.texelarium.measure;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.FrameProfile;
import org.texelarium.settings.Numbers;
import org.texelarium.util.Json;

/** Scores as text for people, and for programs. */
public final class ScoreTables {
  private ScoreTables() {}

  public static String text(Scores scores) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        Stream.concat(Stream.of("Look"), scores.metrics().stream().map(Metric::heading)).toList());
    // A control character could rewrite the terminal.
    scores
        .rows()
        .forEach(
            row ->
                lines.add(
                    Stream.concat(
                            Stream.of(row.label().replaceAll("\\p{Cc}", " ")),
                            scores.metrics().stream().map(metric -> metric.format(row.get(metric))))
                        .toList()));
    int[] widths =
        IntStream.range(0, lines.get(0).size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      text.append(Strings.padEnd(line.get(0), widths[0], ' '));
      IntStream.range(1, widths.length)
          .forEach(
              column -> text.append(Strings.padStart(line.get(column), widths[column] + 2, ' ')));
      text.append('\n');
    }
    scores
        .reference()
        .ifPresent(
            unused ->
                text.append("\nThe reference is ")
                    .append(scores.referenceName().replaceAll("\\p{Cc}", " "))
                    .append(".\n"));
    scores.rows().stream()
        .filter(row -> row.profile().drawCalls() > 0)
        .forEach(row -> text.append(passes(row)));
    return text.toString();
  }

  private static String passes(Scores.Row row) {
    FrameProfile profile = row.profile();
    return String.format(
        Locale.ROOT,
        "\n%s: %,d draw calls, %,d triangles\n  %s\n",
        row.label().replaceAll("\\p{Cc}", " "),
        profile.drawCalls(),
        profile.triangles(),
        profile.passMilliseconds().entrySet().stream()
            .filter(pass -> pass.getValue() >= 0.05)
            .map(pass -> String.format(Locale.ROOT, "%s %.1f ms", pass.getKey(), pass.getValue()))
            .collect(Collectors.joining(", ")));
  }

  /** RFC 4180. An infinite PSNR is an empty field. */
  public static String csv(Scores scores) {
    Stream<Stream<String>> head =
        Stream.of(
            Stream.concat(
                Stream.of("label", "settings"), scores.metrics().stream().map(Metric::field)));
    Stream<Stream<String>> body =
        scores.rows().stream()
            .map(
                row ->
                    Stream.concat(
                        Stream.of(field(row.label()), field(row.settings().toString())),
                        scores.metrics().stream()
                            .map(row::get)
                            .map(value -> Double.isFinite(value) ? Numbers.format(value) : "")));
    return Stream.concat(head, body)
        .map(fields -> fields.collect(Collectors.joining(",", "", "\r\n")))
        .collect(Collectors.joining());
  }

  /** With a list of looks. JSON has no infinity, so the PSNR of equal pictures is null. */
  public static String json(Scores scores) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put(
        "looks",
        scores.rows().stream()
            .map(
                row -> {
                  Map<String, @Nullable Object> look = new LinkedHashMap<>();
                  Map<String, String> settings = new LinkedHashMap<>();
                  row.settings()
                      .settings()
                      .forEach(
                          setting -> settings.put(setting.key(), setting.textIn(row.settings())));
                  look.put("label", row.label());
                  look.put("settings", settings);
                  look.putAll(figures(scores, row));
                  if (scores.metrics().contains(Metric.TIME)) {
                    look.put(
                        "passes",
                        row.profile().passMilliseconds().entrySet().stream()
                            .map(
                                pass ->
                                    ImmutableMap.of("name", pass.getKey(), "ms", pass.getValue()))
                            .toList());
                    look.put("draw_calls", row.profile().drawCalls());
                    look.put("triangles", row.profile().triangles());
                  }
                  return look;
                })
            .toList());
    return json(scores, all);
  }

  /** Of a single row, with its figures at the top. */
  public static String flatJson(Scores scores) {
    Map<String, @Nullable Object> all = figures(scores, scores.rows().get(0));
    all.put("test", scores.rows().get(0).label());
    return json(scores, all);
  }

  private static String json(Scores scores, Map<String, ?> first) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(first);
    all.put("reference", scores.referenceName());
    all.putAll(scores.facts());
    return Json.text(all) + "\n";
  }

  private static Map<String, @Nullable Object> figures(Scores scores, Scores.Row row) {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    for (Metric metric : scores.metrics()) {
      double value = row.get(metric);
      figures.put(
          metric.field(), Double.isFinite(value) ? new BigDecimal(Numbers.format(value)) : null);
    }
    return figures;
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. */
  private static String field(String text) {
    return '"' + (text.matches("(?s)\\s*[=+\\-@].*") ? "'" : "") + text.replace("\"", "\"\"") + '"';
  }
}
