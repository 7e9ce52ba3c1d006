package org.texelarium.capture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avcodec;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.util.MachineError;

/**
 * An H.264 encoder of the graphics hardware, which leaves the processor to the window while it is
 * recorded. The commands never use one, since its output differs from machine to machine.
 *
 * @param name FFmpeg's
 */
record HardwareEncoder(String name, Map<String, String> options) {
  /** Those that take their frames from ordinary memory, in the order of trying. */
  static final List<HardwareEncoder> ALL =
      List.of(
          new HardwareEncoder("h264_videotoolbox", Map.of("realtime", "1")),
          new HardwareEncoder("h264_nvenc", Map.of("rc", "constqp", "qp", "20", "delay", "0")),
          new HardwareEncoder("h264_amf", Map.of("rc", "cqp", "qp_i", "20", "qp_p", "20")));

  /** For an encoder that has no constant quantiser: about what the software encoder spends. */
  private static final double BITS_A_PIXEL = 0.5;

  /**
   * The first of these that encodes a trial frame, opened afresh. FFmpeg lists an encoder whether
   * or not the machine has its hardware.
   */
  static Optional<AVCodecContext> openFirst(
      List<HardwareEncoder> candidates, VideoWriter.Options videoOptions) {
    for (HardwareEncoder candidate : candidates) {
      try {
        candidate.tryOut(videoOptions);
        return Optional.of(candidate.open(videoOptions));
      } catch (MachineError unusable) {
        // The next is tried, and in the end the software encoder.
      }
    }
    return Optional.empty();
  }

  private void tryOut(VideoWriter.Options videoOptions) {
    AVCodecContext encoder = open(videoOptions);
    AVPacket packet = avcodec.av_packet_alloc();
    FrameConverter converter = new YuvConverter(encoder);
    try {
      Bitmap blank = new Bitmap(videoOptions.size().width(), videoOptions.size().height());
      Ffmpeg.check(
          avcodec.avcodec_send_frame(encoder, converter.convert(blank).pts(0)), "encode a frame");
      Ffmpeg.check(avcodec.avcodec_send_frame(encoder, null), "flush the encoder");
      Ffmpeg.check(avcodec.avcodec_receive_packet(encoder, packet), "encode a frame");
    } finally {
      converter.close();
      avcodec.av_packet_free(packet);
      avcodec.avcodec_free_context(encoder);
    }
  }

  private AVCodecContext open(VideoWriter.Options videoOptions) {
    FrameSize size = videoOptions.size();
    AVCodecContext encoder = VideoEncoders.subsampled(name, size);
    try {
      encoder
          .max_b_frames(0)
          .bit_rate((long) (BITS_A_PIXEL * size.width() * size.height() * videoOptions.fps()));
      options.forEach((key, value) -> Ffmpeg.option(encoder, key, value));
      return VideoEncoders.started(encoder, videoOptions);
    } catch (MachineError refused) {
      avcodec.avcodec_free_context(encoder);
      throw refused;
    }
  }
}
