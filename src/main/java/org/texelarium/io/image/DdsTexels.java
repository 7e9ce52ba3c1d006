package org.texelarium.io.image;

import com.google.common.collect.ImmutableSet;
import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;

/**
 * The uncompressed formats that a DDS names by number. FFmpeg swaps their red and blue, and reads
 * half floats as integers.
 */
enum DdsTexels {
  RGBA8(1, List.of(27, 28, 29), 0),
  BGRA8(1, List.of(87, 90, 91), 0),
  BGRX8(1, List.of(88, 92, 93), 0),
  RGBA16(2, List.of(11), 36),
  HALVES(2, List.of(10), 113),
  FLOATS(4, List.of(2), 116);

  private final int bytes;
  private final ImmutableSet<Integer> dxgi;
  private final int direct3d9;

  DdsTexels(int bytes, List<Integer> dxgi, int direct3d9) {
    this.bytes = bytes;
    this.dxgi = ImmutableSet.copyOf(dxgi);
    this.direct3d9 = direct3d9;
  }

  /** Direct3D 9 stores its format number in the FourCC field. */
  static Optional<DdsTexels> of(int dxgi, int fourCc) {
    return Stream.of(values())
        .filter(each -> each.dxgi.contains(dxgi) || (fourCc != 0 && each.direct3d9 == fourCc))
        .findFirst();
  }

  Bitmap read(ByteBuffer data, int width, int height) throws EOFException {
    if (data.remaining() < 4L * bytes * width * height) {
      throw new EOFException();
    }
    Bitmap image =
        new Bitmap(
            width,
            height,
            bytes == 1 ? BitDepth.BYTE : this == RGBA16 ? BitDepth.SHORT : BitDepth.FLOAT);
    boolean blueFirst = this == BGRA8 || this == BGRX8;
    for (int y = height - 1; y >= 0; y--) {
      for (int i = 0; i < 4 * width; i++) {
        int channel = i % 4;
        float sample = next(data);
        image.store(
            i / 4,
            y,
            blueFirst && channel < 3 ? 2 - channel : channel,
            this == BGRX8 && channel == 3 ? 1 : sample);
      }
    }
    return image;
  }

  private float next(ByteBuffer data) {
    return switch (this) {
      case RGBA8, BGRA8, BGRX8 -> (data.get() & 0xff) / 255f;
      case RGBA16 -> data.getChar() / 65535f;
      case HALVES -> half(data.getChar());
      case FLOATS -> data.getFloat();
    };
  }

  private static float half(int bits) {
    float size =
        (bits & 0x7fff) > 0x7c00
            ? Float.NaN
            : Float.intBitsToFloat((bits & 0x7fff) << 13) * 0x1p112f;
    return (bits & 0x8000) == 0 ? size : -size;
  }
}
