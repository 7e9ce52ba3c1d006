package org.texelarium.io.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Makes names that are unique regardless of letter case, and valid in a setting. */
public final class UniqueNames {
  private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> copies = new HashMap<>();

  public UniqueNames(Collection<String> reserved) {
    taken.addAll(reserved);
  }

  public String take(String asWritten) {
    String wanted = asWritten.isBlank() ? "model" : asWritten.strip().replace('=', '-');
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "-" + (1 + copies.merge(wanted, 1, Integer::sum));
    }
    return name;
  }
}
