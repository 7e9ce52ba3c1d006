package org.texelarium.capture;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.PendingFile;
import org.texelarium.math.FrameSize;
import org.texelarium.util.Background;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/**
 * A video of the window. Each frame is numbered by the time it was shown, so the video plays at
 * true speed however slowly the frames came.
 */
public final class LiveRecording {
  public static final int FPS = 30;

  private final PendingFile file;
  private final FrameSize size;
  private final double start;
  private final Supplier<String> comments;
  private @Nullable EncoderThread encoder;
  private @Nullable Bitmap lastFrame;
  private long lastNumber = -1;
  private long wantedNumber = -1;
  private @Nullable CompletableFuture<Path> saved;

  /** {@code comments} gives the metadata, on any thread. */
  public LiveRecording(Path destination, FrameSize size, double now, Supplier<String> comments) {
    this.file = new PendingFile(destination);
    this.size = size;
    this.start = now;
    this.comments = comments;
  }

  public FrameSize size() {
    return size;
  }

  public double secondsAt(double now) {
    return now - start;
  }

  /**
   * Has {@code reader} fetch the frame on show, now or soon, unless the video has one for this
   * instant or the encoder is behind.
   */
  public synchronized void offer(Consumer<Consumer<Bitmap>> reader, double now) {
    long number = wantedNumber < 0 ? 0 : (long) (secondsAt(now) * FPS);
    if (saved == null && number > wantedNumber && encoder().hasRoom()) {
      wantedNumber = number;
      reader.accept(frame -> arrive(frame, number));
    }
  }

  private synchronized void arrive(Bitmap frame, long number) {
    if (saved == null) {
      lastFrame = frame;
      lastNumber = number;
      encoder().submit(frame, number);
    }
  }

  /**
   * Ends the video at {@code now}; completes with its path once it is whole. Safe to call twice.
   */
  public synchronized CompletableFuture<Path> stop(double now) {
    if (saved == null) {
      Bitmap closing = lastFrame;
      long closingNumber = Math.round(secondsAt(now) * FPS) - 1;
      boolean needsClosing = closingNumber > lastNumber;
      EncoderThread ending = encoder();
      saved =
          CompletableFuture.supplyAsync(
              () -> {
                try {
                  if (closing != null && needsClosing) {
                    ending.submit(closing, closingNumber);
                  }
                  Background.await(ending.finish());
                } catch (MachineError failure) {
                  throw new MachineError(
                      Failures.message(failure)
                          + file.keepIfWritten()
                              .map(unused -> "; what was written is kept")
                              .orElse(""),
                      failure);
                }
                if (closing == null) {
                  file.discard();
                  throw new UserError("the recording ended before its first frame");
                }
                file.commit();
                return file.destination();
              });
    }
    return saved;
  }

  /** Started with the first frame, when there is metadata to write. */
  private EncoderThread encoder() {
    encoder =
        Objects.requireNonNullElseGet(
            encoder,
            () ->
                new EncoderThread(
                    () ->
                        new VideoWriter(
                            file.partial(),
                            VideoWriter.Options.mp4(size, FPS, comments),
                            HardwareEncoder.ALL)));
    return encoder;
  }
}
