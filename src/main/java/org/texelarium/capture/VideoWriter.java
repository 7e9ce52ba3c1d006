package org.texelarium.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Palette;
import org.texelarium.math.FrameSize;

/** Encodes frames into one video file. */
public final class VideoWriter implements FrameSink {
  /**
   * What is to be written.
   *
   * @param comments for the metadata; asked at the start and again at the end
   * @param palette a GIF's
   */
  public record Options(
      VideoFormat format,
      VideoQuality quality,
      FrameSize size,
      int fps,
      Supplier<String> comments,
      Optional<Palette> palette) {
    public static Options mp4(FrameSize size, int fps, Supplier<String> comments) {
      return new Options(VideoFormat.MP4, VideoQuality.GOOD, size, fps, comments, Optional.empty());
    }
  }

  /**
   * Quality "good" starts as "fine", which keeps plain colours exact, until a frame takes more than
   * this.
   */
  private static final double PLAIN_BYTES_A_PIXEL = 0.05;

  private static final int PLAIN_BYTES = 2000;

  private final Options videoOptions;
  private final List<Integer> quantisers;
  private final VideoFile file;
  private final AVPacket packet;
  private final FrameConverter converter;
  private AVCodecContext encoder;
  private int coarseness;
  private @Nullable Bitmap lastFrame;
  private @Nullable AVFrame lastConverted;

  public VideoWriter(Path path, Options videoOptions) {
    this(path, videoOptions, List.of());
  }

  /** For H.264: with the first of these encoders that works, or else with the software one. */
  VideoWriter(Path path, Options videoOptions, List<HardwareEncoder> candidates) {
    this.videoOptions = videoOptions;
    Optional<AVCodecContext> hardware = HardwareEncoder.openFirst(candidates, videoOptions);
    quantisers = hardware.isPresent() ? List.of() : VideoEncoders.quantisers(videoOptions);
    encoder =
        hardware.isPresent() ? hardware.get() : VideoEncoders.open(videoOptions, quantisers.get(0));
    file = new VideoFile(path, videoOptions.format(), encoder, videoOptions.comments().get());
    packet = avcodec.av_packet_alloc();
    converter =
        videoOptions
            .palette()
            .<FrameConverter>map(palette -> new PaletteConverter(encoder, palette))
            .orElseGet(
                () ->
                    encoder.pix_fmt() == avutil.AV_PIX_FMT_YUV420P
                        ? new YuvConverter(encoder)
                        : new RgbConverter(encoder));
  }

  public static Palette paletteFor(Stream<Bitmap> samples) {
    return Palette.of(samples, PaletteConverter.COLOURS);
  }

  @Override
  public void write(Bitmap frame, long number) {

    if (lastConverted == null || !frame.equals(lastFrame)) {
      lastConverted = converter.convert(frame);
      lastFrame = frame;
    }
    encode(lastConverted.pts(number));
  }

  @Override
  public void finish() {
    try {
      encode(null);
    } finally {
      avcodec.av_packet_free(packet);
      converter.close();
      try {
        file.close(videoOptions.comments().get());
      } finally {
        avcodec.avcodec_free_context(encoder);
      }
    }
  }

  /** A null frame flushes the encoder. */
  private void encode(@Nullable AVFrame frame) {
    boolean mayCoarsen = coarseness + 1 < quantisers.size();
    if (frame != null
        && mayCoarsen
        && !VideoEncoders.safeForH264(frame, quantisers.get(coarseness))) {
      encodeCoarser(frame);
      return;
    }
    int result = avcodec.avcodec_send_frame(encoder, frame);
    result = result < 0 ? result : avcodec.avcodec_receive_packet(encoder, packet);
    if (frame != null && mayCoarsen && (result < 0 || isTooLarge(packet))) {
      encodeCoarser(frame);
      return;
    }
    for (;
        result != avutil.AVERROR_EAGAIN() && result != avutil.AVERROR_EOF;
        result = avcodec.avcodec_receive_packet(encoder, packet)) {
      Ffmpeg.check(result, "encode a frame");
      file.write(packet);
    }
  }

  /** Only used for H.264, which buffers no frames, so a new encoder can take over. */
  private void encodeCoarser(AVFrame frame) {
    AVCodecContext spent = encoder;
    encoder = VideoEncoders.open(videoOptions, quantisers.get(++coarseness));
    avcodec.avcodec_free_context(spent);
    encode(frame);
  }

  private boolean isTooLarge(AVPacket frame) {
    return videoOptions.quality() == VideoQuality.GOOD
        && coarseness == 0
        && frame.size() > PLAIN_BYTES + PLAIN_BYTES_A_PIXEL * encoder.width() * encoder.height();
  }
}
