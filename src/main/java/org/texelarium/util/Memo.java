package org.texelarium.util;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function that remembers its last result, for what is asked again in every frame. For one
 * thread.
 */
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
