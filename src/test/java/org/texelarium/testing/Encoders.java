package org.texelarium.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes image files from their specifications, with none of the product's code. */
public final class Encoders {
  private Encoders() {}

  /** A picture's samples, with row 0 at the top. */
  public interface Paint {
    double at(int x, int row, int channel);
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** With an EXIF orientation after its first segment. */
  public static byte[] orientedJpeg(BufferedImage image, int orientation) {
    byte[] jpeg = imageIo(image, "jpeg", options -> {});
    return join(
        Arrays.copyOf(jpeg, 20),
        HexFormat.of()
            .parseHex(
                "ffe100224578696600004d4d002a000000080001011200030000000100%02x000000000000"
                    .formatted(orientation)),
        Arrays.copyOfRange(jpeg, 20, jpeg.length));
  }

  public static byte[] latin(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  public static byte[] ints(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.of(values).forEach(bytes::putInt);
    return bytes.array();
  }

  public static byte[] imageIo(
      BufferedImage image, String format, Consumer<ImageWriteParam> options) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam chosen = writer.getDefaultWriteParam();
      options.accept(chosen);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), chosen);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /** {@code samples} are whole numbers of that many bits; {@code chunks} go before the data. */
  public static byte[] png(
      int width, int height, int type, int bits, Paint samples, byte[]... chunks) {
    int channels = List.of(1, 0, 3, 1, 2, 0, 4).get(type);
    int stride = 1 + (width * channels * bits + 7) / 8;
    byte[] rows = new byte[stride * height];
    for (int row = 0; row < height; row++) {
      for (int bit = 0; bit < width * channels * bits; bit++) {
        int sample = (int) samples.at(bit / bits / channels, row, bit / bits % channels);
        rows[row * stride + 1 + bit / 8] |=
            (byte) (((sample >> (bits - 1 - bit % bits)) & 1) << (7 - bit % 8));
      }
    }
    return join(
        pngStart(width, height, type, bits),
        join(chunks),
        pngChunk("IDAT", deflated(rows)),
        pngChunk("IEND", new byte[0]));
  }

