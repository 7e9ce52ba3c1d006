package org.texelarium.image;

import java.nio.ByteOrder;

/** Linear RGBA floats, bottom row first. */
public final class FloatImage implements LinearRows {
  private final int width;
  private final int height;
  private final float[] rgba;

  public FloatImage(int width, int height) {
    this.width = width;
    this.height = height;
    this.rgba = new float[Math.multiplyExact(4 * width, height)];
  }

  public static FloatImage of(LinearRows source) {
    FloatImage image = new FloatImage(source.width(), source.height());
    float[] row = new float[4 * image.width];
    for (int y = 0; y < image.height; y++) {
      source.readRow(y, row);
      System.arraycopy(row, 0, image.rgba, y * row.length, row.length);
    }
    return image;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  /** The pixels themselves, not a copy. */
  public float[] floats() {
    return rgba;
  }

  /** Its raw bits as an eight-bit image four times as wide, for storage that only takes bytes. */
  public Bitmap packed() {
    Bitmap bits = new Bitmap(4 * width, height);
    bits.buffer().order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(rgba);
    return bits;
  }

  public static FloatImage unpacked(Bitmap bits) {
    FloatImage image = new FloatImage(bits.width() / 4, bits.height());
    bits.buffer().order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(image.rgba);
    return image;
  }

  public float get(int x, int y, int channel) {
    return rgba[4 * (y * width + x) + channel];
  }

  public Rgb colour(int x, int y) {
    return new Rgb(get(x, y, 0), get(x, y, 1), get(x, y, 2));
  }

  /** Sets an opaque pixel. */
  public void setColour(int x, int y, Rgb colour) {
    int at = 4 * (y * width + x);
    rgba[at] = colour.r();
    rgba[at + 1] = colour.g();
    rgba[at + 2] = colour.b();
    rgba[at + 3] = 1;
  }

  @Override
  public void readRow(int y, float[] row) {
    System.arraycopy(rgba, 4 * y * width, row, 0, 4 * width);
  }
}
