package org.texelarium.io.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.TextDecoding;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.math.Curve;
import org.texelarium.math.Vec3;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.ValueType;
import org.texelarium.util.NameLookup;
import org.texelarium.util.UserError;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a user's TOML file. Every mistake it finds names the file and the line. */
final class TomlSection {
  /** The format this release writes and the newest it reads. */
  static final int FORMAT = 1;

  /** Keeps coordinates well inside what single precision can square. */
  static final double MAX_NUMBER = 1e9;

  private final Path file;
  private final TomlTable table;
  private final int line;

  private final LoadContext loadContext;

  private TomlSection(Path file, LoadContext loadContext, TomlTable table, int line) {
    this.loadContext = loadContext;
    this.file = file;
    this.table = table;
    this.line = line;
  }

  /** Parses a file and checks its {@code format}. */
  static TomlSection read(Path file, LoadContext loadContext) {
    TomlParseResult parsed =
        Toml.parse(LenientToml.toToml(TextDecoding.strict(loadContext.watch(file))));
    if (parsed.hasErrors()) {
      TomlParseError first = parsed.errors().get(0);
      throw new UserError(file + ":" + first.position().line() + ": " + first.getMessage());
    }
    TomlSection root = new TomlSection(file, loadContext, parsed, 1);
    if (!root.has("format")) {
      throw root.mistake("format", "the file must start with format = " + FORMAT);
    }
    int format = root.integer("format", 1, Integer.MAX_VALUE).orElseThrow();
    if (format > FORMAT) {
      throw root.mistake(
          "format",
          "format " + format + " is from a newer Texelarium; this one reads format " + FORMAT);
    }
    return root;
  }

  Path file() {
    return file;
  }

  LoadContext loadContext() {
    return loadContext;
  }

  /** A list of numbers; empty if it is not there. */
  List<Double> numbers(String key, int count) {
    return value(
            key,
            value -> {
              if (!(value instanceof TomlArray list) || list.size() != count) {
                throw new UserError("'" + key + "' takes " + count + " numbers");
              }
              return list.toList().stream()
                  .map(each -> number(key, each, -MAX_NUMBER, MAX_NUMBER))
                  .toList();
            })
        .orElse(List.of());
  }

  /**
   * Reads rows of a time followed by {@code fewest} to {@code most} values, as one curve for each
   * value.
   */
  Optional<List<Curve>> curves(String key, int fewest, int most, Curve.Ease ease) {
    String wanted =
        "rows of a time and "
            + (fewest == most ? most : fewest + " or " + most)
            + (most == 1 ? " number" : " numbers");
    Optional<TomlArray> written = value(key, value -> as(TomlArray.class, key, wanted, value));
    if (written.isPresent() && written.get().isEmpty()) {
      throw mistake(key, "'" + key + "' takes " + wanted);
    }
    return written.map(
        list -> {
          List<List<Double>> rows = new ArrayList<>();
          for (int i = 0; i < list.size(); i++) {
            try {
              List<Double> row =
                  as(TomlArray.class, key, wanted, list.get(i)).toList().stream()
                      .map(each -> number(key, each, -MAX_NUMBER, MAX_NUMBER))
                      .toList();
              if (row.size() <= fewest
                  || row.size() > most + 1
                  || (i > 0 && row.size() != rows.get(0).size())) {
                throw new UserError("'" + key + "' takes " + wanted + ", all of one length");
              }
              if (row.get(0) < (i == 0 ? 0 : rows.get(i - 1).get(0))) {
                throw new UserError("the times of '" + key + "' must rise from 0");
              }
              rows.add(row);
            } catch (UserError mistake) {
              throw mistake.at(file + ":" + list.inputPositionOf(i).line());
            }
          }
          return Curve.columns(rows, ease);
        });
  }

  /** The image that a key names, or what stands in for a missing one. */
  Optional<ImageSource> image(String key, MapSlot slot) {
    String written = required(key, this::text);
    return at(
            key,
            () ->
                FileReferences.find(file, written, loadContext)
                    .map(found -> ImageFiles.upright(found, loadContext)))
        .or(
            () ->
                ImageFiles.missing(
                    place(key) + ": " + FileReferences.whyMissing(file, written),
                    slot,
                    loadContext));
  }

