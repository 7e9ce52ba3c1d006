package org.texelarium.io.image;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;

/** Reads one format. A file that ends too soon is an {@link EOFException}. */
interface Codec {
  /** Reads no more of the stream than it must. */
  ImageHeader header(InputStream file) throws IOException;

  /** Decodes the image as stored, before any EXIF rotation. */
  Bitmap decode(byte[] file, ImageHeader header) throws IOException;

  static ByteBuffer littleEndian(InputStream file, int count) throws IOException {
    byte[] bytes = new byte[count];
    new DataInputStream(file).readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Many programs write an alpha channel of zeros where they mean none. */
  static Bitmap opaqueIfInvisible(Bitmap image) {
    byte[] rgba = image.bytes();
    if (IntStream.range(0, rgba.length / 4).allMatch(i -> rgba[4 * i + 3] == 0)) {
      IntStream.range(0, rgba.length / 4).forEach(i -> rgba[4 * i + 3] = -1);
    }
    return image;
  }
}
