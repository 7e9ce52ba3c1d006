package org.texelarium.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.stb.STBIEOFCallback;
import org.lwjgl.stb.STBIIOCallbacks;
import org.lwjgl.stb.STBIReadCallback;
import org.lwjgl.stb.STBISkipCallback;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.util.UserError;

/** Radiance's RGBE, through stb_image. */
final class RadianceCodec implements Codec {
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern SIZE =
      Pattern.compile("\n\n([-+][XY]) +(\\d{1,9}) +([-+][XY]) +(\\d{1,9})\n");

  @Override
  public ImageHeader header(InputStream file) throws IOException {
    String header = new String(file.readNBytes(LONGEST_HEADER), StandardCharsets.ISO_8859_1);
    Matcher size = SIZE.matcher(header);
    if (!size.find()) {
      throw new EOFException();
    }
    if (!size.group(1).equals("-Y") || !size.group(3).equals("+X") || header.contains("rle_xyze")) {
      throw new UserError("only RGB Radiance files that start at the top left are supported");
    }
    return new ImageHeader(
        ImageFormat.HDR, Integer.parseInt(size.group(4)), Integer.parseInt(size.group(2)), false);
  }

  @Override
  public Bitmap decode(byte[] file, ImageHeader size) throws IOException {
    ByteBuffer unread = ByteBuffer.wrap(file);
    int[] readsPastTheEnd = {0};
    FloatBuffer pixels;
    // Uses callbacks, because when stb reads from memory it pads a truncated file with endless
    // zeros.
    try (STBIIOCallbacks callbacks = STBIIOCallbacks.calloc();
        STBIReadCallback reader =
            STBIReadCallback.create(
                (user, into, wanted) -> {
                  int count = Math.min(wanted, unread.remaining());
                  MemoryUtil.memByteBuffer(into, wanted).put(file, unread.position(), count);
                  unread.position(unread.position() + count);
                  readsPastTheEnd[0] += count == 0 ? 1 : 0;
                  return count;
                });
        STBISkipCallback skipper =
            STBISkipCallback.create(
                (user, count) ->
                    unread.position(Math.min(unread.limit(), unread.position() + count)));
        STBIEOFCallback ended = STBIEOFCallback.create(user -> unread.hasRemaining() ? 0 : 1)) {
      pixels =
          STBImage.stbi_loadf_from_callbacks(
              callbacks.set(reader, skipper, ended),
              MemoryUtil.NULL,
              new int[1],
              new int[1],
              new int[1],
              3);
    }
    try {
      if (pixels == null || readsPastTheEnd[0] > 0) {
        throw readsPastTheEnd[0] > 0
            ? new EOFException()
            : new IOException(STBImage.stbi_failure_reason());
      }
      Bitmap image = new Bitmap(size.width(), size.height(), BitDepth.FLOAT);
      for (int y = size.height() - 1, at = 0; y >= 0; y--) {
        for (int i = 0; i < 4 * size.width(); i++) {
          image.store(i / 4, y, i % 4, i % 4 == 3 ? 1 : pixels.get(at++));
        }
      }
      return image;
    } finally {
      if (pixels != null) {
        STBImage.stbi_image_free(pixels);
      }
    }
  }
}
