package org.texelarium.settings;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.util.UserError;

/** What a setting can hold, and how that is written. */
public sealed interface ValueType<T> {
  /** Reads what a user typed, or throws a {@link UserError}. */
  T parse(String text);

  /** The text that {@link #parse} turns back into the value. */
  String format(T value);

  /** The type's name in {@code list settings --json}. */
  String kind();

  /** The allowed values in a few words. */
  String range();

  /** The values that a slider steps through; none for a type that has another control. */
  default List<String> stops() {
    return List.of();
  }

  /** One constant of an enum. */
  record OneOf<E extends Enum<E> & Choice>(Class<E> type) implements ValueType<E> {
    public List<Choice> choices() {
      return List.<Choice>copyOf(EnumSet.allOf(type));
    }

    @Override
    public E parse(String text) {
      return Choice.parse(type, "value", text);
    }

    @Override
    public String format(E value) {
      return value.key();
    }

    @Override
    public String kind() {
      return "choice";
    }

    @Override
    public String range() {
      return choices().stream().map(Choice::key).collect(Collectors.joining(", "));
    }
  }

  /** A number between two bounds; {@code step} is a control's increment. */
  record Real(double min, double max, double step) implements ValueType<Double> {
    @Override
    public Double parse(String text) {
      return Numbers.parseWithin(text, min, max);
    }

    @Override
    public String format(Double value) {
      return Numbers.format(value);
    }

    @Override
    public String kind() {
      return "number";
    }

    @Override
    public List<String> stops() {
      int last = (int) Math.round((max - min) / step);
      // A long scale from zero is mostly used near zero, so its stops thin out.
      return IntStream.rangeClosed(0, last)
          .filter(i -> min != 0 || last <= 100 || i <= 20 || i % 10 == 0 || i == last)
          .mapToObj(i -> Numbers.format(Math.round((min + i * step) * 1e6) / 1e6))
          .toList();
    }

    @Override
    public String range() {
      return Numbers.format(min) + " to " + Numbers.format(max);
    }
  }

  /** A whole number between two bounds. */
  record Count(int min, int max) implements ValueType<Integer> {
    @Override
    public Integer parse(String text) {
      double value = Numbers.parseWithin(text, min, max);
      if (value != Math.rint(value)) {
        throw new UserError("'" + text + "' is not a whole number");
      }
      return (int) value;
    }

    @Override
    public String format(Integer value) {
      return value.toString();
    }

    @Override
    public String kind() {
      return "integer";
    }

    /** Every value of a short range, or successive doublings for a long one. */
    @Override
    public List<String> stops() {
      return IntStream.iterate(
              min,
              value -> value <= max,
              value ->
                  max - min < 32 || value == max
                      ? value + 1
                      : Math.min(max, Math.max(1, 2 * value)))
          .mapToObj(Integer::toString)
          .toList();
    }

    @Override
    public String range() {
      return min + " to " + max;
    }
  }

  /** An sRGB colour. */
  record Colour() implements ValueType<Rgb> {
    @Override
    public Rgb parse(String text) {
      return Rgb.parse(text);
    }

    @Override
    public String format(Rgb value) {
      return value.toHex();
    }

    @Override
    public String kind() {
      return "colour";
    }

    @Override
    public String range() {
      return "#rrggbb";
    }
  }

  /** A name that only the scene can resolve; {@code known} are those that a control offers. */
  record Name(String kind, String range, List<String> known) implements ValueType<String> {
    Name(String kind, String range) {
      this(kind, range, List.of());
    }

    @Override
    public String parse(String text) {
      if (text.isEmpty()) {
        throw new UserError("the value is missing; it takes " + range);
      }
      return known.stream().filter(text::equalsIgnoreCase).findFirst().orElse(text);
    }

    @Override
    public String format(String value) {
      return value;
    }
  }

  /** A number for u and one for v; a single number serves for both. The stops are for each. */
  record Pair(List<String> stops) implements ValueType<Vec2> {
    private static final double LARGEST = 1e5;

    /** The x is for {@code --compare}, where a comma starts the next pane. */
    @Override
    public Vec2 parse(String text) {
      String[] parts = text.split("\\s*[,xX×]\\s*|\\s+", -1);
      if (parts.length > 2) {
        throw new UserError("'" + text + "' has too many numbers; it takes " + range());
      }
      return new Vec2(
          Numbers.parseWithin(parts[0], -LARGEST, LARGEST),
          Numbers.parseWithin(parts[parts.length - 1], -LARGEST, LARGEST));
    }

    @Override
    public String format(Vec2 value) {
      return Numbers.format(value.x())
          + (value.x() == value.y() ? "" : "x" + Numbers.format(value.y()));
    }

    @Override
    public String kind() {
      return "pair";
    }

    @Override
    public String range() {
      return "one number, or two as U,V or UxV";
    }
  }

  /** A number, or one special word, which parses as empty. */
  record WordOr<N>(String word, ValueType<N> number) implements ValueType<Optional<N>> {
    @Override
    public Optional<N> parse(String text) {
      if (text.equalsIgnoreCase(word)) {
        return Optional.empty();
      }
      if (!Numbers.isNumber(text)) {
        throw new UserError("unknown value '" + text + "'; it takes " + range());
      }
      return Optional.of(number.parse(text));
    }

    @Override
    public String format(Optional<N> value) {
      return value.map(number::format).orElse(word);
    }

    @Override
    public String kind() {
      return number.kind();
    }

    @Override
    public String range() {
      return "'" + word + "', or " + number.range();
    }

    @Override
    public List<String> stops() {
      return Stream.concat(Stream.of(word), number.stops().stream()).toList();
    }
  }
}
