package org.texelarium.capture;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.texelarium.math.FrameSize;

/**
 * FFmpeg's encoder for each format, set up and open. Each uses a constant quantiser, since bit-rate
 * control would smooth away the shimmer being compared.
 */
final class VideoEncoders {
  /** One macroblock. */
  private static final int SMALLEST_SIDE = 16;

  private static final int SECONDS_BETWEEN_KEY_FRAMES = 2;

  /** OpenH264 uses no more. */
  private static final int MOST_THREADS = 4;

  private static final int MOST_SLICES = 8;
  private static final int LEAST_SLICE_ROWS = 80;

  private VideoEncoders() {}

  /**
   * Finest first. H.264 has coarser ones to fall back on, for frames that are not {@link
   * #safeForH264}.
   */
  static List<Integer> quantisers(VideoWriter.Options videoOptions) {
    boolean h264 = videoOptions.format() == VideoFormat.MP4;
    return switch (videoOptions.quality()) {
      case LOSSLESS -> List.of(0);
      case FINE -> h264 ? List.of(12, 18, 24, 30, 36) : List.of(6);
      case GOOD -> h264 ? List.of(12, 22, 28, 34) : List.of(14);
      case SMALL -> h264 ? List.of(30, 36) : List.of(36);
    };
  }

  static AVCodecContext open(VideoWriter.Options videoOptions, int quantiser) {
    AVCodecContext encoder =
        switch (videoOptions.format()) {
          case MP4 -> h264(videoOptions, quantiser);
          case WEBM -> vp9(videoOptions, quantiser);
          case MKV -> ffv1(videoOptions);
          case GIF -> sized("gif", videoOptions.size()).pix_fmt(avutil.AV_PIX_FMT_PAL8);
          case PNG -> throw new IllegalArgumentException("PNG frames are not one video");
        };
    return started(encoder, videoOptions);
  }

  static AVCodecContext started(AVCodecContext encoder, VideoWriter.Options videoOptions) {
    encoder
        .time_base(avutil.av_make_q(1, videoOptions.fps()))
        .framerate(avutil.av_make_q(videoOptions.fps(), 1))
        .gop_size(SECONDS_BETWEEN_KEY_FRAMES * videoOptions.fps())
        .flags(avcodec.AV_CODEC_FLAG_GLOBAL_HEADER | avcodec.AV_CODEC_FLAG_BITEXACT);
    Ffmpeg.check(
        avcodec.avcodec_open2(encoder, encoder.codec(), (AVDictionary) null), "start the encoder");
    return encoder;
  }

  /**
   * OpenH264 writes past its buffer if a frame takes more bits than it has raw, as pure noise does.
   * A sample takes about log₂(step to its neighbour / quantiser's step) + 2 bits; this allows five.
   */
  static boolean safeForH264(AVFrame frame, int quantiser) {
    int stride = frame.linesize(0);
    int width = frame.width();
    ByteBuffer luma = frame.data(0).capacity((long) stride * frame.height()).asByteBuffer();
    int bands = slices(frame.height());
    long[] sums = new long[bands];
    long[] counts = new long[bands];
    for (int y = frame.height() - 1; y >= 0; y -= 7) {
      int sum = 0;
      for (int at = y * stride + 1; at < y * stride + width; at++) {
        sum += Math.abs((luma.get(at) & 0xff) - (luma.get(at - 1) & 0xff));
      }
      sums[y * bands / frame.height()] += sum;
      counts[y * bands / frame.height()] += width;
    }
    double limit = 9 * Math.pow(2, (quantiser - 4) / 6.0);
    // A slice's own buffer is twice its share.
    return LongStream.of(sums).sum() < limit * LongStream.of(counts).sum()
        && IntStream.range(0, bands).allMatch(band -> sums[band] < 2 * limit * counts[band]);
  }

  /** Bands of the picture that are encoded in parallel. */
  private static int slices(int height) {
    return Math.max(1, Math.min(MOST_SLICES, height / LEAST_SLICE_ROWS));
  }

  private static AVCodecContext h264(VideoWriter.Options videoOptions, int quantiser) {
    int slices = slices(videoOptions.size().height());
    // With a thread for each slice, OpenH264 would move their borders according to timing, and no
    // two runs would agree.
    int threads =
        Math.min(slices - 1, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
    AVCodecContext encoder =
        subsampled("libopenh264", videoOptions.size())
            .qmin(quantiser)
            .qmax(quantiser)
            .bit_rate(200_000_000)
            .slices(slices)
            .thread_count(Math.max(1, threads));
    Ffmpeg.option(encoder, "profile", "high");
    Ffmpeg.option(encoder, "coder", "cabac");
    // Deblocking takes an eighth of the time, and at a fine quantiser only softens the pixels being
    // compared.
    Ffmpeg.option(encoder, "loopfilter", videoOptions.quality() == VideoQuality.SMALL ? "1" : "0");
    return encoder;
  }

  private static AVCodecContext vp9(VideoWriter.Options videoOptions, int quantiser) {
    AVCodecContext encoder =
        quantiser == 0
            ? rgb("libvpx-vp9", videoOptions.size(), avutil.AV_PIX_FMT_GBRP)
            : subsampled("libvpx-vp9", videoOptions.size());
    encoder
        .qmin(quantiser)
        .qmax(quantiser)
        .bit_rate(0)
        .thread_count(Runtime.getRuntime().availableProcessors());
    Ffmpeg.option(
        encoder, quantiser == 0 ? "lossless" : "crf", String.valueOf(Math.max(1, quantiser)));
    Ffmpeg.option(encoder, "deadline", "realtime");
    Ffmpeg.option(encoder, "cpu-used", "6");
    // Frames buffered in the encoder would be lost if the process died.
    Ffmpeg.option(encoder, "lag-in-frames", "0");
    return encoder;
  }

  private static AVCodecContext ffv1(VideoWriter.Options videoOptions) {
    return rgb("ffv1", videoOptions.size(), avutil.AV_PIX_FMT_BGR0);
  }

  /**
   * As players and browsers expect it. 4:2:0 has one colour for each square of four pixels, so
   * sides must be even.
   */
  static AVCodecContext subsampled(String name, FrameSize size) {
    return sized(
            name,
            new FrameSize(
                Math.max(SMALLEST_SIDE, size.width() + size.width() % 2),
                Math.max(SMALLEST_SIDE, size.height() + size.height() % 2)))
        .pix_fmt(avutil.AV_PIX_FMT_YUV420P)
        .color_range(avutil.AVCOL_RANGE_MPEG)
        .colorspace(avutil.AVCOL_SPC_BT709)
        .color_primaries(avutil.AVCOL_PRI_BT709)
        .color_trc(avutil.AVCOL_TRC_BT709);
  }

  private static AVCodecContext rgb(String name, FrameSize size, int pixelFormat) {
    return sized(name, size)
        .pix_fmt(pixelFormat)
        .color_range(avutil.AVCOL_RANGE_JPEG)
        .colorspace(avutil.AVCOL_SPC_RGB)
        .color_primaries(avutil.AVCOL_PRI_BT709)
        .color_trc(avutil.AVCOL_TRC_IEC61966_2_1);
  }

  private static AVCodecContext sized(String name, FrameSize size) {
    return Ffmpeg.encoder(name).width(size.width()).height(size.height());
  }
}
