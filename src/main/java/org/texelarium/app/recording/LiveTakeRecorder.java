package org.texelarium.app.recording;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.texelarium.app.session.LevelSession;
import org.texelarium.capture.LiveRecording;
import org.texelarium.capture.TakeRecorder;
import org.texelarium.compare.Frame;
import org.texelarium.io.file.PendingFile;
import org.texelarium.io.toml.TakeWriter;
import org.texelarium.math.FrameSize;
import org.texelarium.take.Take;

/**
 * Records the take of one level session, and keeps its file nearly up to date in case the program
 * is killed.
 */
final class LiveTakeRecorder {
  private static final double SECONDS_BETWEEN_SAVES = 1.5;

  private final LevelSession levelSession;
  private final Path file;
  private final double start;
  private final TakeRecorder recorder;
  private CompletableFuture<?> saving = CompletableFuture.completedFuture(null);
  private double savedAt = Double.NEGATIVE_INFINITY;
  private long cuts;
  private volatile Optional<Take> latest = Optional.empty();

  LiveTakeRecorder(LevelSession levelSession, Path file, FrameSize size, double now) {
    this.levelSession = levelSession;
    this.file = file;
    this.start = now;
    this.recorder = new TakeRecorder(levelSession.take(), size);
    this.cuts = levelSession.cuts();
  }

  boolean follows(LevelSession other) {
    return levelSession.equals(other);
  }

  /** Records the frame that the level session drew last. */
  void observe(double now) {
    Frame frame = levelSession.frame();
    // A recorded path cannot hold orthographic views, so the view from the sun is left out.
    recorder.observe(
        frame,
        frame.view().orthographic().isPresent() ? levelSession.walker().view() : frame.view(),
        now - start,
        cuts != levelSession.cuts());
    cuts = levelSession.cuts();
    if (saving.isDone() && now - savedAt >= SECONDS_BETWEEN_SAVES) {
      savedAt = now;
      save(now);
    }
  }

  /** The take as it was last saved. Safe on any thread. */
  String comments() {
    return latest.map(TakeWriter::comments).orElse("");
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

  /** Failures are ignored here; the final save meets them again and reports them. */
  private void save(double now) {
    Take take = recorder.take(now - start, LiveRecording.FPS);
    latest = Optional.of(take);
    saving =
        saving
            .handle((done, failure) -> take)
            .thenAcceptAsync(whole -> PendingFile.writeAll(TakeWriter.files(whole, file)));
  }
}
