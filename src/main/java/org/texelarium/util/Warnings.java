package org.texelarium.util;

/** Where to report something that was worked around: standard error, or a toast in the window. */
@FunctionalInterface
public interface Warnings {
  void warn(String message);
}
