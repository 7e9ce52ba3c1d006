package org.texelarium.app.loading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texelarium.io.file.LoadContext;
import org.texelarium.util.Background;
import org.texelarium.util.MachineError;

/** Slow work for the window, done one piece at a time in the background. */
final class BackgroundJobs {
  /**
   * {@code work} runs in the background, and returns what is then left to do on the window's
   * thread.
   */
  record Job(
      String title,
      LoadContext loadContext,
      Supplier<Runnable> work,
      Consumer<RuntimeException> onFailure) {}

  private static final Executor THREAD = job -> Background.start("file-loader", job);

  private record Running(Job job, CompletableFuture<Runnable> result) {}

  /** Each job is created only when its turn comes, from the scene at that time. */
  private final Deque<Supplier<Job>> waiting = new ArrayDeque<>();

  private @Nullable Running running;

  void add(Supplier<Job> job) {
    waiting.add(job);
  }

  boolean isBusy() {
    return running != null || !waiting.isEmpty();
  }

  /** Whether a job is running. */
  boolean isWorking() {
    return running != null && !running.result().isDone();
  }

  Optional<Job> current() {
    return Optional.ofNullable(running).map(Running::job);
  }

  /** Call once a frame. */
  void update() {
    Running last = running;
    if (last != null && last.result().isDone()) {
      running = null;
      finish(last);
    }
    if (running == null && !waiting.isEmpty()) {
      Job next = waiting.remove().get();
      running = new Running(next, CompletableFuture.supplyAsync(next.work(), THREAD));
    }
  }

  private static void finish(Running done) {
    try {
      Background.await(done.result()).run();
    } catch (RuntimeException failure) {
      done.job().onFailure().accept(failure);
    } catch (OutOfMemoryError full) {
      done.job()
          .onFailure()
          .accept(
              new MachineError(
                  done.job().title() + ": out of memory; give Java more with JAVA_OPTS=-Xmx8g",
                  full));
    }
  }
}
