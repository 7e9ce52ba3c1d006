package org.texelarium.bake;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.FloatImage;

/** A lightmap's file format. The compression's checksum detects a damaged file. */
final class LightmapFile {
  private static final int MOST_VALUES = 1 << 27;

  /** Floats keep this many of their 23 mantissa bits, which compresses them threefold. */
  private static final int KEPT_BITS = 11;

  private LightmapFile() {}

  /**
   * Rounds light as a file will, so that a fresh lightmap and a cached one give the same pixels.
   */
  static void round(float[] values) {
    int dropped = 23 - KEPT_BITS;
    for (int i = 0; i < values.length; i++) {
      values[i] =
          Float.intBitsToFloat(
              (Float.floatToRawIntBits(values[i]) + (1 << (dropped - 1))) >> dropped << dropped);
    }
  }

  static void write(Lightmap map, OutputStream file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(
                new GZIPOutputStream(file, 1 << 16) {
                  {
                    def.setLevel(Deflater.BEST_SPEED);
                  }
                }))) {
      out.writeInt(map.atlas().side());
      out.writeDouble(map.atlas().texelsAMetre());
      writeFloats(out, map.atlas().places());
      writeBytes(out, map.atlas().hidden().toByteArray());
      writeFloats(out, map.light().floats());
      out.writeBoolean(map.shading().isPresent());
      if (map.shading().isPresent()) {
        writeFloats(out, map.shading().get().rest().floats());
        writeBytes(out, map.shading().get().masks().bytes());
      }
      map.probes().write(out);
    }
  }

  static Lightmap read(InputStream file) throws IOException {
    try (DataInputStream in = new DataInputStream(new GZIPInputStream(file, 1 << 16))) {
      int side = in.readInt();
      double density = in.readDouble();
      LightmapAtlas atlas =
          new LightmapAtlas(side, readFloats(in), BitSet.valueOf(readBytes(in)), density);
      FloatImage light = readImage(in, side);
      Optional<Lightmap.ShadowMasks> shade =
          in.readBoolean()
              ? Optional.of(new Lightmap.ShadowMasks(readImage(in, side), readMasks(in, side)))
              : Optional.empty();
      LightProbeGrid probes = LightProbeGrid.read(in);
      // The checksum is verified only at the end of the stream.
      require(in.read() < 0);
      return new Lightmap(atlas, light, shade, probes);
    }
  }

  private static FloatImage readImage(DataInputStream in, int side) throws IOException {
    float[] texels = readFloats(in);
    require(side > 0 && texels.length == 4L * side * side);
    FloatImage image = new FloatImage(side, side);
    System.arraycopy(texels, 0, image.floats(), 0, texels.length);
    return image;
  }

  private static Bitmap readMasks(DataInputStream in, int side) throws IOException {
    byte[] texels = readBytes(in);
    Bitmap masks = new Bitmap(side, side).asData();
    require(texels.length == masks.bytes().length);
    System.arraycopy(texels, 0, masks.bytes(), 0, texels.length);
    return masks;
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("not a lightmap");
    }
  }

  /** Written as byte planes, which puts similar values together. */
  static void writeFloats(DataOutputStream out, float[] values) throws IOException {
    byte[] plane = new byte[values.length];
    for (int shift = 0; shift < Float.SIZE; shift += Byte.SIZE) {
      for (int i = 0; i < plane.length; i++) {
        plane[i] = (byte) (Float.floatToRawIntBits(values[i]) >> shift);
      }
      writeBytes(out, plane);
    }
  }

  static float[] readFloats(DataInputStream in) throws IOException {
    byte[][] planes = {readBytes(in), readBytes(in), readBytes(in), readBytes(in)};
    require(Stream.of(planes).allMatch(plane -> plane.length == planes[0].length));
    float[] values = new float[planes[0].length];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          Float.intBitsToFloat(
              (planes[0][i] & 0xff)
                  | (planes[1][i] & 0xff) << 8
                  | (planes[2][i] & 0xff) << 16
                  | planes[3][i] << 24);
    }
    return values;
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInputStream in) throws IOException {
    int count = in.readInt();
    require(count >= 0 && count <= MOST_VALUES);
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }
}
