package org.texelarium.io.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;

/** PNG, GIF and BMP through the JDK's readers; JPEG and TIFF through TwelveMonkeys'. */
record ImageIoCodec(ImageFormat format) implements Codec {
  private static final Pattern DATA_LOST = Pattern.compile("(?i)truncated|premature");

  @Override
  public ImageHeader header(InputStream file) throws IOException {
    ImageReader reader = reader();
    try (ImageInputStream in = new MemoryCacheImageInputStream(file)) {
      reader.setInput(in);
      ImageHeader size = new ImageHeader(format, reader.getWidth(0), reader.getHeight(0), false);
      return new ImageHeader(
          format,
          size.width(),
          size.height(),
          format != ImageFormat.JPEG && reader.getImageTypes(0).next().getColorModel().hasAlpha());
    } finally {
      reader.dispose();
    }
  }

  @Override
  public Bitmap decode(byte[] file, ImageHeader header) throws IOException {
    ImageReader reader = reader();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      reader.setInput(in);
      if (format == ImageFormat.PNG) {
        ColorModel model = reader.getImageTypes(0).next().getColorModel();
        if (model.getTransferType() == DataBuffer.TYPE_USHORT
            && model.getNumColorComponents() == 3) {
          return decodeInPlace(reader, model, header);
        }
      }
      // The JPEG reader fills a cut-off file with grey, and only warns.
      List<String> warnings = new ArrayList<>();
      reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
      BufferedImage image = reader.read(0);
      if (warnings.stream().anyMatch(warning -> DATA_LOST.matcher(warning).find())) {
        throw new EOFException();
      }
      int space = image.getColorModel().getColorSpace().getType();
      Bitmap bitmap =
          image.getColorModel() instanceof ComponentColorModel
                  && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
              ? fromSamples(image)
              : fromColours(image);
      if (format == ImageFormat.PNG) {
        clearGreyKey(reader, bitmap);
      }
      return format == ImageFormat.BMP ? Codec.opaqueIfInvisible(bitmap) : bitmap;
    } finally {
      reader.dispose();
    }
  }

  private ImageReader reader() {
    return ImageIO.getImageReadersByFormatName(format.name().toLowerCase(Locale.ROOT)).next();
  }

  /** Sixteen-bit colour goes straight into the bitmap, since a copy can be half a gigabyte. */
  private static Bitmap decodeInPlace(ImageReader reader, ColorModel model, ImageHeader header)
      throws IOException {
    Bitmap bitmap = new Bitmap(header.width(), header.height(), BitDepth.SHORT);
    short[] samples = bitmap.shorts();
    // For a file with no alpha.
    Arrays.fill(samples, (short) 0xffff);
    int rowLength = 4 * header.width();
    WritableRaster raster =
        Raster.createInterleavedRaster(
            new DataBufferUShort(samples, samples.length),
            header.width(),
            header.height(),
            rowLength,
            4,
            IntStream.range(0, model.getNumComponents()).toArray(),
            null);
    ImageReadParam destination = reader.getDefaultReadParam();
    destination.setDestination(new BufferedImage(model, raster, false, null));
    reader.read(0, destination);
    short[] spare = new short[rowLength];
    for (int top = 0, bottom = samples.length - rowLength;
        top < bottom;
        top += rowLength, bottom -= rowLength) {
      System.arraycopy(samples, top, spare, 0, rowLength);
      System.arraycopy(samples, bottom, samples, top, rowLength);
      System.arraycopy(spare, 0, samples, bottom, rowLength);
    }
    return bitmap;
  }

  private static Bitmap fromColours(BufferedImage image) {
    Bitmap bitmap = new Bitmap(image.getWidth(), image.getHeight());
    int[] row = new int[bitmap.width()];
    for (int y = 0; y < bitmap.height(); y++) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      for (int x = 0; x < row.length; x++) {
        bitmap.setArgb(x, bitmap.height() - 1 - y, row[x]);
      }
    }
    return bitmap;
  }

  /**
   * Copies the samples as stored, since {@code getRGB} keeps only eight bits, and brightens grey by
   * treating it as linear.
   */
  private static Bitmap fromSamples(BufferedImage image) {
    ColorModel model = image.getColorModel();
    int bits = model.getComponentSize(0);
    boolean floats =
        model.getTransferType() == DataBuffer.TYPE_FLOAT
            || model.getTransferType() == DataBuffer.TYPE_DOUBLE;
    Bitmap bitmap =
        new Bitmap(
            image.getWidth(),
            image.getHeight(),
            floats ? BitDepth.FLOAT : bits > 8 ? BitDepth.SHORT : BitDepth.BYTE);
    float unit = floats ? 1 : (float) (1 / (Math.pow(2, bits) - 1));
    int bands = image.getRaster().getNumBands();
    int colours = model.getNumColorComponents();
    float[] row = new float[bands * bitmap.width()];
    int[] whole = new int[row.length];
    for (int y = 0; y < bitmap.height(); y++) {
      if (floats) {
        image.getRaster().getPixels(0, bitmap.height() - 1 - y, bitmap.width(), 1, row);
      } else {
        image.getRaster().getPixels(0, bitmap.height() - 1 - y, bitmap.width(), 1, whole);
        for (int i = 0; i < row.length; i++) {
          row[i] = unit * (float) Integer.toUnsignedLong(whole[i]);
        }
      }
      for (int x = 0, at = 0; x < bitmap.width(); x++, at += bands) {
        float alpha = model.hasAlpha() ? row[at + colours] : 1;
        float gain = model.isAlphaPremultiplied() && alpha > 0 ? 1 / alpha : 1;
        for (int channel = 0; channel < 3; channel++) {
          bitmap.store(x, y, channel, gain * row[at + (colours == 1 ? 0 : channel)]);
        }
        bitmap.store(x, y, 3, alpha);
      }
    }
    return bitmap;
  }

  /**
   * Below eight bits the JDK compares the transparent grey with samples that it has already scaled.
   */
  private static void clearGreyKey(ImageReader reader, Bitmap bitmap) throws IOException {
    IIOMetadataNode chunks =
        (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
    int bits =
        Integer.parseInt(
            ((IIOMetadataNode) chunks.getElementsByTagName("IHDR").item(0))
                .getAttribute("bitDepth"));
    if (bits < 8
        && chunks.getElementsByTagName("tRNS_Grayscale").item(0) instanceof IIOMetadataNode key) {
      int grey = Integer.parseInt(key.getAttribute("gray")) * 255 / ((1 << bits) - 1);
      byte[] rgba = bitmap.bytes();
      for (int at = 0; at < rgba.length; at += 4) {
        rgba[at + 3] = (byte) ((rgba[at] & 0xff) == grey ? 0 : 255);
      }
    }
  }
}
