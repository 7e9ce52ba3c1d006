package org.texelarium.sandbox;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texelarium.importer.file.Intake;
import org.texelarium.report.Background;
import org.texelarium.report.MachineError;

/** Slow work for the window, done one piece at a time in the background. */
final class Errands {
  /**
   * {@code work} runs in the background, and returns what is then left to do on the window's
   * thread.
   */
  record Errand(
      String title, Intake intake, Supplier<Runnable> work, Consumer<RuntimeException> onFailure) {}

  private static final Executor THREAD = job -> Background.start("file-loader", job);

  private record Running(Errand errand, CompletableFuture<Runnable> result) {}

  /** Each is made only when its turn comes, from the scene as it then is. */
  private final Deque<Supplier<Errand>> waiting = new ArrayDeque<>();

  private @Nullable Running running;

  void add(Supplier<Errand> errand) {
    waiting.add(errand);
  }

  boolean isBusy() {
    return running != null || !waiting.isEmpty();
  }

  /** Whether the background has work in hand. */
  boolean isWorking() {
    return running != null && !running.result().isDone();
  }

  Optional<Errand> current() {
    return Optional.ofNullable(running).map(Running::errand);
  }

  /** Call once a frame. */
  void update() {
    Running last = running;
    if (last != null && last.result().isDone()) {
      running = null;
      finish(last);
    }
    if (running == null && !waiting.isEmpty()) {
      Errand next = waiting.remove().get();
      running = new Running(next, CompletableFuture.supplyAsync(next.work(), THREAD));
    }
  }

  private static void finish(Running done) {
    try {
      Background.await(done.result()).run();
    } catch (RuntimeException failure) {
      done.errand().onFailure().accept(failure);
    } catch (OutOfMemoryError full) {
      done.errand()
          .onFailure()
          .accept(
              new MachineError(
                  done.errand().title() + ": out of memory; give Java more with JAVA_OPTS=-Xmx8g",
                  full));
    }
  }
}
