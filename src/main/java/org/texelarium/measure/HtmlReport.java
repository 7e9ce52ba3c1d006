package org.texelarium.measure;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.capture.StillFormat;
import org.texelarium.compare.PaneLabels;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.metrics.ErrorMap;
import org.texelarium.settings.Numbers;

/** Scores as one HTML page that needs no other file. */
public final class HtmlReport {
  private final Scores scores;
  private final StringBuilder html = new StringBuilder();

  private HtmlReport(Scores scores) {
    this.scores = scores;
  }

  public static byte[] of(Scores scores) {
    return new HtmlReport(scores).write().getBytes(StandardCharsets.UTF_8);
  }

  static String escaped(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }

  private String write() {
    add(
        "<!doctype html>\n<html lang='en'><head><meta charset='utf-8'><meta name='viewport' content='width=device-width'>",
        "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">",
        "<link rel='icon' href='data:,'><title>",
        escaped(scores.title()),
        " · Texelarium</title><style>",
        resource("page.css"),
        "</style></head><body><main><h1>",
        escaped(scores.title()),
        "</h1>");
    scores
        .reference()
        .ifPresent(
            unused ->
                add(
                    "<p>Measured against <b id='reference-name'>",
                    escaped(scores.referenceName()),
                    "</b>.</p>"));
    table();
    plots();
    add(
        "<nav><label>Pixels <select id='zoom'><option value='0'>Fit</option><option>1</option><option>2</option><option>4</option><option>8</option></select></label>",
        "<span>Drag a picture to wipe it. Zoom in to see the pixels as they were drawn.</span></nav>");
    scores
        .reference()
        .ifPresent(picture -> add("<img id='reference' hidden alt='' src='", data(picture), "'>"));
    IntStream.range(0, scores.rows().size()).forEach(this::look);
    add("<footer><dl>");
    scores
        .metrics()
        .forEach(
            metric -> add("<dt>", metric.heading(), "</dt><dd>", escaped(metric.help()), "</dd>"));
    scores
        .facts()
        .forEach(
            (name, value) ->
                add(
                    "<dt>",
                    name.replace('_', ' '),
                    "</dt><dd>",
                    escaped(
                        value instanceof Double number
                            ? Numbers.format(Math.rint(1e4 * number) / 1e4)
                            : value.toString()),
                    "</dd>"));
    add("</dl></footer></main><script>", resource("page.js"), "</script></body></html>\n");
    return html.toString();
  }

  private void table() {
    add("<table><thead><tr><th></th><th>Look</th>");
    scores
        .metrics()
        .forEach(
            metric -> add("<th title='", escaped(metric.help()), "'>", metric.heading(), "</th>"));
    add("</tr></thead><tbody>");
    for (int i = 0; i < scores.rows().size(); i++) {
      Scores.Row row = scores.rows().get(i);
      add(
          "<tr><td><a href='#look-",
          PaneLabels.letter(i),
          "'>",
          PaneLabels.letter(i),
          "</a></td><td class='label'>",
          escaped(row.label()),
          "</td>");
      scores.metrics().forEach(metric -> add("<td>", metric.format(row.get(metric)), "</td>"));
      add("</tr>");
    }
    add("</tbody></table>");
  }

  private void plots() {
    add("<div class='plots'>");
    scores.metrics().stream()
        .filter(Metric::isError)
        .findFirst()
        .ifPresent(
            error ->
                scores.metrics().stream()
                    .filter(metric -> !metric.isError())
                    .forEach(cost -> add(ErrorCostPlot.svg(scores, error, cost))));
    add("</div>");
  }

  private void look(int number) {
    Scores.Row row = scores.rows().get(number);
    String letter = PaneLabels.letter(number);
    add(
        "<section id='look-",
        letter,
        "'><h2><b>",
        letter,
        "</b> ",
        escaped(row.label()),
        "</h2><div class='pair'><figure><div class='port'><div class='wipe'>",
        "<img alt='The look' src='",
        data(row.picture()),
        "'>");
    if (scores.reference().isPresent()) {
      add(
          "<img class='reference' alt='The reference'><i></i><input type='range' min='0' max='100' step='0.1' value='50' aria-label='Wipe'>",
          "</div></div><figcaption><span>",
          letter,
          "</span><span>reference</span></figcaption></figure>");
    } else {
      add("</div></div></figure>");
    }
    row.errors()
        .ifPresent(
            errors ->
                add(
                    "<figure><div class='port'><div><img class='errors' alt='FLIP error map' src='",
                    data(errors.heatMap()),
                    "'></div></div><figcaption><span>FLIP ",
                    Metric.FLIP.format(errors.mean()),
                    "</span><span>0 <i class='scale' style='background:linear-gradient(to right",
                    IntStream.rangeClosed(0, 8)
                        .mapToObj(stop -> "," + Rgb.hex(ErrorMap.colour(stop / 8.0)).toHex())
                        .collect(Collectors.joining()),
                    ")'></i> 1</span></figcaption></figure>"));
    add("</div></section>");
  }

  private void add(String... pieces) {
    Stream.of(pieces).forEach(html::append);
  }

  private static String data(Bitmap picture) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(StillFormat.png(picture));
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("/assets/report/" + name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
