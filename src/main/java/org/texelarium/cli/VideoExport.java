package org.texelarium.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.capture.EncoderThread;
import org.texelarium.capture.FrameSink;
import org.texelarium.gl.Readback;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.PendingFile;
import org.texelarium.util.Background;
import org.texelarium.util.Interruption;

/** Draws frames into a sink, and leaves what it has written playable however that ends. */
final class VideoExport {
  /** After a signal, a frame that takes longer is not waited for. */
  private static final int PATIENCE_SECONDS = 2;

  private final Terminal terminal;
  private final Path output;
  private final EncoderThread encoder;
  private final Optional<PendingFile> video;
  private int written;
  private boolean ended;

  /** {@code video} is the file that the sink writes, if it writes just one. */
  VideoExport(
      Terminal terminal, Path output, Supplier<FrameSink> sink, Optional<PendingFile> video) {
    this.terminal = terminal;
    this.output = output;
    this.encoder = new EncoderThread(sink);
    this.video = video;
  }

  /** {@code origin} is the frame that the output counts from. */
  void run(OfflineRenderer renderer, TimeOptions.FrameRange frameRange, int origin) {
    Progress progress = new Progress(terminal, frameRange.length(), "frames");
    try (Interruption interruption = new Interruption(PATIENCE_SECONDS, () -> end(frameRange));
        Readback readback = new Readback(renderer.gpu(), EncoderThread.FRAMES_HELD)) {
      try {
        for (int number = frameRange.first();
            number <= frameRange.last()
                && !(interruption.happened() && number > frameRange.first());
            number++) {
          long place = (long) number - origin;
          readback.start(renderer.draw(frameRange.timeOf(number)), frame -> write(frame, place));
          progress.reached(number - frameRange.first() + 1);
        }
        readback.drain();
        end(frameRange);
      } catch (RuntimeException | OutOfMemoryError failure) {
        salvage();
        throw failure;
      }
    }
  }

  private synchronized void write(Bitmap frame, long number) {
    if (!ended) {
      encoder.submit(frame, number);
      written++;
    }
  }

  private synchronized void end(TimeOptions.FrameRange frameRange) {
    if (ended) {
      return;
    }
    ended = true;
    Background.await(encoder.finish());
    if (written == 0) {
      video.ifPresent(PendingFile::discard);
      return;
    }
    if (written < frameRange.length()) {
      terminal.note("\nstopped after frame " + (frameRange.first() + written - 1));
    }
    // A video cut short is kept, but never at the cost of an earlier one.
    Optional<PendingFile> moving =
        video.filter(unused -> written == frameRange.length() || !Files.exists(output));
    moving.ifPresent(PendingFile::commit);
    terminal
        .out()
        .println(moving.isPresent() ? output : video.map(PendingFile::partial).orElse(output));
  }

  private void salvage() {
    // The exception already being thrown is the one to report.
    boolean unused = encoder.finish().handle((done, failure) -> true).join();
    video
        .flatMap(PendingFile::keepIfWritten)
        .ifPresent(kept -> terminal.note("\nwhat was written is kept in " + kept));
  }
}
