package org.texelarium.image;

/**
 * The RGBA samples of a {@link Bitmap} at one depth. With {@code srgb}, all but alpha are
 * sRGB-encoded.
 */
sealed interface PixelData {
  static PixelData of(BitDepth depth, int count) {
    return switch (depth) {
      case BYTE -> new Bytes(new byte[count]);
      case SHORT -> new Shorts(new short[count]);
      case FLOAT -> new Floats(new float[count]);
    };
  }

  BitDepth depth();

  Object array();

  float get(int at);

  /** The sample decoded from sRGB. */
  float decoded(int at);

  void set(int at, float value);

  void read(int from, int count, boolean srgb, float[] linear);

  void write(int from, boolean srgb, float[] linear);

  @SuppressWarnings("ArrayRecordComponent") // The array is the storage, and is never compared.
  record Bytes(@Override byte[] array) implements PixelData {
    @Override
    public BitDepth depth() {
      return BitDepth.BYTE;
    }

    @Override
    public float get(int at) {
      return (array[at] & 0xff) * (1f / 255);
    }

    @Override
    public float decoded(int at) {
      return Srgb.fromByte(array[at]);
    }

    @Override
    public void set(int at, float value) {
      array[at] = (byte) Bitmap.code(value);
    }

    @Override
    public void read(int from, int count, boolean srgb, float[] linear) {
      for (int i = 0; i < count; i++) {
        linear[i] = srgb && (i & 3) != 3 ? decoded(from + i) : get(from + i);
      }
    }

    @Override
    public void write(int from, boolean srgb, float[] linear) {
      for (int i = 0; i < linear.length; i++) {
        array[from + i] =
            (byte) (srgb && (i & 3) != 3 ? Srgb.toByte(linear[i]) : Bitmap.code(linear[i]));
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Shorts(@Override short[] array) implements PixelData {
    private static final float[] LINEAR = new float[1 << 16];

    static {
      for (int code = 0; code < LINEAR.length; code++) {
        LINEAR[code] = (float) Srgb.decode(code / 65535.0);
      }
    }

    @Override
    public BitDepth depth() {
      return BitDepth.SHORT;
    }

    @Override
    public float get(int at) {
      return (array[at] & 0xffff) * (1f / 65535);
    }

    @Override
    public float decoded(int at) {
      return LINEAR[array[at] & 0xffff];
    }

    @Override
    public void set(int at, float value) {
      array[at] = (short) Math.max(0, Math.min(65535, (int) (value * 65535 + 0.5f)));
    }

    @Override
    public void read(int from, int count, boolean srgb, float[] linear) {
      for (int i = 0; i < count; i++) {
        linear[i] = srgb && (i & 3) != 3 ? decoded(from + i) : get(from + i);
      }
    }

    @Override
    public void write(int from, boolean srgb, float[] linear) {
      for (int i = 0; i < linear.length; i++) {
        set(from + i, srgb && (i & 3) != 3 ? (float) Srgb.encode(linear[i]) : linear[i]);
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Floats(@Override float[] array) implements PixelData {
    /** The largest half float, which is all that a pane can hold. */
    private static final float LARGEST = 65504;

    /** Far above any sun, and far enough below infinity for sums over a sky. */
    private static final float LARGEST_FINITE = 1e20f;

    @Override
    public BitDepth depth() {
      return BitDepth.FLOAT;
    }

    @Override
    public float get(int at) {
      return array[at];
    }

    @Override
    public float decoded(int at) {
      return array[at];
    }

    /** One NaN or infinity would spread through every mip level and every blur. */
    @Override
    public void set(int at, float value) {
      array[at] = Math.abs(value) < LARGEST_FINITE ? value : value > 0 ? LARGEST : 0;
    }

    @Override
    public void read(int from, int count, boolean srgb, float[] linear) {
      System.arraycopy(array, from, linear, 0, count);
    }

    @Override
    public void write(int from, boolean srgb, float[] linear) {
      System.arraycopy(linear, 0, array, from, linear.length);
    }
  }
}
