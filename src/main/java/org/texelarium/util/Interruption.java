package org.texelarium.util;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While open, holds back the exit that Ctrl-C or a kill signal asks for, so a file can be finished.
 */
public final class Interruption implements AutoCloseable {
  private final int patienceSeconds;
  private final Runnable lastResort;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::hold, "finish-output");
  private volatile boolean happened;

  /**
   * Whoever sent the signal is waiting, so if this is not closed in time, {@code lastResort} runs
   * and the program exits.
   */
  public Interruption(int patienceSeconds, Runnable lastResort) {
    this.patienceSeconds = patienceSeconds;
    this.lastResort = lastResort;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public boolean happened() {
    return happened;
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      happened = true; // The hook is running, and has just been let go.
    }
  }

  private void hold() {
    happened = true;
    try {
      if (!closed.await(patienceSeconds, TimeUnit.SECONDS)) {
        lastResort.run();
      }
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
  }
}
