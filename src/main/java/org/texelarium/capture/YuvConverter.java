package org.texelarium.capture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.texelarium.image.Bitmap;

/**
 * Turns frames into limited-range 4:2:0 by ITU-R BT.709, padded to an encoder's size. It takes a
 * third of the time of swscale, which goes through its general scaler for this.
 */
final class YuvConverter implements FrameConverter {
  private static final double RED = 0.2126;
  private static final double BLUE = 0.0722;
  private static final double GREEN = 1 - RED - BLUE;

  private static final int Y_RED = fixed(219 * RED);
  private static final int Y_GREEN = fixed(219 * GREEN);
  private static final int Y_BLUE = fixed(219 * BLUE);
  private static final int U_RED = fixed(112 * RED / (1 - BLUE));
  private static final int U_GREEN = fixed(112 * GREEN / (1 - BLUE));
  private static final int V_GREEN = fixed(112 * GREEN / (1 - RED));
  private static final int V_BLUE = fixed(112 * BLUE / (1 - RED));

  // Each includes a half, for rounding.
  private static final int Y_OFFSET = fixed(16.5 * 255);
  private static final int CHROMA_OFFSET = fixed(128.5 * 255);

  private final AVFrame converted;
  private final int[] upper;
  private final int[] lower;
  private final byte[] luma;
  private final byte[] chroma;

  /**
   * Sums are narrowed to bytes in a loop of their own, so that the compiler vectorises the rest.
   */
  private final int[] scratch;

  YuvConverter(AVCodecContext encoder) {
    converted = Ffmpeg.frameFor(encoder);
    upper = new int[encoder.width()];
    lower = new int[encoder.width()];
    luma = new byte[encoder.width()];
    chroma = new byte[encoder.width() / 2];
    scratch = new int[encoder.width()];
  }

  @Override
  public AVFrame convert(Bitmap frame) {
    Ffmpeg.check(avutil.av_frame_make_writable(converted), "allocate a frame");
    IntBuffer pixels = ByteBuffer.wrap(frame.bytes()).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int height = converted.height();
    ByteBuffer[] planes = {plane(0, height), plane(1, height / 2), plane(2, height / 2)};
    int[] strides = {converted.linesize(0), converted.linesize(1), converted.linesize(2)};
    for (int y = 0; y < height; y += 2) {
      readRow(frame, pixels, y, upper);
      readRow(frame, pixels, y + 1, lower);
      planes[0].put(y * strides[0], lumaOf(upper)).put((y + 1) * strides[0], lumaOf(lower));
      planes[1].put(y / 2 * strides[1], chromaOf(-U_RED, -U_GREEN, U_RED + U_GREEN));
      planes[2].put(y / 2 * strides[2], chromaOf(V_GREEN + V_BLUE, -V_GREEN, -V_BLUE));
    }
    return converted;
  }

  @Override
  public void close() {
    avutil.av_frame_free(converted);
  }

  /** Counted from the top. The padding repeats the edge, so that no colour bleeds in. */
  private static void readRow(Bitmap frame, IntBuffer pixels, int y, int[] row) {
    pixels.get(Math.max(0, frame.height() - 1 - y) * frame.width(), row, 0, frame.width());
    Arrays.fill(row, frame.width(), row.length, row[frame.width() - 1]);
  }

  private byte[] lumaOf(int[] row) {
    int[] sums = scratch;
    for (int x = 0; x < row.length; x++) {
      sums[x] =
          Y_RED * (row[x] & 0xff)
              + Y_GREEN * (row[x] >> 8 & 0xff)
              + Y_BLUE * (row[x] >> 16 & 0xff)
              + Y_OFFSET;
    }
    for (int x = 0; x < row.length; x++) {
      luma[x] = (byte) (sums[x] >> 16);
    }
    return luma;
  }

  /** The chroma of the mean of each 2×2 block of pixels, with these weights. */
  private byte[] chromaOf(int red, int green, int blue) {
    int[] sums = scratch;
    int[] a = upper;
    int[] b = lower;
    for (int x = 0; x < sums.length; x++) {
      int outer = (a[x] & 0xff00ff) + (b[x] & 0xff00ff);
      sums[x] =
          red * (outer & 0xffff)
              + green * ((a[x] >> 8 & 0xff) + (b[x] >> 8 & 0xff))
              + blue * (outer >> 16);
    }
    for (int x = 0; x < chroma.length; x++) {
      chroma[x] = (byte) ((sums[2 * x] + sums[2 * x + 1] + 4 * CHROMA_OFFSET) >> 18);
    }
    return chroma;
  }

  private ByteBuffer plane(int index, int rows) {
    return converted.data(index).capacity((long) converted.linesize(index) * rows).asByteBuffer();
  }

  /** A weight for a sample of 0 to 255, in 16.16 fixed point. */
  private static int fixed(double weight) {
    return (int) Math.round(weight * 65536 / 255);
  }
}
