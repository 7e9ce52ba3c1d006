package org.texelarium.capture;

import java.nio.ByteBuffer;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerPointer;
import org.texelarium.image.Bitmap;

/** Turns frames into an encoder's RGB or limited-range BT.709 4:2:0, padded to its size. */
final class ColourConverter implements Converter {
  /** 1 in the 16.16 fixed point that swscale takes for contrast and saturation. */
  private static final int UNCHANGED = 1 << 16;

  private final AVFrame converted;
  private final BytePointer rgba;
  private final PointerPointer<BytePointer> planes;
  private final IntPointer strides;
  private final SwsContext scaler;

  ColourConverter(AVCodecContext encoder) {
    int width = encoder.width();
    int height = encoder.height();
    converted = Ffmpeg.frameFor(encoder);
    rgba =
        new BytePointer(4L * width * (height + 1)); // The spare row: swscale may read past the end.
    planes = new PointerPointer<>(new BytePointer[] {rgba, null, null, null});
    strides = new IntPointer(4 * width, 0, 0, 0);
    scaler =
        swscale.sws_getContext(
            width,
            height,
            avutil.AV_PIX_FMT_RGBA,
            width,
            height,
            encoder.pix_fmt(),
            swscale.SWS_AREA,
            null,
            null,
            (DoublePointer) null);
    // Left alone, swscale would use BT.601 whatever the file says.
    IntPointer bt709 = swscale.sws_getCoefficients(swscale.SWS_CS_ITU709);
    if (encoder.pix_fmt() == avutil.AV_PIX_FMT_YUV420P) {
      Ffmpeg.check(
          swscale.sws_setColorspaceDetails(scaler, bt709, 1, bt709, 0, 0, UNCHANGED, UNCHANGED),
          "select BT.709");
    }
  }

  /** The padding, on the right and at the bottom, repeats the edge so that no colour bleeds in. */
  @Override
  public AVFrame convert(Bitmap frame) {
    int rowBytes = 4 * frame.width();
    ByteBuffer rows = rgba.asByteBuffer();
    for (int y = 0; y < converted.height(); y++) {
      int start = Math.max(0, frame.height() - 1 - y) * rowBytes;
      rows.put(frame.bytes(), start, rowBytes);
      for (int x = frame.width(); x < converted.width(); x++) {
        rows.put(frame.bytes(), start + rowBytes - 4, 4);
      }
    }
    Ffmpeg.check(avutil.av_frame_make_writable(converted), "allocate a frame");
    Ffmpeg.check(
        swscale.sws_scale(
            scaler, planes, strides, 0, converted.height(), converted.data(), converted.linesize()),
        "convert a frame");
    return converted;
  }

  @Override
  public void close() {
    swscale.sws_freeContext(scaler);
    avutil.av_frame_free(converted);
    rgba.close();
    planes.close();
    strides.close();
  }
}
