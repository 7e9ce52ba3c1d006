package org.texelarium.sandbox;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.texelarium.capture.LiveRecording;
import org.texelarium.capture.PendingFile;
import org.texelarium.capture.TakeRecorder;
import org.texelarium.compare.Frame;
import org.texelarium.importer.TakeWriter;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.Take;

/**
 * Records the take of one visit, and keeps its file nearly up to date in case the program is
 * killed.
 */
final class TakeKeeper {
  private static final double SECONDS_BETWEEN_SAVES = 1.5;

  private final Visit visit;
  private final Path file;
  private final double start;
  private final TakeRecorder recorder;
  private CompletableFuture<?> saving = CompletableFuture.completedFuture(null);
  private double savedAt = Double.NEGATIVE_INFINITY;
  private long cuts;
  private volatile Optional<Take> latest = Optional.empty();

  TakeKeeper(Visit visit, Path file, FrameSize size, double now) {
    this.visit = visit;
    this.file = file;
    this.start = now;
    this.recorder = new TakeRecorder(visit.take(), size);
    this.cuts = visit.cuts();
  }

  boolean follows(Visit other) {
    return visit.equals(other);
  }

  /** Notes the frame that the visit drew last. */
  void observe(double now) {
    Frame frame = visit.frame();
    // A walk has no parallel views, so one from the sun is left out.
    recorder.observe(
        frame,
        frame.view().flat().isPresent() ? visit.walker().view() : frame.view(),
        now - start,
        cuts != visit.cuts());
    cuts = visit.cuts();
    if (saving.isDone() && now - savedAt >= SECONDS_BETWEEN_SAVES) {
      savedAt = now;
      save(now);
    }
  }

  /** The take as it was last saved. Safe on any thread. */
  String notes() {
    return latest.map(TakeWriter::notes).orElse("");
  }

  /** Completes when the file is whole; empty if no frame was seen. */
  CompletableFuture<Optional<Captures.SavedTake>> finish(double now) {
    if (latest.isEmpty()) {
      return CompletableFuture.supplyAsync(
          () -> {
            new PendingFile(file).discard();
            return Optional.empty();
          });
    }
    save(now);
    return saving.thenApply(unused -> latest.map(take -> new Captures.SavedTake(take, file)));
  }

  /** A failure is left for the last save to meet again, and report. */
  private void save(double now) {
    Take take = recorder.take(now - start, LiveRecording.FPS);
    latest = Optional.of(take);
    saving =
        saving
            .handle((done, failure) -> take)
            .thenAcceptAsync(whole -> PendingFile.writeAll(TakeWriter.files(whole, file)));
  }
}
