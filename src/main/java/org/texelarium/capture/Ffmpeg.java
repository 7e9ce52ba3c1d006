package org.texelarium.capture;

import java.nio.charset.StandardCharsets;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.Pointer;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;

/** The conventions of the bundled FFmpeg libraries. */
final class Ffmpeg {
  private Ffmpeg() {}

  /** A new context for the named encoder. The first call loads the libraries and silences them. */
  static AVCodecContext encoder(String name) {
    try {
      avutil.av_log_set_level(avutil.AV_LOG_QUIET);
      AVCodec codec = avcodec.avcodec_find_encoder_by_name(name);
      if (codec == null) {
        throw new MachineError("the bundled FFmpeg has no " + name + " encoder on this platform");
      }
      return avcodec.avcodec_alloc_context3(codec);
    } catch (LinkageError missing) {
      throw new MachineError(
          "the bundled FFmpeg cannot be loaded: " + Failures.message(missing), missing);
    }
  }

  static void option(Pointer owner, String name, String value) {
    check(
        avutil.av_opt_set(owner, name, value, avutil.AV_OPT_SEARCH_CHILDREN),
        "set the option " + name);
  }

  /** A frame with memory for the encoder's size and pixel format. */
  static AVFrame frameFor(AVCodecContext encoder) {
    AVFrame frame =
        avutil
            .av_frame_alloc()
            .format(encoder.pix_fmt())
            .width(encoder.width())
            .height(encoder.height());
    check(avutil.av_frame_get_buffer(frame, 0), "allocate a frame");
    return frame;
  }

  /** Throws if a call returned an error code; {@code action} completes "cannot ...". */
  static void check(int result, String action) {
    if (result < 0) {
      byte[] text = new byte[256];
      avutil.av_strerror(result, text, text.length);
      throw new MachineError(
          "cannot " + action + ": " + new String(text, StandardCharsets.UTF_8).trim());
    }
  }
}
