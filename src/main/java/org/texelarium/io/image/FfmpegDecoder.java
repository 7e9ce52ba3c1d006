package org.texelarium.io.image;

import java.io.IOException;
import java.util.Map;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.Callback_Pointer_int_BytePointer_Pointer;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;
import org.texelarium.image.BitDepth;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.FileLimits;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/** Decodes one picture with the bundled FFmpeg. */
final class FfmpegDecoder {
  /** The plane that holds each of red, green, blue and alpha in FFmpeg's float formats. */
  private static final int[] PLANES = {2, 0, 1, 3};

  private FfmpegDecoder() {}

  /** {@code options} are the decoder's own. */
  static Bitmap decode(String decoder, byte[] file, Map<String, String> options)
      throws IOException {
    try {
      DecoderErrors.LOGGED.set(false);
    } catch (LinkageError missing) {
      throw new MachineError(
          "the bundled FFmpeg cannot be loaded: " + Failures.message(missing), missing);
    }
    AVCodecContext context =
        avcodec.avcodec_alloc_context3(avcodec.avcodec_find_decoder_by_name(decoder));
    AVPacket packet = avcodec.av_packet_alloc();
    AVFrame frame = avutil.av_frame_alloc();
    try {
      context
          .max_pixels(FileLimits.IMAGE_TEXELS + (FileLimits.IMAGE_TEXELS >> 4))
          .err_recognition(avcodec.AV_EF_EXPLODE)
          .thread_count(1);
      options.forEach(
          (name, value) -> avutil.av_opt_set(context, name, value, avutil.AV_OPT_SEARCH_CHILDREN));
      check(avcodec.avcodec_open2(context, context.codec(), (AVDictionary) null));
      check(avcodec.av_new_packet(packet, file.length));
      packet.data().put(file, 0, file.length);
      check(avcodec.avcodec_send_packet(context, packet));
      check(avcodec.avcodec_receive_frame(context, frame));
      check(DecoderErrors.LOGGED.get() && decoder.equals("exr") ? avutil.AVERROR_INVALIDDATA : 0);
      return (avutil.av_pix_fmt_desc_get(frame.format()).flags() & avutil.AV_PIX_FMT_FLAG_FLOAT)
              != 0
          ? floats(frame)
          : converted(frame);
    } finally {
      avutil.av_frame_free(frame);
      avcodec.av_packet_free(packet);
      avcodec.avcodec_free_context(context);
    }
  }

  /**
   * Replaces FFmpeg's log, the only place where it reports an EXR block that failed to decompress.
   */
  private static final class DecoderErrors extends Callback_Pointer_int_BytePointer_Pointer {
    static final ThreadLocal<Boolean> LOGGED = ThreadLocal.withInitial(() -> false);

    // A field, so that it is not collected while FFmpeg holds it.
    private static final DecoderErrors LISTENER = new DecoderErrors();

    static {
      avutil.av_log_set_callback(LISTENER);
    }

    @Override
    public void call(Pointer source, int level, BytePointer format, Pointer arguments) {
      if (level <= avutil.AV_LOG_ERROR) {
        LOGGED.set(true);
      }
    }
  }

  private static void check(int result) throws IOException {
    if (result == avutil.AVERROR_PATCHWELCOME) {
      throw new UserError(
          "this variant of the format is not supported; convert it to PNG or a plain EXR");
    }
    if (result < 0) {
      throw new IOException("its data cannot be decoded");
    }
  }

  private static Bitmap floats(AVFrame frame) {
    Bitmap bitmap = new Bitmap(frame.width(), frame.height(), BitDepth.FLOAT);
    int planes = avutil.av_pix_fmt_count_planes(frame.format());
    float[] row = new float[bitmap.width()];
    for (int channel = 0; channel < 4; channel++) {
      int plane = planes == 1 || channel >= planes ? 0 : PLANES[channel];
      FloatPointer samples = new FloatPointer(frame.data(plane));
      for (int y = 0; y < bitmap.height(); y++) {
        samples
            .position((long) (bitmap.height() - 1 - y) * frame.linesize(plane) / Float.BYTES)
            .get(row);
        for (int x = 0; x < row.length; x++) {
          bitmap.store(x, y, channel, channel == 3 && planes < 4 ? 1 : row[x]);
        }
      }
    }
    return bitmap;
  }

  private static Bitmap converted(AVFrame frame) throws IOException {
    boolean deep = avutil.av_pix_fmt_desc_get(frame.format()).comp(0).depth() > 8;
    AVFrame rgba =
        avutil
            .av_frame_alloc()
            .format(deep ? avutil.AV_PIX_FMT_RGBA64LE : avutil.AV_PIX_FMT_RGBA)
            .width(frame.width())
            .height(frame.height());
    SwsContext scaler =
        swscale.sws_getContext(
            frame.width(),
            frame.height(),
            frame.format(),
            frame.width(),
            frame.height(),
            rgba.format(),
            swscale.SWS_BILINEAR | swscale.SWS_ACCURATE_RND | swscale.SWS_FULL_CHR_H_INT,
            null,
            null,
            (double[]) null);
    try {
      check(scaler == null ? avutil.AVERROR_PATCHWELCOME : avutil.av_frame_get_buffer(rgba, 0));
      check(
          swscale.sws_scale(
              scaler,
              frame.data(),
              frame.linesize(),
              0,
              frame.height(),
              rgba.data(),
              rgba.linesize()));
      Bitmap bitmap =
          new Bitmap(frame.width(), frame.height(), deep ? BitDepth.SHORT : BitDepth.BYTE);
      byte[] row = new byte[4 * bitmap.width() * bitmap.depth().bytes()];
      for (int y = 0; y < bitmap.height(); y++) {
        rgba.data(0).position((long) (bitmap.height() - 1 - y) * rgba.linesize(0)).get(row);
        for (int i = 0; deep && i < row.length / 2; i++) {
          bitmap.store(
              i / 4, y, i % 4, ((row[2 * i + 1] & 0xff) << 8 | (row[2 * i] & 0xff)) / 65535f);
        }
        if (!deep) {
          System.arraycopy(row, 0, bitmap.bytes(), y * row.length, row.length);
        }
      }
      return bitmap;
    } finally {
      swscale.sws_freeContext(scaler);
      avutil.av_frame_free(rgba);
    }
  }
}
