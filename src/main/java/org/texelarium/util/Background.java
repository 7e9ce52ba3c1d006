package org.texelarium.util;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Daemon threads, and waiting for their work. */
public final class Background {
  private Background() {}

  public static Thread thread(String name, Runnable job) {
    Thread thread = new Thread(job, name);
    thread.setDaemon(true);
    return thread;
  }

  public static void start(String name, Runnable job) {
    thread(name, job).start();
  }

  /** Waits for a background job and throws what it threw, unwrapped. */
  public static <T> T await(CompletableFuture<T> job) {
    try {
      return job.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (wrapped.getCause() instanceof Error cause) {
        throw cause;
      }
      throw wrapped;
    }
  }
}
