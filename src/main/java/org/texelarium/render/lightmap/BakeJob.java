package org.texelarium.render.lightmap;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.texelarium.bake.BakeProgress;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.Lightmap;
import org.texelarium.bake.LightmapBaker;
import org.texelarium.gl.TextureCache;
import org.texelarium.util.Background;

/** One lightmap bake. It runs in the background, and can be polled from any thread. */
public final class BakeJob {
  /**
   * A delay before starting, so that while a light is being dragged each bake is cancelled before
   * it costs anything.
   */
  private static final long SETTLING_MILLIS = 60;

  private final BakeProgress progress = new BakeProgress();
  private final CompletableFuture<Lightmap> first = new CompletableFuture<>();
  private final CompletableFuture<Lightmap> last;
  private volatile Optional<Lightmap> latest = Optional.empty();

  /** Only a {@code watched} bake produces previews on the way. */
  BakeJob(BakeRequest request, TextureCache textures, boolean watched) {
    Executor thread = job -> Background.start("baker", job);
    last =
        CompletableFuture.supplyAsync(
                () -> {
                  progress.check();
                  return new LightmapBaker(request, textures, progress)
                      .find(
                          textures.lightmaps(),
                          Optional.<Consumer<Lightmap>>of(this::show).filter(unused -> watched));
                },
                watched
                    ? CompletableFuture.delayedExecutor(
                        SETTLING_MILLIS, TimeUnit.MILLISECONDS, thread)
                    : thread)
            .whenComplete(
                (map, failure) -> {
                  if (failure == null) {
                    show(map);
                  } else {
                    first.completeExceptionally(failure);
                  }
                });
  }

  /** The best lightmap so far. */
  public Optional<Lightmap> latest() {
    return latest;
  }

  public void awaitFirst() {
    Background.await(first);
  }

  public void awaitLast() {
    Background.await(last);
  }

  public boolean isRunning() {
    return !last.isDone();
  }

  /** Why it ended without a result, unless it was cancelled. */
  Optional<Throwable> failure() {
    if (!last.isCompletedExceptionally()) {
      return Optional.empty();
    }
    return Optional.ofNullable(last.handle((map, failure) -> failure).getNow(null))
        .map(failure -> Objects.requireNonNullElse(failure.getCause(), failure))
        .filter(cause -> !(cause instanceof CancellationException));
  }

  boolean isUnfinished() {
    return !last.isDone() || last.isCompletedExceptionally();
  }

  double share() {
    return progress.share();
  }

  void cancel() {
    progress.cancel();
  }

  private void show(Lightmap map) {
    latest = Optional.of(map);
    first.complete(map);
  }
}
