package org.texelarium.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.capture.EncoderThread;
import org.texelarium.capture.FrameSink;
import org.texelarium.capture.PendingFile;
import org.texelarium.image.Bitmap;
import org.texelarium.render.Readback;
import org.texelarium.report.Background;
import org.texelarium.report.Interruption;

/** Draws frames into a sink, and leaves what it has written playable however that ends. */
final class Filming {
  /** After a signal, a frame that takes longer is not waited for. */
  private static final int PATIENCE_SECONDS = 2;

  private final Terminal terminal;
  private final Path output;
  private final EncoderThread encoder;
  private final Optional<PendingFile> video;
  private int written;
  private boolean ended;

  /** {@code video} is the file that the sink writes, if it writes just one. */
  Filming(Terminal terminal, Path output, Supplier<FrameSink> sink, Optional<PendingFile> video) {
    this.terminal = terminal;
    this.output = output;
    this.encoder = new EncoderThread(sink);
    this.video = video;
  }

  /** {@code origin} is the frame that the output counts from. */
  void run(Shoot shoot, TimeOptions.Reel reel, int origin) {
    Progress progress = new Progress(terminal, reel.length(), "frames");
    try (Interruption interruption = new Interruption(PATIENCE_SECONDS, () -> end(reel));
        Readback readback = new Readback(shoot.gpu(), EncoderThread.FRAMES_HELD)) {
      try {
        for (int number = reel.first();
            number <= reel.last() && !(interruption.happened() && number > reel.first());
            number++) {
          long place = (long) number - origin;
          readback.start(shoot.draw(reel.timeOf(number)), frame -> write(frame, place));
          progress.reached(number - reel.first() + 1);
        }
        readback.drain();
        end(reel);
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

  private synchronized void end(TimeOptions.Reel reel) {
    if (ended) {
      return;
    }
    ended = true;
    Background.await(encoder.finish());
    if (written == 0) {
      video.ifPresent(PendingFile::discard);
      return;
    }
    if (written < reel.length()) {
      terminal.note("\nstopped after frame " + (reel.first() + written - 1));
    }
    // A video cut short is kept, but never at the cost of an earlier one.
    Optional<PendingFile> moving =
        video.filter(unused -> written == reel.length() || !Files.exists(output));
    moving.ifPresent(PendingFile::commit);
    terminal
        .out()
        .println(moving.isPresent() ? output : video.map(PendingFile::partial).orElse(output));
  }

  private void salvage() {
    // The failure that is on its way out is the one to report.
    boolean unused = encoder.finish().handle((done, failure) -> true).join();
    video
        .flatMap(PendingFile::keepIfWritten)
        .ifPresent(kept -> terminal.note("\nwhat was written is kept in " + kept));
  }
}
