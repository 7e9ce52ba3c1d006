package org.texelarium.util;

/** The time in seconds from some fixed start. Injected, so that tests can set it. */
@FunctionalInterface
public interface Clock {
  Clock SYSTEM = () -> System.nanoTime() * 1e-9;

  double seconds();
}
