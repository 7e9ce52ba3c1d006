package org.texelarium.bake;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A bake's progress and cancellation. Thread-safe. */
public final class BakeProgress {
  private static final int CHUNK = 256;

  private volatile double share;
  private volatile boolean cancelled;

  /** From 0 to 1. */
  public double share() {
    return share;
  }

  public void cancel() {
    cancelled = true;
  }

  void reached(double done) {
    share = done;
  }

  /** Throws if the bake has been cancelled. */
  public void check() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /**
   * Runs a job on every index below {@code count}, on all cores; each range of indices gets its own
   * job.
   */
  void each(int count, Supplier<IntConsumer> jobs) {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              IntConsumer job = jobs.get();
              for (int from = next.getAndAdd(CHUNK);
                  from < count && !cancelled;
                  from = next.getAndAdd(CHUNK)) {
                for (int i = from; i < Math.min(count, from + CHUNK); i++) {
                  job.accept(i);
                }
              }
            });
    check();
  }
}
