package org.texelarium.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds what a user has named, in any letter case, or throws an error that offers the nearest name.
 */
public final class NameLookup {
  private NameLookup() {}

  public static <T> T byName(String kind, String typed, Map<String, T> all) {
    return byName(kind, typed, all.entrySet(), Map.Entry::getKey).getValue();
  }

  /** Of names that differ only in case, the one that was typed wins. */
  public static <T> T byName(
      String kind, String typed, Collection<T> all, Function<T, String> name) {
    return all.stream()
        .filter(each -> name.apply(each).equalsIgnoreCase(typed))
        .min(Comparator.comparing(each -> !name.apply(each).equals(typed)))
        .orElseThrow(() -> UserError.unknown(kind, typed, all.stream().map(name).toList()));
  }
}
