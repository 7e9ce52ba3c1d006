package org.texelarium.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.texelarium.image.Bitmap;
import org.texelarium.util.UserError;

/** OpenEXR, in scan lines or tiles: the largest level of its first part's first colour layer. */
final class ExrCodec implements Codec {
  private static final int LONGEST_HEADER = 1 << 22;
  private static final int DEEP = 0x800;
  private static final int TILED = 0x200;
  private static final int SEVERAL_PARTS = 0x1000;

  /** NONE, RLE, ZIPS, ZIP, PIZ, PXR24, B44, B44A, DWAA and DWAB. */
  private static final int KNOWN_CODECS = 10;

  private static final int FIRST_DWA = 8;

  /** {@code end} is the file offset just after its name. */
  private record Channel(String name, int end) {
    String layer() {
      return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
  }

  @Override
  public ImageHeader header(InputStream file) throws IOException {
    byte[] start = file.readNBytes(LONGEST_HEADER);
    if (start.length > 8 && ((start[5] << 8) & DEEP) != 0) {
      throw new UserError("a deep EXR is not supported; flatten it first");
    }
    int codec = attribute(start, "compression").get() & 0xff;
    if (codec >= KNOWN_CODECS) {
      throw new UserError(
          "the EXR compression "
              + (codec <= 11 ? "HTJ2K" : "number " + codec)
              + " is not supported; save it with ZIP, PIZ or DWA");
    }
    ImageHeader stored = size(attribute(start, "dataWindow"));
    if (codec >= FIRST_DWA && (stored.width() % 8 != 0 || stored.height() % 8 != 0)) {
      throw new UserError(
          "the EXR compression DWA is supported only where both sides are multiples of 8; save it with ZIP or PIZ");
    }
    return size(attribute(start, "displayWindow"));
  }

  @Override
  public Bitmap decode(byte[] file, ImageHeader header) throws IOException {
    checkChunks(file);
    List<Channel> channels = channels(attribute(file, "channels"));
    Channel first =
        channels.stream()
            .min(
                Comparator.comparing((Channel each) -> !each.name().matches("(.*\\.)?R"))
                    .thenComparing(each -> !each.layer().matches("|.*Combined")))
            .orElseThrow(() -> new IOException("it has no channels"));
    byte[] readable = file;
    if (channels.stream().filter(each -> each.layer().equals(first.layer())).count() == 1
        && first.name().matches("(.*\\.)?.")) {
      // FFmpeg reads a lone channel only under the name of luminance.
      readable = file.clone();
      readable[first.end() - 1] = 'Y';
    }
    return FfmpegDecoder.decode("exr", readable, Map.of("layer", first.layer()));
  }

  /** FFmpeg leaves out a chunk that lies past the end of the file, and does not say so. */
  private static void checkChunks(byte[] file) throws IOException {
    ByteBuffer table = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(8);
    int flags = table.getInt(4);
    boolean several = (flags & SEVERAL_PARTS) != 0;
    try {
      do {
        while (!word(table).isEmpty()) {
          word(table);
          table.position(Math.max(0, table.getInt()) + table.position());
        }
      } while (several && table.get(table.position()) != 0);
      table.position(table.position() + (several ? 1 : 0));
      int beforeSize = (several ? 4 : 0) + ((flags & TILED) != 0 ? 16 : 4);
      for (long firstChunk = file.length; table.position() < firstChunk; ) {
        long start = table.getLong();
        firstChunk = Math.min(firstChunk, start);
        if (start < table.position()
            || start
                    + beforeSize
                    + 4
                    + (several
                        ? 0
                        : Integer.toUnsignedLong(table.getInt(Math.toIntExact(start + beforeSize))))
                > file.length) {
          throw new EOFException();
        }
      }
    } catch (BufferUnderflowException
        | IllegalArgumentException
        | IndexOutOfBoundsException ended) {
      throw new EOFException();
    }
  }

  private static ImageHeader size(ByteBuffer box) {
    int left = box.getInt();
    int top = box.getInt();
    return new ImageHeader(ImageFormat.EXR, box.getInt() - left + 1, box.getInt() - top + 1, false);
  }

  private static List<Channel> channels(ByteBuffer list) {
    List<Channel> channels = new ArrayList<>();
    for (String name = word(list); !name.isEmpty(); name = word(list)) {
      channels.add(new Channel(name, list.position() - 1));
      if (list.getInt(list.position() + 8) != 1) {
        throw new UserError("an EXR with subsampled chroma is not supported; save it as RGB");
      }
      list.position(list.position() + 16);
    }
    return channels;
  }

  /** The file, at the start of the attribute's value. */
  private static ByteBuffer attribute(byte[] file, String wanted) throws IOException {
    try {
      ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(8);
      for (String name = word(header); !name.isEmpty(); name = word(header)) {
        word(header);
        int size = header.getInt();
        if (size < 0 || size > header.remaining()) {
          throw new EOFException();
        }
        if (name.equals(wanted)) {
          return header;
        }
        header.position(header.position() + size);
      }
    } catch (BufferUnderflowException | IllegalArgumentException ended) {
      throw new EOFException();
    }
    throw new IOException("it has no " + wanted);
  }

  private static String word(ByteBuffer header) {
    StringBuilder word = new StringBuilder();
    for (byte letter = header.get(); letter != 0; letter = header.get()) {
      word.append((char) (letter & 0xff));
    }
    return word.toString();
  }
}
