package org.texelarium.app.input;

import com.jme3.input.KeyInput;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The names of keys, by their place on a US keyboard. */
final class KeyNames {
  private static final Map<Integer, String> NAMES = engineNames();

  private static final Map<String, String> CAPS =
      Map.ofEntries(
          Map.entry("Up", "↑"),
          Map.entry("Down", "↓"),
          Map.entry("Left", "←"),
          Map.entry("Right", "→"),
          Map.entry("Lshift", "Shift"),
          Map.entry("Lcontrol", "Ctrl"),
          Map.entry("Lmenu", "Alt"),
          Map.entry("Escape", "Esc"),
          Map.entry("Back", "Backspace"),
          Map.entry("Return", "Enter"),
          Map.entry("Comma", ","),
          Map.entry("Period", "."),
          Map.entry("Lbracket", "["),
          Map.entry("Rbracket", "]"),
          Map.entry("Pgup", "PgUp"),
          Map.entry("Pgdn", "PgDn"));

  private KeyNames() {}

  static Set<String> names() {
    return new TreeSet<>(NAMES.values());
  }

  /** As the preferences file has it; empty for a key that the engine does not know. */
  static Optional<String> name(int code) {
    return Optional.ofNullable(NAMES.get(code));
  }

  static int code(String name) {
    return NAMES.entrySet().stream()
        .filter(key -> key.getValue().equals(name))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  /** As the HUD shows it. */
  static String cap(int code) {
    String name = NAMES.getOrDefault(code, "?");
    return CAPS.getOrDefault(name, name);
  }

  /**
   * The names of the engine's key constants. Where two share a code, the alphabetically first wins.
   */
  private static Map<Integer, String> engineNames() {
    Map<Integer, String> names = new HashMap<>();
    Stream.of(KeyInput.class.getFields())
        .filter(
            field ->
                field.getName().startsWith("KEY_")
                    && !field.getName().matches("KEY_(UNKNOWN|LAST|NEXT|PRIOR)"))
        .sorted(Comparator.comparing(Field::getName))
        .forEach(
            field -> {
              try {
                names.putIfAbsent(
                    field.getInt(null),
                    field.getName().substring(4, 5)
                        + field.getName().substring(5).toLowerCase(Locale.ROOT));
              } catch (IllegalAccessException impossible) {
                throw new LinkageError("a public constant cannot be read", impossible);
              }
            });
    return names;
  }
}
