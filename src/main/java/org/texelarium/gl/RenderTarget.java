package org.texelarium.gl;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL13C;
import org.lwjgl.system.MemoryUtil;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.util.UserError;

/** A framebuffer of one size, with the texture that can be read from it. */
public final class RenderTarget implements AutoCloseable {
  /** The formats of its buffers. */
  record Layout(Optional<Image.Format> colour, Optional<Image.Format> depth, int samples) {}

  private final FrameSize size;
  private final FrameBuffer frameBuffer;
  private final Texture2D texture;

  private RenderTarget(Gpu gpu, FrameSize size, Image.Format format, int samples) {
    int limit = gpu.capabilities().targetSize();
    if (Math.max(size.width(), size.height()) > limit) {
      throw new UserError(
          "the size " + size + " is above this graphics driver's limit of " + limit + " a side");
    }
    this.size = size;
    frameBuffer = new FrameBuffer(size.width(), size.height(), samples);
    texture = new Texture2D(size.width(), size.height(), format);
    texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
  }

  public static RenderTarget colour(Gpu gpu, FrameSize size, Image.Format format) {
    RenderTarget target = new RenderTarget(gpu, size, format, 1);
    target.frameBuffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(target.texture));
    return target;
  }

  /** Colour with a depth buffer. With several samples it must be resolved to be read. */
  public static RenderTarget colourAndDepth(
      Gpu gpu, FrameSize size, Image.Format format, int samples) {
    RenderTarget target =
        samples == 1 ? colour(gpu, size, format) : new RenderTarget(gpu, size, format, samples);
    if (samples > 1) {
      target.frameBuffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(format));
    }
    target.frameBuffer.setDepthTarget(
        FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    if (samples > 1 && !gpu.isDryRun()) {
      target.checkSamples(gpu, samples);
    }
    return target;
  }

  /** Eight-bit colour with depth and a stencil. */
  public static RenderTarget withStencil(Gpu gpu, FrameSize size) {
    RenderTarget target = colour(gpu, size, Image.Format.RGBA8);
    target.frameBuffer.setDepthTarget(
        FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24Stencil8));
    return target;
  }

  /** Depth only, as a texture. */
  public static RenderTarget depth(Gpu gpu, FrameSize size, Image.Format format) {
    RenderTarget target = new RenderTarget(gpu, size, format, 1);
    target.frameBuffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(target.texture));
    return target;
  }

  /** One face of a cube map, with a depth buffer. The caller still owns the cube map. */
  public static RenderTarget face(Gpu gpu, TextureCubeMap cube, TextureCubeMap.Face face) {
    RenderTarget target =
        new RenderTarget(
            gpu,
            new FrameSize(cube.getImage().getWidth(), cube.getImage().getHeight()),
            cube.getImage().getFormat(),
            1);
    target.frameBuffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(cube, face));
    target.frameBuffer.setDepthTarget(
        FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    return target;
  }

  /** A target that can be drawn on like another, but not read. */
  static RenderTarget of(Gpu gpu, FrameSize size, Layout layout) {
    RenderTarget target = new RenderTarget(gpu, size, Image.Format.RGBA8, layout.samples());
    layout
        .colour()
        .ifPresent(
            format ->
                target.frameBuffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(format)));
    layout
        .depth()
        .ifPresent(
            format ->
                target.frameBuffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(format)));
    return target;
  }

  Layout layout() {
    return new Layout(
        Optional.ofNullable(frameBuffer.getColorTarget()).map(FrameBuffer.RenderBuffer::getFormat),
        Optional.ofNullable(frameBuffer.getDepthTarget()).map(FrameBuffer.RenderBuffer::getFormat),
        frameBuffer.getSamples());
  }

  /** Keeps {@code current} if it has the size; otherwise frees it and makes another. */
  public static RenderTarget resized(
      @Nullable RenderTarget current, FrameSize size, Supplier<RenderTarget> maker) {
    if (current != null && current.size.equals(size)) {
      return current;
    }
    RenderTarget made = maker.get();
    release(current);
    return made;
  }

  public static void release(@Nullable RenderTarget target) {
    if (target != null) {
      target.close();
    }
  }

  public FrameSize size() {
    return size;
  }

  public FrameBuffer frameBuffer() {
    return frameBuffer;
  }

  public Texture2D texture() {
    return texture;
  }

  /** Whether it holds linear light rather than 8-bit sRGB. */
  public boolean isLinear() {
    return texture.getImage().getFormat() != Image.Format.RGBA8;
  }

  /** The pixels of an eight-bit target. */
  public Bitmap readBitmap(Gpu gpu) {
    Bitmap bitmap = new Bitmap(size.width(), size.height());
    read(
        gpu,
        PixelRect.of(size),
        Image.Format.RGBA8,
        bitmap.bytes().length,
        buffer -> buffer.get(bitmap.bytes()));
    return bitmap;
  }

  public FloatImage readFloats(Gpu gpu) {
    return readFloats(gpu, PixelRect.of(size));
  }

  public FloatImage readFloats(Gpu gpu, PixelRect part) {
    FloatImage image = new FloatImage(part.width(), part.height());
    read(
        gpu,
        part,
        Image.Format.RGBA32F,
        Math.multiplyExact(Float.BYTES, image.floats().length),
        buffer -> buffer.asFloatBuffer().get(image.floats()));
    return image;
  }

  @Override
  public void close() {
    frameBuffer.dispose();
    texture.getImage().dispose();
  }

  private void checkSamples(Gpu gpu, int wanted) {
    gpu.bindTarget2D(this, PixelRect.of(size));
    int given = Math.max(1, GL11C.glGetInteger(GL13C.GL_SAMPLES));
    if (given < wanted) {
      gpu.warn(
          "antialias=msaa and alpha=coverage need "
              + wanted
              + " samples a pixel, and this graphics driver gives "
              + given);
    }
  }

  private void read(
      Gpu gpu, PixelRect part, Image.Format format, int bytes, Consumer<ByteBuffer> copy) {
    ByteBuffer buffer = MemoryUtil.memAlloc(bytes);
    try {
      // jME reads back the rectangle of the current viewport.
      gpu.bindTarget2D(this, part);
      gpu.renderer().setViewPort(part.x(), part.y(), part.width(), part.height());
      gpu.renderer().readFrameBufferWithFormat(frameBuffer, buffer, format);
      copy.accept(buffer);
    } finally {
      MemoryUtil.memFree(buffer);
    }
  }
}
