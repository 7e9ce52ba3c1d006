package org.texelarium.image;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * RGBA texels as a file stores them, bottom row first. Integer colour is sRGB; data, alpha and
 * floats are linear.
 */
public final class Bitmap implements LinearRows {
  /** Where in a larger buffer an image's texels are. */
  private record Source(ByteBuffer whole, int start, int end) {
    ByteBuffer texels() {
      return whole.slice(start, end - start);
    }

    /** The two ranges joined, if the other starts where this ends. */
    @SuppressWarnings("ReferenceEquality") // Equal contents would not do.
    @Nullable Source followedBy(@Nullable Source next) {
      return next != null && next.whole == whole && next.start == end
          ? new Source(whole, start, next.end)
          : null;
    }
  }

  private final int width;
  private final int height;
  private final @Nullable Source source;

  /**
   * With a source, absent until first needed. Two threads may both fetch the samples, which does no
   * harm.
   */
  private @Nullable PixelData samples;

  private final boolean data;

  /** Eight bits a channel. */
  public Bitmap(int width, int height) {
    this(width, height, BitDepth.BYTE);
  }

  public Bitmap(int width, int height, BitDepth depth) {
    this(width, height, PixelData.of(depth, Math.multiplyExact(4 * width, height)), null, false);
  }

  private Bitmap(
      int width, int height, @Nullable PixelData samples, @Nullable Source source, boolean data) {
    this.source = source;
    this.width = width;
    this.height = height;
    this.samples = samples;
    this.data = data;
  }

  /**
   * Eight-bit texels that nothing will change, such as a mapped file's. They stay off the heap
   * while only {@link #buffer} reads them.
   */
  public static Bitmap over(ByteBuffer whole, int start, int width, int height) {
    return new Bitmap(
        width, height, null, new Source(whole, start, start + 4 * width * height), false);
  }

  /**
   * Eight-bit images end to end in a read-only buffer off the heap. If they are already laid out
   * so, nothing is copied.
   */
  public static ByteBuffer joined(List<Bitmap> images) {
    Source run = images.get(0).source;
    for (int i = 1; i < images.size() && run != null; i++) {
      run = run.followedBy(images.get(i).source);
    }
    if (run != null && run.whole.isDirect()) {
      return run.texels();
    }
    ByteBuffer copy =
        ByteBuffer.allocateDirect(
            Math.toIntExact(images.stream().mapToLong(Bitmap::byteCount).sum()));
    images.forEach(image -> copy.put(image.buffer()));
    return copy.flip();
  }

  /** Rounds linear light to eight bits of sRGB. */
  public static Bitmap of(LinearRows source) {
    return new Bitmap(source.width(), source.height()).filledFrom(source);
  }

  /** The nearest linear byte to a number from 0 to 1. */
  public static int code(float share) {
    return Math.max(0, Math.min(255, (int) (share * 255 + 0.5f)));
  }

  /** An empty image in the same format as this one. */
  public Bitmap blank(int otherWidth, int otherHeight) {
    Bitmap blank = new Bitmap(otherWidth, otherHeight, depth());
    return data ? blank.asData() : blank;
  }

  /** An image of these linear values, in the same format as this one. */
  public Bitmap storing(LinearRows source) {
    return blank(source.width(), source.height()).filledFrom(source);
  }

  /** With eight bits a channel; itself if it has no more. */
  public Bitmap narrowed() {
    return depth() == BitDepth.BYTE
        ? this
        : (data ? new Bitmap(width, height).asData() : new Bitmap(width, height)).filledFrom(this);
  }

  /** The same samples, taken as numbers instead of colours. */
  public Bitmap asData() {
    return new Bitmap(width, height, samples, source, true);
  }

  public boolean isData() {
    return data;
  }

  /** Whether its colour channels must be decoded to give linear values. */
  public boolean isSrgb() {
    return !data && depth() != BitDepth.FLOAT;
  }

