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

/** Lays frames out as a lossless encoder wants its red, green and blue. */
final class RgbConverter implements FrameConverter {
  private final AVFrame converted;
  private final BytePointer rgba;
  private final PointerPointer<BytePointer> planes;
  private final IntPointer strides;
  private final SwsContext scaler;

  RgbConverter(AVCodecContext encoder) {
    int width = encoder.width();
    int height = encoder.height();
    converted = Ffmpeg.frameFor(encoder);
    // The spare row: swscale may read past the end.
    rgba = new BytePointer(4L * width * (height + 1));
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
            swscale.SWS_AREA | swscale.SWS_ACCURATE_RND,
            null,
            null,
            (DoublePointer) null);
  }

  @Override
  public AVFrame convert(Bitmap frame) {
    int rowBytes = 4 * frame.width();
    ByteBuffer rows = rgba.asByteBuffer();
    for (int y = frame.height() - 1; y >= 0; y--) {
      rows.put(frame.bytes(), y * rowBytes, rowBytes);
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
