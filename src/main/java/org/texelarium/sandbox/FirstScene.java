package org.texelarium.sandbox;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.texelarium.compare.Plan;
import org.texelarium.importer.Scenes;
import org.texelarium.importer.file.Intake;
import org.texelarium.render.TextureCache;
import org.texelarium.report.Background;
import org.texelarium.report.Warnings;

/**
 * The scene that the command line names. It loads while the window opens, which shows the progress
 * meanwhile.
 */
public final class FirstScene {
  private final Source source;
  private final Intake intake;
  private final CompletableFuture<Source.Opened> read;
  private final double patienceSeconds;
  private Optional<RuntimeException> failure = Optional.empty();

  /** {@code patienceSeconds} is how long the window waits for its file to be read. */
  public FirstScene(
      Source source, Warnings warnings, TextureCache textures, double patienceSeconds) {
    this.source = source;
    this.intake = new Intake(warnings);
    this.patienceSeconds = patienceSeconds;
    this.read = CompletableFuture.supplyAsync(() -> source.open(intake));
    // Its textures need no window. What goes wrong with them is met again when it is entered.
    CompletableFuture<?> unused = read.thenCompose(opened -> opened.plan().prepare(textures));
  }

  /** The scene before its textures, if it is read in good time. A mistake in it is thrown. */
  public Optional<Plan> soon() {
    return within(read).map(Source.Opened::plan);
  }

  /** Waits for the scene itself. */
  public Source.Opened await() {
    return Background.await(read);
  }

  /** Throws whatever kept the scene from opening after the window had. */
  public void rethrow() {
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  /** An empty stage, to stand on until the scene is ready. */
  Source.Opened placeholder() {
    return new Source(
            title(), (unused, unit) -> Plan.of(Scenes.emptyStage()), Optional.empty(), List.of())
        .open(Intake.silent());
  }

  String title() {
    return source.title();
  }

  Intake intake() {
    return intake;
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
