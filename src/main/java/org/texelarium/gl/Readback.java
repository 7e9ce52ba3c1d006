package org.texelarium.gl;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL15C;
import org.lwjgl.opengl.GL21C;
import org.lwjgl.opengl.GL30C;
import org.lwjgl.opengl.GL32C;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.util.MachineError;

/**
 * Reads eight-bit frames through pixel buffers, so that the next frame is drawn while the GPU
 * copies the last.
 */
public final class Readback implements AutoCloseable {
  private static final int IN_FLIGHT = 2;

  private record Copy(int buffer, long fence, FrameSize size, Consumer<Bitmap> taker) {}

  private final Gpu gpu;
  private final int held;
  private final Deque<Bitmap> delivered = new ArrayDeque<>();
  private final Deque<Copy> copies = new ArrayDeque<>();
  private final Deque<Integer> spare = new ArrayDeque<>();

  /**
   * The consumer may keep the last {@code held} frames. Older ones are overwritten, since
   * allocating a frame costs ten times as much as copying it.
   */
  public Readback(Gpu gpu, int held) {
    this.gpu = gpu;
    this.held = held;
  }

  /**
   * {@code taker} gets the pixels on this thread, in order, during this or a later call. All frames
   * must have the same size until {@link #close}.
   */
  public void start(RenderTarget frame, Consumer<Bitmap> taker) {
    if (copies.size() == IN_FLIGHT) {
      deliver();
    }
    FrameSize size = frame.size();
    int buffer = spare.isEmpty() ? GL15C.glGenBuffers() : spare.remove();
    gpu.bindTarget2D(frame, PixelRect.of(size));
    GL15C.glBindBuffer(GL21C.GL_PIXEL_PACK_BUFFER, buffer);
    long bytes = 4L * size.width() * size.height();
    if (GL15C.glGetBufferParameteri(GL21C.GL_PIXEL_PACK_BUFFER, GL15C.GL_BUFFER_SIZE) != bytes) {
      GL15C.glBufferData(GL21C.GL_PIXEL_PACK_BUFFER, bytes, GL15C.GL_STREAM_READ);
    }
    GL11C.glReadPixels(
        0, 0, size.width(), size.height(), GL11C.GL_RGBA, GL11C.GL_UNSIGNED_BYTE, 0L);
    GL15C.glBindBuffer(GL21C.GL_PIXEL_PACK_BUFFER, 0);
    copies.add(
        new Copy(buffer, GL32C.glFenceSync(GL32C.GL_SYNC_GPU_COMMANDS_COMPLETE, 0), size, taker));
    poll();
  }

  /** Delivers the frames that have arrived. */
  public void poll() {
    while (!copies.isEmpty()
        && GL32C.glClientWaitSync(copies.element().fence(), GL32C.GL_SYNC_FLUSH_COMMANDS_BIT, 0)
            != GL32C.GL_TIMEOUT_EXPIRED) {
      deliver();
    }
  }

  /** Waits for all pending frames. */
  public void drain() {
    while (!copies.isEmpty()) {
      deliver();
    }
  }

  /** Drops undelivered frames. The object can still be used afterwards. */
  @Override
  public void close() {
    for (Copy copy : copies) {
      GL32C.glDeleteSync(copy.fence());
      GL15C.glDeleteBuffers(copy.buffer());
    }
    spare.forEach(GL15C::glDeleteBuffers);
    copies.clear();
    spare.clear();
    delivered.clear();
  }

  private void deliver() {
    Copy copy = copies.remove();
    GL32C.glDeleteSync(copy.fence());
    spare.add(copy.buffer());
    Bitmap bitmap =
        delivered.size() > held
            ? delivered.remove()
            : new Bitmap(copy.size().width(), copy.size().height());
    delivered.add(bitmap);
    GL15C.glBindBuffer(GL21C.GL_PIXEL_PACK_BUFFER, copy.buffer());
    ByteBuffer pixels =
        GL30C.glMapBufferRange(
            GL21C.GL_PIXEL_PACK_BUFFER, 0, bitmap.bytes().length, GL30C.GL_MAP_READ_BIT);
    if (pixels != null) {
      pixels.get(bitmap.bytes());
      GL15C.glUnmapBuffer(GL21C.GL_PIXEL_PACK_BUFFER);
    }
    GL15C.glBindBuffer(GL21C.GL_PIXEL_PACK_BUFFER, 0);
    if (pixels == null) {
      throw new MachineError("the graphics driver has no memory to read a frame back");
    }
    copy.taker().accept(bitmap);
  }
}
