package org.texelarium.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texelarium.util.UserError;

/** One typed, named, documented choice. Two settings are the same when their keys are. */
public final class Setting<T> {
  /** What the other settings must be for this one to have an effect, as a test and in words. */
  public record Need(String text, Predicate<Look> metBy) {}

  private final String key;
  private final SettingGroup group;
  private final ValueType<T> type;
  private final T fallback;
  private final String help;
  private final List<Need> needs;

  Setting(
      String key,
      SettingGroup group,
      ValueType<T> type,
      T fallback,
      String help,
      List<Need> needs) {
    this.key = key;
    this.group = group;
    this.type = type;
    this.fallback = fallback;
    this.help = help;
    this.needs = List.copyOf(needs);
  }

  public String key() {
    return key;
  }

  public SettingGroup group() {
    return group;
  }

  public ValueType<T> type() {
    return type;
  }

  /** The value where no material, level, take or user sets one. */
  public T fallback() {
    return fallback;
  }

  public String help() {
    return help;
  }

  public List<Need> needs() {
    return needs;
  }

  /** All its needs in words; empty if it always applies. */
  public String needsText() {
    return needs.stream().map(Need::text).collect(Collectors.joining("; "));
  }

  public Optional<Need> unmetNeed(Look look) {
    return needs.stream().filter(need -> !need.metBy().test(look)).findFirst();
  }

  public boolean appliesIn(Look look) {
    // No stream or iterator: this runs for every object in every frame.
    for (int i = 0; i < needs.size(); i++) {
      if (!needs.get(i).metBy().test(look)) {
        return false;
      }
    }
    return true;
  }

  public T parse(String text) {
    try {
      return type.parse(text.strip());
    } catch (UserError mistake) {
      throw mistake.at(key);
    }
  }

  /** This setting's value in {@code look}, as a user would type it. */
  public String textIn(Look look) {
    return type.format(look.get(this));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setting<?> setting && setting.key.equals(key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return key;
  }
}
