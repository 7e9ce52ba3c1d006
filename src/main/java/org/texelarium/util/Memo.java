package org.texelarium.util;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function that caches its last result, for calls repeated in every frame. Not thread-safe. */
public final class Memo<K, V> {
  private final Function<K, V> function;
  private @Nullable K key;
  private @Nullable V value;

  public Memo(Function<K, V> function) {
    this.function = function;
  }

  public V of(K wanted) {
    if (value == null || !wanted.equals(key)) {
      value = function.apply(wanted);
      key = wanted;
    }
    return value;
  }
}
