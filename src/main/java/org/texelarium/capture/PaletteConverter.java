package org.texelarium.capture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Palette;

/** Turns frames into indices into one palette. */
final class PaletteConverter implements FrameConverter {
  /** One of a GIF's 256 is left transparent, for the pixels that have not changed. */
  static final int COLOURS = 255;

  private final AVFrame indexed;
  private final Palette palette;

  PaletteConverter(AVCodecContext encoder, Palette palette) {
    this.indexed = Ffmpeg.frameFor(encoder);
    this.palette = palette;
  }

  @Override
  public AVFrame convert(Bitmap frame) {
    Ffmpeg.check(avutil.av_frame_make_writable(indexed), "allocate a frame");
    IntBuffer colours =
        indexed
            .data(1)
            .capacity(Integer.BYTES * (COLOURS + 1L))
            .asByteBuffer()
            .order(ByteOrder.nativeOrder())
            .asIntBuffer();
    for (int i = 0; i <= COLOURS; i++) {
      colours.put(i == COLOURS ? 0 : 0xff000000 | palette.colour(Math.min(i, palette.size() - 1)));
    }
    int stride = indexed.linesize(0);
    ByteBuffer rows = indexed.data(0).capacity((long) stride * frame.height()).asByteBuffer();
    for (int y = 0; y < frame.height(); y++) {
      rows.position((frame.height() - 1 - y) * stride);
      for (int x = 0; x < frame.width(); x++) {
        rows.put((byte) palette.index(frame, x, y));
      }
    }
    return indexed;
  }

  @Override
  public void close() {
    avutil.av_frame_free(indexed);
  }
}
