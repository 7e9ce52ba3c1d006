package org.texelarium.app.loading;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.texelarium.compare.RenderPlan;
import org.texelarium.gl.TextureCache;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.util.Background;
import org.texelarium.util.Warnings;

/**
 * The scene that the command line names. It loads while the window opens, which shows the progress
 * meanwhile.
 */
public final class FirstScene {
  private final SceneSource source;
  private final LoadContext loadContext;
  private final CompletableFuture<SceneSource.Opened> read;
  private final double patienceSeconds;
  private Optional<RuntimeException> failure = Optional.empty();

  /** {@code patienceSeconds} is how long the window waits for its file to be read. */
  public FirstScene(
      SceneSource source, Warnings warnings, TextureCache textures, double patienceSeconds) {
    this.source = source;
    this.loadContext = new LoadContext(warnings);
    this.patienceSeconds = patienceSeconds;
    this.read = CompletableFuture.supplyAsync(() -> source.open(loadContext));
    // Textures can load without a window. Any failure recurs when the scene is entered.
    CompletableFuture<?> unused = read.thenCompose(opened -> opened.plan().prepare(textures));
  }

  /** The scene without its textures, if it is read quickly enough. Throws any error in it. */
  public Optional<RenderPlan> soon() {
    return within(read).map(SceneSource.Opened::plan);
  }

  /** Waits for the scene itself. */
  public SceneSource.Opened await() {
    return Background.await(read);
  }

  /** Throws any failure to load the scene that came after the window opened. */
  public void rethrow() {
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  /** An empty stage, to stand on until the scene is ready. */
  SceneSource.Opened placeholder() {
    return new SceneSource(
            title(),
            (unused, unit) -> RenderPlan.of(SceneReader.emptyStage()),
            Optional.empty(),
            List.of())
        .open(LoadContext.silent());
  }

  String title() {
    return source.title();
  }

  LoadContext loadContext() {
    return loadContext;
  }

  void fail(RuntimeException cause) {
    failure = Optional.of(cause);
  }

  private <T> Optional<T> within(CompletableFuture<T> job) {
    return Background.await(
        job.thenApply(Optional::of)
            .completeOnTimeout(
                Optional.empty(), Math.round(1000 * patienceSeconds), TimeUnit.MILLISECONDS));
  }
}
