package org.texelarium.app.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelarium.io.file.PendingFile;
import org.texelarium.io.toml.PreferenceFile;
import org.texelarium.math.FrameSize;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;
import org.texelarium.util.Warnings;

/** The window's size, the mouse and the keys, saved whenever they change. */
public final class Preferences {
  private final Warnings warnings;
  private final Map<Action, List<Integer>> codes = new EnumMap<>(Action.class);

  /** Empty if the file could not be read, so that it is not written over. */
  private Optional<Path> file;

  private PreferenceFile values = PreferenceFile.DEFAULT;

  public Preferences(Path folder, Warnings warnings) {
    Path path = folder.resolve("preferences.toml");
    this.warnings = warnings;
    file = Optional.of(path);
    try {
      if (Files.exists(path)) {
        values =
            PreferenceFile.read(
                path, Stream.of(Action.values()).map(Action::key).toList(), KeyNames.names());
      }
    } catch (UserError unreadable) {
      warnings.warn(
          Failures.message(unreadable)
              + "; preferences are neither used nor saved until that is mended");
      file = Optional.empty();
    }
    findCodes();
  }

  public PreferenceFile values() {
    return values;
  }

  /** The name of its first key. */
  public String keyOf(Action action) {
    return codesOf(action).isEmpty() ? "–" : KeyNames.cap(codesOf(action).get(0));
  }

  public Optional<Action> actionOf(int code) {
    return Stream.of(Action.values()).filter(action -> codesOf(action).contains(code)).findFirst();
  }

  public List<Integer> codesOf(Action action) {
    return codes.getOrDefault(action, List.of());
  }

  /** An action that had the key gets this one's old key in its place. */
  public void bind(Action action, int code) {
    if (KeyNames.name(code).isEmpty()) {
      return;
    }
    Map<String, List<String>> keys = new HashMap<>(values.keys());
    BiConsumer<Action, List<Integer>> put =
        (whose, bound) ->
            keys.put(
                whose.key(), bound.stream().flatMap(each -> KeyNames.name(each).stream()).toList());
    actionOf(code)
        .ifPresent(
            other ->
                put.accept(
                    other,
                    codesOf(other).stream()
                        .flatMap(
                            each ->
                                each == code ? codesOf(action).stream().limit(1) : Stream.of(each))
                        .toList()));
    put.accept(action, List.of(code));
    change(
        new PreferenceFile(
            values.window(), values.mouseSpeed(), values.invertLook(), values.lowersScale(), keys));
  }

  public void resetKeys() {
    change(
        new PreferenceFile(
            values.window(),
            values.mouseSpeed(),
            values.invertLook(),
            values.lowersScale(),
            Map.of()));
  }

  public void setMouse(double speed, boolean inverted) {
    change(
        new PreferenceFile(values.window(), speed, inverted, values.lowersScale(), values.keys()));
  }

  public void setLowersScale(boolean lowers) {
    change(
        new PreferenceFile(
            values.window(), values.mouseSpeed(), values.invertLook(), lowers, values.keys()));
  }

  public void setWindow(FrameSize points) {
    change(
        new PreferenceFile(
            points, values.mouseSpeed(), values.invertLook(), values.lowersScale(), values.keys()));
  }

  private void change(PreferenceFile next) {
    if (next.equals(values)) {
      return;
    }
    values = next;
    findCodes();
    try {
      file.ifPresent(path -> new PendingFile(path).write(next.content()));
    } catch (UserError | MachineError unwritable) {
      warnings.warn(Failures.message(unwritable));
    }
  }

  /** A key that the user has bound is taken from the action that has it by default. */
  private void findCodes() {
    Set<Integer> taken =
        values.keys().values().stream()
            .flatMap(List::stream)
            .map(KeyNames::code)
            .collect(Collectors.toSet());
    for (Action action : Action.values()) {
      codes.put(
          action,
          Optional.ofNullable(values.keys().get(action.key()))
              .map(names -> names.stream().map(KeyNames::code).toList())
              .orElseGet(
                  () ->
                      action.usualCodes().stream().filter(code -> !taken.contains(code)).toList()));
    }
  }
}
