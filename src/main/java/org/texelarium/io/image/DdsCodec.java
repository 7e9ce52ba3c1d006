package org.texelarium.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.texelarium.image.Bitmap;
import org.texelarium.util.UserError;

/** DirectDraw Surface: the largest level. A cube map's faces come as a column, +X at the top. */
final class DdsCodec implements Codec {
  private static final int HEADER = 128;
  private static final int DX10_HEADER = 20;

  private static final int ALL_CUBE_FACES = 0xfe00;

  @Override
  public ImageHeader header(InputStream file) throws IOException {
    ByteBuffer header = Codec.littleEndian(file, HEADER);
    int dxgi = fourCc(header).equals("DX10") ? Codec.littleEndian(file, DX10_HEADER).getInt(0) : 0;
    if (dxgi >= 94 && dxgi <= 99) {
      throw new UserError(
          "the " + (dxgi < 97 ? "BC6H" : "BC7") + " compression is not supported; BC1 to BC5 are");
    }
    if (dxgi != 0 && !isCompressed(dxgi) && DdsTexels.of(dxgi, 0).isEmpty()) {
      throw new UserError(
          "the DXGI format " + dxgi + " is not supported; save it as RGBA or BC1 to BC5");
    }
    return new ImageHeader(
        ImageFormat.DDS,
        header.getInt(16),
        Math.multiplyExact(faces(header), header.getInt(12)),
        true);
  }

  @Override
  public Bitmap decode(byte[] file, ImageHeader size) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    boolean extended = fourCc(header).equals("DX10");
    int start = extended ? HEADER + DX10_HEADER : HEADER;
    int faces = faces(header);
    if (faces > 1 && (file.length - start) % (faces * unitsOfOneFace(header)) != 0) {
      throw new EOFException();
    }
    int length = (file.length - start) / faces;
    Optional<DdsTexels> plain = DdsTexels.of(dxgi(header), header.getInt(84));
    Bitmap column = null;
    for (int face = 0; face < faces; face++) {
      byte[] alone = Arrays.copyOf(file, start + length);
      System.arraycopy(file, start + face * length, alone, start, length);
      Bitmap image =
          plain.isPresent()
              ? plain
                  .get()
                  .read(
                      ByteBuffer.wrap(alone).order(ByteOrder.LITTLE_ENDIAN).position(start),
                      size.width(),
                      size.height() / faces)
              : FfmpegDecoder.decode("dds", alone, Map.of());
      column = column == null ? image.blank(size.width(), size.height()) : column;
      column.paste(image, 0, (faces - 1 - face) * image.height());
    }
    Bitmap whole = Objects.requireNonNull(column);
    if (fourCc(header).matches("ATI2|BC5[US]") || (dxgi(header) >= 82 && dxgi(header) <= 84)) {
      completeNormals(whole, fourCc(header).equals("ATI2"));
    }
    return whole;
  }

  /** BC5 keeps two channels of a normal map. FFmpeg swaps them under the old name, ATI2. */
  private static void completeNormals(Bitmap image, boolean swapped) {
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        float red = image.stored(x, y, swapped ? 1 : 0);
        float green = image.stored(x, y, swapped ? 0 : 1);
        image.store(x, y, 0, red);
        image.store(x, y, 1, green);
        image.store(
            x,
            y,
            2,
            (float)
                (0.5
                    + Math.sqrt(
                        Math.max(0, 0.25 - Math.pow(red - 0.5, 2) - Math.pow(green - 0.5, 2)))));
      }
    }
  }

  /** The number of blocks, or of texels if uncompressed, in all mip levels. */
  private static long unitsOfOneFace(ByteBuffer header) {
    boolean blocks =
        fourCc(header).equals("DX10")
            ? isCompressed(dxgi(header))
            : fourCc(header).matches("\\w{4}");
    long units = 0;
    for (int level = 0; level < Math.max(1, Math.min(17, header.getInt(28))); level++) {
      long height = Math.max(1, header.getInt(12) >> level);
      long width = Math.max(1, header.getInt(16) >> level);
      units += blocks ? ((width + 3) / 4) * ((height + 3) / 4) : width * height;
    }
    return units;
  }

  /** BC1 to BC5. */
  private static boolean isCompressed(int dxgi) {
    return dxgi >= 70 && dxgi <= 84;
  }

  /** Zero under the older header. */
  private static int dxgi(ByteBuffer header) {
    return fourCc(header).equals("DX10") ? header.getInt(HEADER) : 0;
  }

  private static int faces(ByteBuffer header) {
    return (header.getInt(112) & ALL_CUBE_FACES) == ALL_CUBE_FACES ? 6 : 1;
  }

  private static String fourCc(ByteBuffer header) {
    return StandardCharsets.ISO_8859_1.decode(header.slice(84, 4)).toString();
  }
}
