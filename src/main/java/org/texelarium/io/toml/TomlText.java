package org.texelarium.io.toml;

import java.util.List;
import java.util.stream.Collectors;
import org.texelarium.math.Curve;
import org.texelarium.math.Vec3;
import org.texelarium.settings.Numbers;
import org.tomlj.Toml;

/** Values as TOML writes them. */
final class TomlText {
  private TomlText() {}

  /** Letters of every script stay as they are. */
  static String quoted(String text) {
    return text.codePoints()
        .mapToObj(
            code ->
                code < 0x80
                    ? Toml.tomlEscape(Character.toString(code)).toString()
                    : Character.toString(code))
        .map(piece -> piece.equals("\\'") ? "'" : piece)
        .collect(Collectors.joining("", "\"", "\""));
  }

  /** Adds a decimal point if it is too large for a TOML integer. */
  static String number(double value) {
    return Math.abs(value) < 1e15 ? Numbers.format(value) : Double.toString(value);
  }

  static String numbers(List<Double> values) {
    return values.stream().map(TomlText::number).collect(Collectors.joining(", ", "[", "]"));
  }

  static String vector(Vec3 vector) {
    return numbers(List.of(vector.x(), vector.y(), vector.z()));
  }

  /** A list with an item on each line. */
  static String lines(List<String> items) {
    return items.stream()
        .map(item -> "  " + item + ",\n")
        .collect(Collectors.joining("", "[\n", "]"));
  }

  static String rows(List<Curve> columns) {
    return lines(Curve.rows(columns).stream().map(TomlText::numbers).toList());
  }
}
