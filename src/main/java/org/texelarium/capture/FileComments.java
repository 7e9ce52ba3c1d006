package org.texelarium.capture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.texelarium.compare.Frame;
import org.texelarium.io.toml.TakeWriter;
import org.texelarium.take.Take;

/** Puts text into the comment field of a finished file, as UTF-8. */
public final class FileComments {
  /** The signature and the IHDR chunk. */
  private static final int PNG_START = 33;

  private static final int EXR_START = 8;
  private static final int GIF_BLOCK = 255;

  private FileComments() {}

  /** The take that draws this one frame. */
  public static String of(Take take, Frame frame) {
    TakeRecorder recorder = new TakeRecorder(take, frame.size());
    recorder.observe(frame, frame.view(), 0, false);
    return TakeWriter.comments(recorder.still());
  }

  /** As an uncompressed iTXt chunk with the keyword Comment. */
  public static byte[] inPng(byte[] file, String comments) {
    byte[] chunk = ("iTXtComment\0\0\0\0\0" + comments).getBytes(StandardCharsets.UTF_8);
    CRC32 check = new CRC32();
    check.update(chunk);
    return ByteBuffer.allocate(file.length + chunk.length + 8)
        .put(file, 0, PNG_START)
        .putInt(chunk.length - 4)
        .put(chunk)
        .putInt((int) check.getValue())
        .put(file, PNG_START, file.length - PNG_START)
        .array();
  }

  /** As the attribute "comments". The table of offsets that follows the header moves with it. */
  static byte[] inExr(byte[] file, String comments) {
    byte[] name = "comments\0string\0".getBytes(StandardCharsets.US_ASCII);
    byte[] text = comments.getBytes(StandardCharsets.UTF_8);
    int added = name.length + Integer.BYTES + text.length;
    ByteBuffer exr =
        ByteBuffer.allocate(file.length + added)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(file, 0, EXR_START)
            .put(name)
            .putInt(text.length)
            .put(text)
            .put(file, EXR_START, file.length - EXR_START);
    exr.position(EXR_START);
    while (exr.get() != 0) {
      for (int ends = 0; ends < 2; ) {
        ends += exr.get() == 0 ? 1 : 0;
      }
      int length = exr.getInt();
      exr.position(exr.position() + length);
    }
    for (long firstBlock = exr.getLong(exr.position()) + added; exr.position() < firstBlock; ) {
      exr.putLong(exr.getLong(exr.position()) + added);
    }
    return exr.array();
  }

  /** A comment extension and the trailer, to go in place of a GIF's last byte. */
  static byte[] endOfGif(String comments) {
    byte[] text = comments.getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream end = new ByteArrayOutputStream();
    end.write(0x21);
    end.write(0xfe);
    for (int at = 0; at < text.length; at += GIF_BLOCK) {
      end.write(Math.min(GIF_BLOCK, text.length - at));
      end.write(text, at, Math.min(GIF_BLOCK, text.length - at));
    }
    end.write(0);
    end.write(0x3b);
    return end.toByteArray();
  }
}
