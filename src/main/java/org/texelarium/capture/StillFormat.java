package org.texelarium.capture;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.texelarium.compare.Compositor;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;
import org.texelarium.io.file.PendingFile;

/** The file formats of a still. */
public enum StillFormat {
  PNG,
  EXR,
  PFM;

  public static StillFormat of(Path file) {
    return PendingFile.format(file, "image format", List.of(values()));
  }

  /** What the compositor must produce for this format. */
  public Compositor.Output output() {
    return this == PNG ? Compositor.Output.SRGB_BYTES : Compositor.Output.LINEAR_FLOATS;
  }

  /** The content of the file that holds a finished frame. PFM has no place for the notes. */
  public byte[] encode(Gpu gpu, RenderTarget frame, String comments) {
    return switch (this) {
      case PNG -> FileComments.inPng(png(frame.readBitmap(gpu)), comments);
      case EXR -> FileComments.inExr(ExrEncoder.encode(frame.readFloats(gpu)), comments);
      case PFM -> pfm(frame.readFloats(gpu));
    };
  }

  /** The content of the file that holds a texture. Only PNG keeps its alpha. */
  public byte[] encode(Bitmap texture) {
    return switch (this) {
      case PNG -> {
        boolean opaque =
            IntStream.range(0, texture.width() * texture.height())
                .allMatch(i -> texture.stored(i % texture.width(), i / texture.width(), 3) >= 1);
        yield texture.depth() == BitDepth.SHORT
            ? deepPng(texture, opaque)
            : png(texture, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
      }
      case EXR -> ExrEncoder.encode(FloatImage.of(texture));
      case PFM -> pfm(FloatImage.of(texture));
    };
  }

  /** An opaque PNG. */
  public static byte[] png(Bitmap bitmap) {
    return png(bitmap, BufferedImage.TYPE_INT_RGB);
  }

  private static byte[] png(Bitmap bitmap, int type) {
    BufferedImage image = new BufferedImage(bitmap.width(), bitmap.height(), type);
    int[] row = new int[bitmap.width()];
    for (int y = 0; y < bitmap.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = bitmap.argb(x, y);
      }
      image.getRaster().setDataElements(0, bitmap.height() - 1 - y, row.length, 1, row);
    }
    return png(image);
  }

  private static byte[] deepPng(Bitmap bitmap, boolean opaque) {
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_sRGB),
            !opaque,
            false,
            opaque ? Transparency.OPAQUE : Transparency.TRANSLUCENT,
            DataBuffer.TYPE_USHORT);
    WritableRaster raster = model.createCompatibleWritableRaster(bitmap.width(), bitmap.height());
    int bands = raster.getNumBands();
    int[] row = new int[bands * bitmap.width()];
    for (int y = 0; y < bitmap.height(); y++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = Math.round(65535 * bitmap.stored(i / bands, y, i % bands));
      }
      raster.setPixels(0, bitmap.height() - 1 - y, bitmap.width(), 1, row);
    }
    return png(new BufferedImage(model, raster, false, null));
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(image, "png", out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return file.toByteArray();
  }

  /** A text header, then RGB floats from the bottom row up; the scale's sign says little-endian. */
  private static byte[] pfm(FloatImage image) {
    byte[] header =
        ("PF\n" + image.width() + " " + image.height() + "\n-1.0\n")
            .getBytes(StandardCharsets.US_ASCII);
    float[] rgba = image.floats();
    ByteBuffer file =
        ByteBuffer.allocate(header.length + 3 * rgba.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(header);
    for (int at = 0; at < rgba.length; at += 4) {
      file.putFloat(rgba[at]).putFloat(rgba[at + 1]).putFloat(rgba[at + 2]);
    }
    return file.array();
  }
}
