package org.texelarium.capture;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerPointer;
import org.texelarium.image.Bitmap;
import org.texelarium.util.MachineError;

/** Decodes a video again, to see what its encoder kept. */
public final class VideoReader {
  /** 1 in swscale's 16.16 fixed point. */
  private static final int UNCHANGED = 1 << 16;

  private VideoReader() {}

  /** Hands over each frame in turn, and returns the file's comment. */
  public static String read(Path file, Consumer<Bitmap> onFrame) {
    avutil.av_log_set_level(avutil.AV_LOG_QUIET);
    AVFormatContext container = new AVFormatContext(null);
    try (BytePointer name =
        new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8)) {
      check(avformat.avformat_open_input(container, name, null, (AVDictionary) null), file);
    }
    AVCodecContext decoder = avcodec.avcodec_alloc_context3(null);
    AVPacket packet = avcodec.av_packet_alloc();
    AVFrame frame = avutil.av_frame_alloc();
    try {
      check(avformat.avformat_find_stream_info(container, (AVDictionary) null), file);
      AVCodecParameters stream = container.streams(0).codecpar();
      check(avcodec.avcodec_parameters_to_context(decoder, stream), file);
      check(
          avcodec.avcodec_open2(
              decoder, avcodec.avcodec_find_decoder(stream.codec_id()), (AVDictionary) null),
          file);
      for (boolean more = true; more; avcodec.av_packet_unref(packet)) {
        more = avformat.av_read_frame(container, packet) >= 0;
        check(avcodec.avcodec_send_packet(decoder, more ? packet : null), file);
        while (avcodec.avcodec_receive_frame(decoder, frame) >= 0) {
          onFrame.accept(toBitmap(frame));
        }
      }
      AVDictionaryEntry comment = avutil.av_dict_get(container.metadata(), "comment", null, 0);
      return comment == null ? "" : comment.value().getString(StandardCharsets.UTF_8);
    } finally {
      avutil.av_frame_free(frame);
      avcodec.av_packet_free(packet);
      avcodec.avcodec_free_context(decoder);
      avformat.avformat_close_input(container);
    }
  }

  private static Bitmap toBitmap(AVFrame frame) {
    int width = frame.width();
    int height = frame.height();
    SwsContext scaler =
        swscale.sws_getContext(
            width,
            height,
            frame.format(),
            width,
            height,
            avutil.AV_PIX_FMT_RGBA,
            swscale.SWS_BILINEAR | swscale.SWS_ACCURATE_RND | swscale.SWS_FULL_CHR_H_INT,
            null,
            null,
            (DoublePointer) null);
    IntPointer matrix = swscale.sws_getCoefficients(frame.colorspace());
    swscale.sws_setColorspaceDetails(
        scaler,
        matrix,
        frame.color_range() == avutil.AVCOL_RANGE_JPEG ? 1 : 0,
        matrix,
        1,
        0,
        UNCHANGED,
        UNCHANGED);
    Bitmap bitmap = new Bitmap(width, height);
    try (BytePointer rgba = new BytePointer(4L * width * (height + 1) + 64);
        PointerPointer<BytePointer> planes =
            new PointerPointer<>(new BytePointer[] {rgba, null, null, null});
        IntPointer strides = new IntPointer(4 * width, 0, 0, 0)) {
      swscale.sws_scale(scaler, frame.data(), frame.linesize(), 0, height, planes, strides);
      ByteBuffer rows = rgba.asByteBuffer();
      for (int y = height - 1; y >= 0; y--) {
        rows.get(bitmap.bytes(), 4 * width * y, 4 * width);
      }
    } finally {
      swscale.sws_freeContext(scaler);
    }
    return bitmap;
  }

  private static void check(int result, Path file) {
    if (result < 0) {
      throw new MachineError("cannot decode " + file);
    }
  }
}