  public static byte[] pngStart(int width, int height, int type, int bits) {
    return join(
        latin("\u0089PNG\r\n\032\n"),
        pngChunk(
            "IHDR",
            ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) bits)
                .put((byte) type)
                .array()));
  }

  public static byte[] pngChunk(String name, byte[] data) {
    CRC32 sum = new CRC32();
    sum.update(join(latin(name), data));
    return ByteBuffer.allocate(12 + data.length)
        .putInt(data.length)
        .put(latin(name))
        .put(data)
        .putInt((int) sum.getValue())
        .array();
  }

  /** Type 1 has a palette whose entry i is (i, 255 - i, 7); 2 is colour, 3 grey; 8 more is RLE. */
  public static byte[] tga(
      int width, int height, int type, int channels, boolean fromTop, Paint bytes) {
    boolean palette = type % 8 == 1;
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        ByteBuffer.allocate(18)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(1, (byte) (palette ? 1 : 0))
            .put(2, (byte) type)
            .putShort(5, (short) (palette ? 256 : 0))
            .put(7, (byte) (palette ? 24 : 0))
            .putShort(12, (short) width)
            .putShort(14, (short) height)
            .put(16, (byte) (8 * channels))
            .put(17, (byte) ((fromTop ? 32 : 0) + (channels == 4 ? 8 : 0)))
            .array());
    for (int i = 0; palette && i < 256; i++) {
      file.writeBytes(new byte[] {7, (byte) (255 - i), (byte) i});
    }
    for (int i = 0; i < width * height; i++) {
      if (type > 8) {
        file.write(i % 2 == 0 ? 0x80 : 0);
      }
      for (int c = 0; c < channels; c++) {
        file.write(
            (int)
                bytes.at(
                    i % width,
                    fromTop ? i / width : height - 1 - i / width,
                    channels > 1 && c < 3 ? 2 - c : c));
      }
    }
    return file.toByteArray();
  }

  /** With no {@code fourCc}, the data is BGRA. Under DX10, it starts with the second header. */
  public static byte[] dds(int width, int height, String fourCc, boolean cube, byte[] data) {
    ByteBuffer header =
        ByteBuffer.allocate(128)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(latin("DDS "))
            .put(ints(124, 0x1007, height, width));
    header.putInt(76, 32).putInt(80, fourCc.isEmpty() ? 0x41 : 4).put(84, latin(fourCc));
    if (fourCc.isEmpty()) {
      header.put(88, ints(32, 0xff0000, 0xff00, 0xff, 0xff000000));
    }
    return join(header.putInt(108, 0x1000).putInt(112, cube ? 0xfe00 : 0).array(), data);
  }

  /** A lossless WebP of one colour: each of its five prefix codes has a single symbol. */
  public static byte[] webp(int width, int height, int argb) {
    BigInteger bits = BigInteger.valueOf(0x2f | (width - 1L) << 8 | (height - 1L) << 22 | 1L << 36);
    int at = 43;
    for (int symbol : new int[] {argb >> 8, argb >> 16, argb, argb >> 24, 0}) {
      bits = bits.or(BigInteger.valueOf(5 | (symbol & 0xff) << 3).shiftLeft(at));
      at += 11;
    }
    byte[] data = new byte[16];
    for (int i = 0; i < data.length; i++) {
      data[i] = bits.shiftRight(8 * i).byteValue();
    }
    return join(latin("RIFF"), ints(28), latin("WEBPVP8L"), ints(16), data);
  }

  /** Mantissas and exponent as the four channels; run-length coding needs a width of 8 to 128. */
  public static byte[] radiance(int width, int height, boolean coded, Paint rgbe) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        latin("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + height + " +X " + width + "\n"));
    for (int row = 0; row < height; row++) {
      file.writeBytes(coded ? new byte[] {2, 2, 0, (byte) width} : new byte[0]);
      for (int i = 0; i < 4 * width; i++) {
        if (coded && i % width == 0) {
          file.write(width);
        }
        file.write((int) (coded ? rgbe.at(i % width, row, i / width) : rgbe.at(i / 4, row, i % 4)));
      }
    }
    return file.toByteArray();
  }

  public static byte[] pfm(int width, int height, int channels, ByteOrder order, Paint light) {
    ByteBuffer data = ByteBuffer.allocate(4 * channels * width * height).order(order);
    for (int i = 0; data.hasRemaining(); i++) {
      data.putFloat(
          (float) light.at(i / channels % width, height - 1 - i / channels / width, i % channels));
    }
    return join(
        latin(
            (channels == 1 ? "Pf\n" : "PF\n")
                + width
                + " "
                + height
                + (order.equals(ByteOrder.BIG_ENDIAN) ? "\n1.0\n" : "\n-1.0\n")),
        data.array());
  }

  /**
   * Floats in scan lines, or in tiles if {@code tile} is above 0. Only codec 2, ZIPS, really packs.
   */
  public static byte[] exr(
      int width, int height, List<String> channels, int codec, int tile, Paint light) {
    List<String> sorted = channels.stream().sorted().toList();
    byte[] header =
        join(
            ints(20000630, tile > 0 ? 0x202 : 2),
            attribute(
                "channels",
                "chlist",
                join(
                    join(
                        sorted.stream()
                            .map(name -> join(latin(name + "\0"), ints(2, 0, 1, 1)))
                            .toArray(byte[][]::new)),
                    new byte[1])),
            attribute("compression", "compression", new byte[] {(byte) codec}),
            attribute("dataWindow", "box2i", ints(0, 0, width - 1, height - 1)),
            attribute("displayWindow", "box2i", ints(0, 0, width - 1, height - 1)),
            attribute("lineOrder", "lineOrder", new byte[1]),
            tile > 0
                ? attribute("tiles", "tiledesc", join(ints(tile, tile), new byte[1]))
                : new byte[0],
            new byte[1]);
    int across = tile > 0 ? tile : width;
    int down = Math.max(1, tile);
    List<byte[]> chunks = new ArrayList<>();
    for (int top = 0; top < height; top += down) {
      for (int left = 0; left < width; left += across) {
        ByteArrayOutputStream raw = new ByteArrayOutputStream();
        for (int row = top; row < Math.min(height, top + down); row++) {
          for (String name : sorted) {
            for (int x = left; x < Math.min(width, left + across); x++) {
              raw.writeBytes(
                  ints(Float.floatToIntBits((float) light.at(x, row, channels.indexOf(name)))));
            }
          }
        }
        byte[] data = codec == 2 ? zipped(raw.toByteArray()) : raw.toByteArray();
        chunks.add(
            join(
                tile > 0 ? ints(left / tile, top / tile, 0, 0) : ints(top),
                ints(data.length),
                data));
      }
    }
    ByteBuffer table = ByteBuffer.allocate(8 * chunks.size()).order(ByteOrder.LITTLE_ENDIAN);
    long at = header.length + 8L * chunks.size();
    for (byte[] chunk : chunks) {
      table.putLong(at);
      at += chunk.length;
    }
    return join(header, table.array(), join(chunks.toArray(byte[][]::new)));
  }

  private static byte[] attribute(String name, String type, byte[] value) {
    return join(latin(name + "\0" + type + "\0"), ints(value.length), value);
  }

  private static byte[] zipped(byte[] raw) {
    byte[] split = new byte[raw.length];
    for (int i = 0; i < raw.length; i++) {
      split[i / 2 + (i % 2) * (raw.length / 2)] = raw[i];
    }
    for (int i = raw.length - 1; i > 0; i--) {
      split[i] = (byte) (split[i] - split[i - 1] + 128);
    }
    byte[] packed = deflated(split);
    return packed.length < raw.length ? packed : raw;
  }

  private static byte[] deflated(byte[] raw) {
    try (InputStream packed = new DeflaterInputStream(new ByteArrayInputStream(raw))) {
      return packed.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