  /** Refuses any key but these, so that a misspelt one is not passed over. */
  TomlSection allow(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw UserError.unknown("key", key, known).at(place(key));
      }
    }
    return this;
  }

  TomlSection allow(String... known) {
    return allow(List.of(known));
  }

  /** In the order written. */
  List<String> keys() {
    return table.keySet().stream().sorted(Comparator.comparingInt(this::lineOf)).toList();
  }

  boolean has(String key) {
    return table.contains(List.of(key));
  }

  boolean isTable(String key) {
    return table.isTable(List.of(key));
  }

  /** Converts the value, if there is one; an error in {@code conversion} gains file and line. */
  <T> Optional<T> value(String key, Function<Object, T> conversion) {
    return Optional.ofNullable(table.get(List.of(key)))
        .map(value -> at(key, () -> conversion.apply(value)));
  }

  /** Runs {@code work}, blaming its errors on the line of {@code key}. */
  <T> T at(String key, Supplier<T> work) {
    try {
      return work.get();
    } catch (UserError mistake) {
      throw mistake.at(place(key));
    }
  }

  Optional<String> text(String key) {
    return parsed(key, text -> text);
  }

  <T> Optional<T> parsed(String key, Function<String, T> parser) {
    return value(key, value -> parser.apply(as(String.class, key, "text in quotes", value)));
  }

  <E extends Enum<E>> Optional<E> constant(String key, Class<E> type) {
    Map<String, E> all = new LinkedHashMap<>();
    EnumSet.allOf(type)
        .forEach(constant -> all.put(constant.name().toLowerCase(Locale.ROOT), constant));
    return parsed(key, text -> NameLookup.byName(key, text.strip(), all));
  }

  boolean flag(String key, boolean fallback) {
    return value(key, value -> as(Boolean.class, key, "true or false", value)).orElse(fallback);
  }

  Optional<Double> number(String key, double min, double max) {
    return value(key, value -> number(key, value, min, max));
  }

  Optional<Integer> integer(String key, int min, int max) {
    return value(
        key,
        value -> new ValueType.Count(min, max).parse(Numbers.format(number(key, value, min, max))));
  }

  Optional<Rgb> colour(String key) {
    return parsed(key, Rgb::parse);
  }

  /** A required vector, normalised. */
  Vec3 direction(String key) {
    Vec3 direction = required(key, this::vector);
    if (direction.length() == 0) {
      throw mistake(key, "a direction cannot be zero");
    }
    return direction.unit();
  }

  Optional<Vec3> vector(String key) {
    return value(key, value -> vector(key, value));
  }

  /** One vector, or a list of them. */
  List<Vec3> vectors(String key) {
    return value(
            key,
            value ->
                value instanceof TomlArray list
                        && !list.isEmpty()
                        && list.get(0) instanceof TomlArray
                    ? list.toList().stream().map(each -> vector(key, each)).toList()
                    : List.of(vector(key, value)))
        .orElse(List.of());
  }

  /** One text, or a list of them. */
  List<String> texts(String key) {
    return value(
            key,
            value ->
                (value instanceof TomlArray list ? list.toList() : List.of(value))
                    .stream().map(each -> as(String.class, key, "text in quotes", each)).toList())
        .orElse(List.of());
  }

  Optional<TomlSection> section(String key) {
    return value(
        key,
        value ->
            new TomlSection(
                file, loadContext, as(TomlTable.class, key, "a table", value), lineOf(key)));
  }

  List<TomlSection> sections(String key) {
    String wanted = "a list of tables, each under [[" + key + "]]";
    return value(
            key,
            value -> {
              TomlArray list = as(TomlArray.class, key, wanted, value);
              return IntStream.range(0, list.size())
                  .mapToObj(
                      i ->
                          new TomlSection(
                              file,
                              loadContext,
                              as(TomlTable.class, key, wanted, list.get(i)),
                              list.inputPositionOf(i).line()))
                  .toList();
            })
        .orElse(List.of());
  }

  <T> T required(String key, Function<String, Optional<T>> reader) {
    return reader.apply(key).orElseThrow(() -> mistake(key, "'" + key + "' is missing"));
  }

  UserError mistake(String key, String message) {
    return new UserError(message).at(place(key));
  }

  private String place(String key) {
    return file + ":" + lineOf(key);
  }

  private int lineOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? line : position.line();
  }

  private static double number(String key, Object value, double min, double max) {
    double number = as(Number.class, key, "a number", value).doubleValue();
    try {
      return Numbers.within(number, min, max);
    } catch (UserError mistake) {
      throw mistake.at(key);
    }
  }

  private static Vec3 vector(String key, Object value) {
    if (!(value instanceof TomlArray list) || list.size() != 3) {
      throw new UserError("'" + key + "' takes three numbers, such as [0, 1.5, -2]");
    }
    double[] xyz =
        list.toList().stream()
            .mapToDouble(each -> number(key, each, -MAX_NUMBER, MAX_NUMBER))
            .toArray();
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  private static <T> T as(Class<T> type, String key, String wanted, Object value) {
    if (!type.isInstance(value)) {
      throw new UserError("'" + key + "' takes " + wanted);
    }
    return type.cast(value);
  }
}
