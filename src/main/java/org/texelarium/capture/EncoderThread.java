package org.texelarium.capture;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.texelarium.image.Bitmap;
import org.texelarium.util.Background;

/** Runs a {@link FrameSink} on its own thread, behind a short queue that keeps memory flat. */
public final class EncoderThread {
  private static final int QUEUE_FRAMES = 4;

  /** The frames in the queue, plus the previous one, which fills gaps. */
  public static final int FRAMES_HELD = QUEUE_FRAMES + 1;

  private record Job(Bitmap frame, long number) {}

  private static final Job END = new Job(new Bitmap(1, 1), -1);

  private final BlockingQueue<Job> queue = new LinkedBlockingQueue<>();
  private final CompletableFuture<Void> done = new CompletableFuture<>();
  private final Semaphore room = new Semaphore(QUEUE_FRAMES);

  /** The sink is opened on the new thread, since loading an encoder can take a second. */
  public EncoderThread(Supplier<FrameSink> opener) {
    Thread thread = new Thread(() -> run(opener), "encoder");
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether {@link #submit} would return at once. */
  public boolean hasRoom() {
    return room.availablePermits() > 0;
  }

  /** Queues a frame, waiting for room; throws what the sink threw if it has failed. */
  public void submit(Bitmap frame, long number) {
    room.acquireUninterruptibly();
    if (done.isDone()) {
      Background.await(done);
    }
    queue.add(new Job(frame, number));
  }

  /** Completes when the sink has taken every frame and finished, or has failed. */
  public CompletableFuture<Void> finish() {
    queue.add(END);
    return done;
  }

  private void run(Supplier<FrameSink> opener) {
    try {
      FrameSink sink = opener.get();
      try {
        drain(sink);
      } finally {
        sink.finish();
      }
      done.complete(null);
    } catch (InterruptedException | RuntimeException | Error failure) {
      done.completeExceptionally(failure);
    } finally {
      room.release(Integer.MAX_VALUE / 2);
    }
  }

  private void drain(FrameSink sink) throws InterruptedException {
    Job previous = null;
    for (Job job = queue.take(); job.number() >= 0; job = queue.take()) {
      // Video editors like a steady frame rate, so gaps are filled. A gap plays the same, so an
      // encoder that is behind skips this.
      for (long gap = previous == null ? job.number() : previous.number() + 1;
          previous != null && gap < job.number() && queue.size() < QUEUE_FRAMES - 1;
          gap++) {
        sink.write(previous.frame(), gap);
      }
      sink.write(job.frame(), job.number());
      previous = job;
      room.release();
    }
  }
}
