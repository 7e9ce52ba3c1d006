package org.texelarium.capture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;

/**
 * Writes an encoder's packets so that the file is always playable. They go in short fragments, and
 * if a write fails, the file is truncated to the last complete one.
 */
final class VideoFile {
  private static final int FRAGMENT_MILLISECONDS = 500;

  /** Upper bounds on the index's size per frame, and on the rest of it. */
  private static final int INDEX_BYTES_A_FRAME = 48;

  private static final int INDEX_BYTES = 4096;

  private final Path file;
  private final VideoFormat format;
  private final AVRational tick;
  private final AVFormatContext container = new AVFormatContext(null);
  private final AVStream stream;
  private long wholeBytes;
  private long packets;
  private boolean failed;

  VideoFile(Path file, VideoFormat format, AVCodecContext encoder, String comments) {
    this.file = file;
    this.format = format;
    this.tick = avutil.av_make_q(encoder.time_base().num(), encoder.time_base().den());
    Ffmpeg.check(
        avformat.avformat_alloc_output_context2(
            container, null, format == VideoFormat.MKV ? "matroska" : format.extension(), null),
        "start the video");
    container.flags(container.flags() | AVFormatContext.AVFMT_FLAG_BITEXACT).flush_packets(1);
    stream =
        avformat
            .avformat_new_stream(container, null)
            .time_base(tick)
            .avg_frame_rate(encoder.framerate());
    Ffmpeg.check(
        avcodec.avcodec_parameters_from_context(stream.codecpar(), encoder), "describe the video");
    if (format == VideoFormat.MP4) {
      // Finishing turns the fragments into a plain MP4.
      Ffmpeg.option(container, "movflags", "hybrid_fragmented+frag_keyframe+write_colr");
      Ffmpeg.option(container, "frag_duration", String.valueOf(1000 * FRAGMENT_MILLISECONDS));
    } else if (format != VideoFormat.GIF) {
      Ffmpeg.option(container, "cluster_time_limit", String.valueOf(FRAGMENT_MILLISECONDS));
    }
    note(comments);
    AVIOContext output = new AVIOContext(null);
    // The prefix keeps FFmpeg from reading a name such as "http:clip.mp4" as an address.
    try (BytePointer name =
        new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8)) {
      check(avformat.avio_open(output, name, avformat.AVIO_FLAG_WRITE));
    }
    container.pb(output);
    check(avformat.avformat_write_header(container, (AVDictionary) null));
  }

  /** The packet's timestamps are in frames. */
  void write(AVPacket packet) {
    avcodec.av_packet_rescale_ts(packet.duration(1), tick, stream.time_base());
    check(avformat.av_write_frame(container, packet));
    packets++;
  }

  /** Only an MP4 and a GIF store notes that have changed since the start. */
  void close(String comments) {
    try {
      if (!failed) {
        check(avformat.av_write_frame(container, null));
        // An MP4 hides its fragments before it writes its index, so that must not fail.
        edit(
            channel -> {
              long end = channel.size();
              ByteBuffer room =
                  ByteBuffer.allocate(
                      Math.toIntExact(
                          INDEX_BYTES + 4L * comments.length() + INDEX_BYTES_A_FRAME * packets));
              while (room.hasRemaining()) {
                channel.write(room, end + room.position());
              }
              channel.truncate(end);
            });
        note(comments);
        check(avformat.av_write_trailer(container));
        if (format == VideoFormat.GIF) {
          edit(
              channel ->
                  channel.write(
                      ByteBuffer.wrap(FileComments.endOfGif(comments)), channel.size() - 1));
        }
      }
    } finally {
      avformat.avio_close(container.pb());
      avformat.avformat_free_context(container);
      if (failed) {
        edit(channel -> channel.truncate(wholeBytes));
      }
    }
  }

  private interface Edit {
    void apply(FileChannel channel) throws IOException;
  }

  private void edit(Edit edit) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      edit.apply(channel);
    } catch (IOException failure) {
      failed = true;
      throw new MachineError("cannot write " + file + ": " + Failures.reason(failure), failure);
    }
  }

  private void note(String comments) {
    AVDictionary tags = Objects.requireNonNullElse(container.metadata(), new AVDictionary(null));
    try (BytePointer key = new BytePointer("comment");
        BytePointer value = new BytePointer(comments, StandardCharsets.UTF_8)) {
      avutil.av_dict_set(tags, key, value, 0);
    }
    container.metadata(tags);
  }

  private void check(int result) {
    int worst = container.pb() == null ? result : Math.min(result, container.pb().error());
    failed = worst < 0;
    Ffmpeg.check(worst, "write " + file);
    wholeBytes = container.pb() == null ? 0 : container.pb().pos();
  }
}
