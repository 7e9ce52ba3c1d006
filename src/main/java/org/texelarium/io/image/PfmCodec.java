package org.texelarium.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;

/** Portable Float Map: a line of text, then floats from the bottom row up. */
final class PfmCodec implements Codec {
  private static final int LONGEST_HEADER = 128;
  private static final Pattern HEADER =
      Pattern.compile("P([Ff])\\s+(\\d{1,9})\\s+(\\d{1,9})\\s+(-?)[\\d.eE+-]+ *\\r?\\n");

  @Override
  public ImageHeader header(InputStream file) throws IOException {
    Matcher header = match(file.readNBytes(LONGEST_HEADER));
    return new ImageHeader(
        ImageFormat.PFM,
        Integer.parseInt(header.group(2)),
        Integer.parseInt(header.group(3)),
        false);
  }

  @Override
  public Bitmap decode(byte[] file, ImageHeader size) throws IOException {
    Matcher header = match(file);
    int channels = header.group(1).equals("F") ? 3 : 1;
    FloatBuffer samples =
        ByteBuffer.wrap(file)
            .position(header.end())
            .order(header.group(4).isEmpty() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    if (samples.remaining() < (long) channels * size.width() * size.height()) {
      throw new EOFException();
    }
    Bitmap bitmap = new Bitmap(size.width(), size.height(), BitDepth.FLOAT);
    for (int y = 0, at = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++, at += channels) {
        for (int channel = 0; channel < 4; channel++) {
          bitmap.store(x, y, channel, channel == 3 ? 1 : samples.get(at + channel % channels));
        }
      }
    }
    return bitmap;
  }

  private static Matcher match(byte[] file) throws IOException {
    Matcher header =
        HEADER.matcher(
            new String(
                file, 0, Math.min(file.length, LONGEST_HEADER), StandardCharsets.ISO_8859_1));
    if (!header.lookingAt()) {
      throw header.hitEnd() ? new EOFException() : new IOException("its header cannot be read");
    }
    return header;
  }
}
