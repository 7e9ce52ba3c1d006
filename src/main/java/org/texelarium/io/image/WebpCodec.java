package org.texelarium.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.texelarium.image.Bitmap;
import org.texelarium.util.UserError;

/** WebP, lossy or lossless. */
final class WebpCodec implements Codec {
  private static final int ALPHA = 0x10;
  private static final int ANIMATED = 0x02;

  @Override
  public ImageHeader header(InputStream file) throws IOException {
    ByteBuffer header = Codec.littleEndian(file, 30);
    if (header.get(15) == 'L') {
      int packed = header.getInt(21);
      return new ImageHeader(
          ImageFormat.WEBP,
          1 + (packed & 0x3fff),
          1 + (packed >> 14 & 0x3fff),
          (packed >> 28 & 1) != 0);
    }
    if (header.get(15) != 'X') {
      return new ImageHeader(
          ImageFormat.WEBP, header.getChar(26) & 0x3fff, header.getChar(28) & 0x3fff, false);
    }
    if ((header.get(20) & ANIMATED) != 0) {
      throw new UserError("an animated WebP is not supported; export one frame of it");
    }
    return new ImageHeader(
        ImageFormat.WEBP,
        1 + (header.getInt(23) >>> 8),
        1 + (header.getInt(26) >>> 8),
        (header.get(20) & ALPHA) != 0);
  }

  @Override
  public Bitmap decode(byte[] file, ImageHeader header) throws IOException {
    if (Integer.toUnsignedLong(ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(4)) + 8
        > file.length) {
      throw new EOFException();
    }
    return FfmpegDecoder.decode("webp", file, Map.of());
  }
}
