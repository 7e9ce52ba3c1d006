package org.texelarium.io.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import org.texelarium.image.Bitmap;

/** Truevision TGA. */
final class TgaCodec implements Codec {
  @Override
  public ImageHeader header(InputStream file) throws IOException {
    ByteBuffer header = Codec.littleEndian(file, 18);
    return new ImageHeader(
        ImageFormat.TGA,
        header.getChar(12),
        header.getChar(14),
        header.get(16) == 32 || header.get(7) == 32);
  }

  @Override
  public Bitmap decode(byte[] file, ImageHeader header) throws IOException {
    return Codec.opaqueIfInvisible(FfmpegDecoder.decode("targa", file, Map.of()));
  }
}
