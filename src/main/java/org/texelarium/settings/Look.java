package org.texelarium.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable set of settings. It remembers which were set, so that looks can be layered. */
public final class Look {
  public static final Look EMPTY = new Look(new LinkedHashMap<>());

  private final Map<Setting<?>, Object> values;

  private Look(Map<Setting<?>, Object> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** A look from {@code KEY=VALUE} texts; a later one wins. */
  public static Look parse(String... assignments) {
    Look look = EMPTY;
    for (String assignment : assignments) {
      Assignment parsed = Assignment.parse(assignment);
      look = look.withText(parsed.setting(), parsed.value());
    }
    return look;
  }

  /** The value set here, or else the setting's default. */
  @SuppressWarnings("unchecked") // with() stores only a T under a Setting<T>.
  public <T> T get(Setting<T> setting) {
    Object value = values.get(setting);
    return value == null ? setting.fallback() : (T) value;
  }

  /** The setting's value where it applies, and otherwise its default. */
  public <T> T effective(Setting<T> setting) {
    return setting.appliesIn(this) ? get(setting) : setting.fallback();
  }

  public boolean has(Setting<?> setting) {
    return values.containsKey(setting);
  }

  /** The settings that are set, in the order they first were. */
  public Set<Setting<?>> settings() {
    return values.keySet();
  }

  public <T> Look with(Setting<T> setting, T value) {
    if (value.equals(values.get(setting))) {
      return this;
    }
    Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
    changed.put(setting, value);
    return new Look(changed);
  }

  public <T> Look withText(Setting<T> setting, String text) {
    return with(setting, setting.parse(text));
  }

  public Look without(Setting<?> setting) {
    return has(setting) ? only(other -> !other.equals(setting)) : this;
  }

  /** Only the settings that pass the test. */
  public Look only(Predicate<Setting<?>> kept) {
    Map<Setting<?>, Object> remaining = new LinkedHashMap<>(values);
    remaining.keySet().removeIf(kept.negate());
    return new Look(remaining);
  }

  /** This look, overridden by everything that {@code later} sets. */
  public Look then(Look later) {
    if (later.values.isEmpty()) {
      return this;
    }
    if (values.isEmpty()) {
      return later;
    }
    Map<Setting<?>, Object> merged = new LinkedHashMap<>(values);
    merged.putAll(later.values);
    return new Look(merged);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof Look look && look.values.equals(values));
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return settings().stream()
        .map(setting -> setting.key() + "=" + setting.textIn(this))
        .collect(Collectors.joining(" "));
  }
}
