package org.texelarium.gl;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL12C;
import org.lwjgl.opengl.GL21C;
import org.lwjgl.opengl.GL30C;
import org.lwjgl.system.MemoryUtil;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.image.ImagePyramid;
import org.texelarium.image.RipMap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.util.MachineError;
import org.texelarium.util.Warnings;

/**
 * A 2D texture, uploaded directly through OpenGL on first use: jME has no normalised 16-bit format,
 * and would keep one more copy of every texel.
 */
public final class GlTexture2D {
  private static final int STRIP_BYTES = 4 << 20;

  private final String name;
  private final ImagePyramid whole;
  private final Vec2 repeats;
  private @Nullable Image image;
  private ImagePyramid fitted;

  GlTexture2D(String name, ImagePyramid whole, Vec2 repeats) {
    this.name = name;
    this.whole = whole;
    this.fitted = whole;
    this.repeats = repeats;
  }

  /** After the upload, only the levels that fit on the GPU. */
  public ImagePyramid pyramid() {
    return fitted;
  }

  /**
   * The UV scale that keeps the texels of a sample or a quilted image the same size as in the whole
   * image.
   */
  public Vec2 repeats() {
    return repeats;
  }

  /** An image above the driver's limit is reduced, with a warning. */
  Image image(Gpu gpu, Warnings warnings) {
    if (image == null) {
      int limit = gpu.capabilities().textureSize();
      fitted = whole.within(limit);
      if (fitted.base().width() * fitted.base().height()
          < whole.base().width() * whole.base().height()) {
        warnings.warn(
            name
                + ": the image is "
                + size(whole)
                + ", and is reduced to "
                + size(fitted)
                + " for this graphics driver's limit of "
                + limit
                + " a side"
                + (whole instanceof RipMap ? ", which a rip-map doubles" : ""));
      }
      gpu.checkErrors(); // Or an earlier error would be blamed on this image.
      image = upload(fitted.textureLevels());
    }
    return image;
  }

  boolean isUploaded() {
    return image != null;
  }

  void free(Gpu gpu) {
    if (image != null) {
      gpu.renderer().deleteImage(image);
    }
    image = null;
  }

  private static FrameSize size(ImagePyramid pyramid) {
    return new FrameSize(pyramid.base().width(), pyramid.base().height());
  }

  private Image upload(List<Bitmap> levels) {
    Bitmap base = levels.get(0);
    int bound = GL11C.glGetInteger(GL11C.GL_TEXTURE_BINDING_2D);
    int id = GL11C.glGenTextures();
    GL11C.glBindTexture(GL11C.GL_TEXTURE_2D, id);
    GL11C.glTexParameteri(GL11C.GL_TEXTURE_2D, GL12C.GL_TEXTURE_MAX_LEVEL, levels.size() - 1);
    int format =
        switch (base.depth()) {
          case BYTE -> base.isSrgb() ? GL21C.GL_SRGB8_ALPHA8 : GL11C.GL_RGBA8;
          case SHORT -> GL11C.GL_RGBA16;
          case FLOAT -> GL30C.GL_RGBA32F;
        };
    // Allocate all levels first, or a driver may reallocate the texture for each.
    for (int level = 0; level < levels.size(); level++) {
      GL11C.glTexImage2D(
          GL11C.GL_TEXTURE_2D,
          level,
          format,
          levels.get(level).width(),
          levels.get(level).height(),
          0,
          GL11C.GL_RGBA,
          GL11C.GL_UNSIGNED_BYTE,
          MemoryUtil.NULL);
    }
    boolean fits = GL11C.glGetError() != GL11C.GL_OUT_OF_MEMORY;
    for (int level = 0; fits && level < levels.size(); level++) {
      send(levels.get(level), level);
    }
    GL11C.glBindTexture(GL11C.GL_TEXTURE_2D, bound);
    if (!fits) {
      GL11C.glDeleteTextures(id);
      throw new MachineError(
          name
              + ": the graphics driver has no memory for this image; shrink it with 'texture convert --size'");
    }
    // Given the sizes of several mip levels, jME generates none of its own.
    Image uploaded =
        new Image(
            base.depth() == BitDepth.FLOAT ? Image.Format.RGBA32F : Image.Format.RGBA8,
            base.width(),
            base.height(),
            0,
            new ArrayList<>(),
            new int[2],
            base.isData() ? ColorSpace.Linear : ColorSpace.sRGB);
    uploaded.setId(id);
    uploaded.clearUpdateNeeded();
    return uploaded;
  }

  /** Only 8-bit formats can decode sRGB, so deeper texels are uploaded as linear values. */
  private static void send(Bitmap texels, int level) {
    boolean bytes = texels.depth() == BitDepth.BYTE;
    if (bytes && texels.buffer().isDirect()) {
      GL11C.glTexSubImage2D(
          GL11C.GL_TEXTURE_2D,
          level,
          0,
          0,
          texels.width(),
          texels.height(),
          GL11C.GL_RGBA,
          GL11C.GL_UNSIGNED_BYTE,
          texels.buffer());
      return;
    }
    int rowLength = 4 * texels.width();
    int rowBytes = rowLength * (bytes ? 1 : Float.BYTES);
    int rows = Math.min(texels.height(), STRIP_BYTES / rowBytes);
    ByteBuffer strip = MemoryUtil.memAlloc(rows * rowBytes);
    float[] row = new float[rowLength];
    try {
      for (int bottom = 0; bottom < texels.height(); bottom += rows) {
        int count = Math.min(rows, texels.height() - bottom);
        if (bytes) {
          strip.put(0, texels.bytes(), bottom * rowLength, count * rowLength);
        }
        for (int y = 0; !bytes && y < count; y++) {
          texels.readRow(bottom + y, row);
          strip.asFloatBuffer().put(y * rowLength, row);
        }
        GL11C.glTexSubImage2D(
            GL11C.GL_TEXTURE_2D,
            level,
            0,
            bottom,
            texels.width(),
            count,
            GL11C.GL_RGBA,
            bytes ? GL11C.GL_UNSIGNED_BYTE : GL11C.GL_FLOAT,
            strip);
      }
    } finally {
      MemoryUtil.memFree(strip);
    }
  }
}
