package org.texelarium.io.image;

import java.awt.image.BufferedImage;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageWriteParam;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Encoders;

/** An image file of one variant, and the RGBA that it must give. */
record Specimen(
    String name, Supplier<byte[]> file, BitDepth depth, double tolerance, Encoders.Paint expected) {
  private static final List<String> RGB = List.of("R", "G", "B");

  @Override
  public String toString() {
    return name;
  }

  static List<Specimen> all(int width, int height) {
    return Stream.of(
            pngs(width, height),
            tgas(width, height),
            javas(width, height),
            floats(width, height),
            others(width, height))
        .flatMap(List::stream)
        .toList();
  }

  /** Unlike its neighbours in every direction and channel. */
  private static int noise(int x, int row, int channel, int bits) {
    return (40_503 + 7919 * x + 20_011 * row + 12_347 * channel) % (1 << bits);
  }

  private static Encoders.Paint rgba(int channels, double full, Encoders.Paint stored) {
    return (x, row, c) ->
        c < 3
            ? stored.at(x, row, channels < 3 ? 0 : c) / full
            : channels % 2 == 0 ? stored.at(x, row, channels - 1) / full : 1;
  }

  private static Specimen exact(
      String name, Supplier<byte[]> file, BitDepth depth, Encoders.Paint expected) {
    return new Specimen(name, file, depth, 1e-6, expected);
  }

  private static List<Specimen> pngs(int width, int height) {
    List<Specimen> all = new ArrayList<>();
    for (int bits : List.of(1, 2, 4, 8, 16)) {
      Encoders.Paint samples = (x, row, c) -> noise(x, row, c, bits);
      BitDepth depth = bits == 16 ? BitDepth.SHORT : BitDepth.BYTE;
      int full = (1 << bits) - 1;
      for (int type : bits < 8 ? List.of(0) : List.of(0, 2, 4, 6)) {
        all.add(
            exact(
                "png of type " + type + ", " + bits + " bits",
                () -> Encoders.png(width, height, type, bits, samples),
                depth,
                rgba(List.of(1, 3, 2, 4).get(type / 2), full, samples)));
      }
      int key = noise(0, 0, 0, bits);
      all.add(
          exact(
              "png with a clear grey, " + bits + " bits",
              () ->
                  Encoders.png(
                      width,
                      height,
                      0,
                      bits,
                      samples,
                      Encoders.pngChunk("tRNS", new byte[] {(byte) (key >> 8), (byte) key})),
              depth,
              (x, row, c) ->
                  c < 3 ? samples.at(x, row, 0) / full : noise(x, row, 0, bits) == key ? 0 : 1));
      if (bits < 16) {
        byte[] palette = new byte[3 << bits];
        new Random(bits).nextBytes(palette);
        all.add(
            exact(
                "png with a palette, " + bits + " bits",
                () ->
                    Encoders.png(
                        width,
                        height,
                        3,
                        bits,
                        samples,
                        Encoders.pngChunk("PLTE", palette),
                        Encoders.pngChunk("tRNS", Arrays.copyOf(palette, 1 << bits))),
                depth,
                (x, row, c) ->
                    (palette[c < 3 ? 3 * noise(x, row, 0, bits) + c : noise(x, row, 0, bits)]
                            & 0xff)
                        / 255.0));
      }
    }
    return all;
  }

  private static List<Specimen> tgas(int width, int height) {
    Encoders.Paint bytes = (x, row, c) -> noise(x, row, c, 8);
    Encoders.Paint lookedUp =
        (x, row, c) -> c == 0 ? bytes.at(x, row, 0) : c == 1 ? 255 - bytes.at(x, row, 0) : 7;
    List<Specimen> all = new ArrayList<>();
    for (boolean fromTop : List.of(true, false)) {
      for (int type : List.of(1, 2, 3, 9, 10, 11)) {
        for (int channels : type % 8 == 2 ? List.of(3, 4) : List.of(1)) {
          all.add(
              exact(
                  "tga of type "
                      + type
                      + ", "
                      + channels
                      + " bytes, from the "
                      + (fromTop ? "top" : "bottom"),
                  () -> Encoders.tga(width, height, type, channels, fromTop, bytes),
                  BitDepth.BYTE,
                  type % 8 == 1 ? rgba(3, 255, lookedUp) : rgba(channels, 255, bytes)));
        }
      }
    }
    return all;
  }

  private static List<Specimen> javas(int width, int height) {
    Encoders.Paint smooth = (x, row, c) -> 40 + 50 * c + 3 * x + 5 * row;
    Encoders.Paint deep = (x, row, c) -> noise(x, row, c, 16);
    BufferedImage colour = painted(width, height, BufferedImage.TYPE_3BYTE_BGR, smooth);
    BufferedImage grey = painted(width, height, BufferedImage.TYPE_BYTE_GRAY, smooth);
    Consumer<ImageWriteParam> plain = options -> {};
    Consumer<ImageWriteParam> progressive =
        options -> options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
    List<Specimen> all = new ArrayList<>();
    for (String format : List.of("jpeg", "bmp", "tiff", "gif")) {
      double tolerance = format.equals("jpeg") ? 0.03 : 1e-6;
      all.add(
          new Specimen(
              format,
              () ->
                  Encoders.imageIo(
                      colour,
                      format,
                      format.equals("gif")
                          ? options -> options.setProgressiveMode(ImageWriteParam.MODE_DISABLED)
                          : plain),
              BitDepth.BYTE,
              tolerance,
              rgba(3, 255, smooth)));
      if (!format.equals("gif")) {
        all.add(
            new Specimen(
                "grey " + format,
                () -> Encoders.imageIo(grey, format, plain),
                BitDepth.BYTE,
                tolerance,
                rgba(1, 255, smooth)));
      }
    }
    all.add(
        new Specimen(
            "progressive jpeg",
            () -> Encoders.imageIo(colour, "jpeg", progressive),
            BitDepth.BYTE,
            0.03,
            rgba(3, 255, smooth)));
    all.add(
        exact(
            "interlaced png",
            () -> Encoders.imageIo(colour, "png", progressive),
            BitDepth.BYTE,
            rgba(3, 255, smooth)));
    all.add(
        exact(
            "tiff of 16 bits",
            () ->
                Encoders.imageIo(
                    painted(width, height, BufferedImage.TYPE_USHORT_GRAY, deep), "tiff", plain),
            BitDepth.SHORT,
            rgba(1, 65_535, deep)));
    all.add(
        exact(
            "tiff with LZW",
            () ->
                Encoders.imageIo(
                    colour,
                    "tiff",
                    options -> {
                      options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                      options.setCompressionType("LZW");
                    }),
            BitDepth.BYTE,
            rgba(3, 255, smooth)));
    return all;
  }

  private static List<Specimen> floats(int width, int height) {
    Encoders.Paint light = (x, row, c) -> c == 3 ? 0.5 : noise(x, row, c, 8) / 4.0;
    List<Specimen> all = new ArrayList<>();
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      for (int channels : List.of(1, 3)) {
        all.add(
            exact(
                "pfm of " + channels + ", " + order,
                () -> Encoders.pfm(width, height, channels, order, light),
                BitDepth.FLOAT,
                rgba(channels, 1, light)));
      }
    }
    for (boolean coded : List.of(false, width >= 8)) {
      all.add(
          exact(
              "hdr, coded: " + coded,
              () ->
                  Encoders.radiance(
                      width, height, coded, (x, row, c) -> c == 3 ? 134 : noise(x, row, c, 8)),
              BitDepth.FLOAT,
              rgba(3, 1, light)));
    }
    for (List<String> channels :
        List.of(
            RGB,
            List.of("R", "G", "B", "A"),
            List.of("Y"),
            List.of("Z"),
            List.of("View.Combined.R", "View.Combined.G", "View.Combined.B"))) {
      all.add(
          exact(
              "exr of " + channels,
              () -> Encoders.exr(width, height, channels, 2, 0, light),
              BitDepth.FLOAT,
              rgba(channels.size(), 1, light)));
    }
    all.add(
        exact(
            "tiled exr",
            () -> Encoders.exr(width, height, RGB, 0, 4, light),
            BitDepth.FLOAT,
            rgba(3, 1, light)));
    return all;
  }

  private static List<Specimen> others(int width, int height) {
    Encoders.Paint bytes = (x, row, c) -> noise(x, row, c, 8);
    byte[] bgra = Encoders.tga(width, height, 2, 4, true, bytes);
    // Every block runs from red to blue, with its top row red and the others blue.
    byte[] blocks =
        HexFormat.of().parseHex("00f81f0000555555".repeat(((width + 3) / 4) * ((height + 3) / 4)));
    return List.of(
        exact(
            "dds",
            () -> Encoders.dds(width, height, "", false, Arrays.copyOfRange(bgra, 18, bgra.length)),
            BitDepth.BYTE,
            rgba(4, 255, bytes)),
        exact(
            "dds of DXGI's BGRA",
            () ->
                Encoders.dds(
                    width,
                    height,
                    "DX10",
                    false,
                    Encoders.join(
                        Encoders.ints(87, 3, 0, 1, 0), Arrays.copyOfRange(bgra, 18, bgra.length))),
            BitDepth.BYTE,
            rgba(4, 255, bytes)),
        exact(
            "dds of DXGI's RGBA",
            () ->
                Encoders.dds(
                    width,
                    height,
                    "DX10",
                    false,
                    Encoders.join(
                        Encoders.ints(28, 3, 0, 1, 0), Arrays.copyOfRange(bgra, 18, bgra.length))),
            BitDepth.BYTE,
            (x, row, c) -> bytes.at(x, row, c < 3 ? 2 - c : c) / 255),
        exact(
            "dds of DXGI's BGRX",
            () -> uniformDds(width, height, 88, "3366ff00"),
            BitDepth.BYTE,
            (x, row, c) -> List.of(1.0, 0.4, 0.2, 1.0).get(c)),
        exact(
            "dds of 16 bits",
            () -> uniformDds(width, height, 11, "0100020003000400"),
            BitDepth.SHORT,
            (x, row, c) -> (c + 1) / 65_535.0),
        exact(
            "dds of halves",
            () -> uniformDds(width, height, 10, "004400b80002003c"),
            BitDepth.FLOAT,
            (x, row, c) -> List.of(4.0, -0.5, 0x1p-15, 1.0).get(c)),
        exact(
            "dds of Direct3D 9's floats",
            () ->
                Encoders.dds(
                    width,
                    height,
                    "t\0\0\0",
                    false,
                    HexFormat.of().parseHex("00004041".repeat(4 * width * height))),
            BitDepth.FLOAT,
            (x, row, c) -> 12),
        exact(
            "dds with BC1",
            () -> Encoders.dds(width, height, "DXT1", false, blocks),
            BitDepth.BYTE,
            (x, row, c) -> c == 3 || c == (row % 4 == 0 ? 0 : 2) ? 1 : 0),
        exact(
            "webp",
            () -> Encoders.webp(width, height, 0x80204060),
            BitDepth.BYTE,
            (x, row, c) -> 32 * (c + 1) / 255.0));
  }

  private static byte[] uniformDds(int width, int height, int dxgi, String texel) {
    return Encoders.dds(
        width,
        height,
        "DX10",
        false,
        Encoders.join(
            Encoders.ints(dxgi, 3, 0, 1, 0),
            HexFormat.of().parseHex(texel.repeat(width * height))));
  }

  private static BufferedImage painted(int width, int height, int type, Encoders.Paint paint) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int i = 0; i < width * height; i++) {
      for (int c = 0; c < image.getRaster().getNumBands(); c++) {
        image
            .getRaster()
            .setSample(i % width, i / width, c, (int) paint.at(i % width, i / width, c));
      }
    }
    return image;
  }

  /** The largest difference in any sample. */
  static double worst(Bitmap image, Encoders.Paint expected) {
    double worst = 0;
    for (int row = 0; row < image.height(); row++) {
      for (int i = 0; i < 4 * image.width(); i++) {
        worst =
            Math.max(
                worst,
                Math.abs(
                    image.stored(i / 4, image.height() - 1 - row, i % 4)
                        - expected.at(i / 4, row, i % 4)));
      }
    }
    return worst;
  }
}