  public BitDepth depth() {
    return source == null ? samples().depth() : BitDepth.BYTE;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  public long byteCount() {
    return 4L * width * height * depth().bytes();
  }

  /** Almost certainly differs between images that differ in any sample. */
  public long checksum() {
    if (depth() == BitDepth.BYTE) {
      return new Checksum().add(buffer()).value();
    }
    long sum = 0;
    for (int i = 0; i < 4 * width * height; i++) {
      sum =
          Long.rotateLeft(sum ^ Float.floatToRawIntBits(samples().get(i)), 29)
              * 0x9e3779b97f4a7c15L;
    }
    return sum;
  }

  /** The pixels of an eight-bit image themselves, not a copy. */
  public byte[] bytes() {
    return (byte[]) samples().array();
  }

  /** The samples of a sixteen-bit image themselves, not a copy. */
  public short[] shorts() {
    return (short[]) samples().array();
  }

  /** The pixels as a read-only buffer, whether on or off the heap. */
  public ByteBuffer buffer() {
    return source == null || samples != null ? ByteBuffer.wrap(bytes()) : source.texels();
  }

  /** One sample without sRGB decoding, with integers normalised to 0 to 1. */
  public float stored(int x, int y, int channel) {
    return samples().get(4 * (y * width + x) + channel);
  }

  public void store(int x, int y, int channel, float value) {
    samples().set(4 * (y * width + x) + channel, value);
  }

  /** One sample as an eight-bit image would hold it. */
  public int channel(int x, int y, int channel) {
    if (samples() instanceof PixelData.Bytes bytes) {
      return bytes.array()[4 * (y * width + x) + channel] & 0xff;
    }
    float value = stored(x, y, channel);
    return data || isSrgb() || channel == 3 ? code(value) : Srgb.toByte(value);
  }

  /** The pixel packed as {@code 0xaarrggbb}. */
  public int argb(int x, int y) {
    return channel(x, y, 3) << 24
        | channel(x, y, 0) << 16
        | channel(x, y, 1) << 8
        | channel(x, y, 2);
  }

  /** Sets a pixel of an eight-bit image. */
  public void setArgb(int x, int y, int argb) {
    byte[] rgba = bytes();
    int at = 4 * (y * width + x);
    rgba[at] = (byte) (argb >> 16);
    rgba[at + 1] = (byte) (argb >> 8);
    rgba[at + 2] = (byte) argb;
    rgba[at + 3] = (byte) (argb >> 24);
  }

  /** The linear value of one sample. */
  public float linear(int x, int y, int channel) {
    int at = 4 * (y * width + x) + channel;
    return isSrgb() && channel < 3 ? samples().decoded(at) : samples().get(at);
  }

  public Rgb colour(int x, int y) {
    return new Rgb(linear(x, y, 0), linear(x, y, 1), linear(x, y, 2));
  }

  /** Sets an opaque pixel of an eight-bit image. */
  public void setColour(int x, int y, Rgb colour) {
    setArgb(x, y, 0xff000000 | colour.packed());
  }

  /** A copy of a rectangle that lies inside the image. */
  public Bitmap crop(int left, int bottom, int cropWidth, int cropHeight) {
    Bitmap part = blank(cropWidth, cropHeight);
    for (int y = 0; y < cropHeight; y++) {
      System.arraycopy(
          samples().array(),
          4 * ((bottom + y) * width + left),
          part.samples().array(),
          4 * y * cropWidth,
          4 * cropWidth);
    }
    return part;
  }

  /** Copies in an image of the same depth that fits. */
  public void paste(Bitmap part, int left, int bottom) {
    for (int y = 0; y < part.height; y++) {
      System.arraycopy(
          part.samples().array(),
          4 * y * part.width,
          samples().array(),
          4 * ((bottom + y) * width + left),
          4 * part.width);
    }
  }

  @Override
  public void readRow(int y, float[] row) {
    samples().read(4 * y * width, 4 * width, isSrgb(), row);
  }

  private PixelData samples() {
    PixelData known = samples;
    return known != null ? known : fetch();
  }

  private PixelData fetch() {
    byte[] texels = new byte[4 * width * height];
    Objects.requireNonNull(source).texels().get(texels);
    PixelData fetched = new PixelData.Bytes(texels);
    samples = fetched;
    return fetched;
  }

  private Bitmap filledFrom(LinearRows source) {
    float[] row = new float[4 * width];
    for (int y = 0; y < height; y++) {
      source.readRow(y, row);
      samples().write(4 * y * width, isSrgb(), row);
    }
    return this;
  }
}
