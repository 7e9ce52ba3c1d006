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
import org.texelarium.scene.FrameSize;

/** Encodes frames into one video file. */
public final class VideoWriter implements FrameSink {
  /**
   * What is to be written.
   *
   * @param notes for the metadata; asked at the start and again at the end
   * @param palette a GIF's
   */
  public record Recipe(
      VideoFormat format,
      Quality quality,
      FrameSize size,
      int fps,
      Supplier<String> notes,
      Optional<Palette> palette) {
    public static Recipe mp4(FrameSize size, int fps, Supplier<String> notes) {
      return new Recipe(VideoFormat.MP4, Quality.GOOD, size, fps, notes, Optional.empty());
    }
  }

  /**
   * Good quality starts as fine, which keeps plain colours exact, and stays so until a frame takes
   * more than this.
   */
  private static final double PLAIN_BYTES_A_PIXEL = 0.05;

  private static final int PLAIN_BYTES = 2000;

  private final Recipe recipe;
  private final List<Integer> quantisers;
  private final VideoFile file;
  private final AVPacket packet;
  private final Converter converter;
  private AVCodecContext encoder;
  private int coarseness;
  private @Nullable Bitmap lastFrame;
  private @Nullable AVFrame lastConverted;

  public VideoWriter(Path path, Recipe recipe) {
    this.recipe = recipe;
    quantisers = Encoders.quantisers(recipe);
    encoder = Encoders.open(recipe, quantisers.get(0));
    file = new VideoFile(path, recipe.format(), encoder, recipe.notes().get());
    packet = avcodec.av_packet_alloc();
    converter =
        recipe
            .palette()
            .<Converter>map(palette -> new PaletteConverter(encoder, palette))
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
        file.close(recipe.notes().get());
      } finally {
        avcodec.avcodec_free_context(encoder);
      }
    }
  }

  /** No frame drains the encoder. */
  private void encode(@Nullable AVFrame frame) {
    boolean mayCoarsen = coarseness + 1 < quantisers.size();
    if (frame != null && mayCoarsen && !Encoders.safeForH264(frame, quantisers.get(coarseness))) {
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

  /** Only H.264 comes here, and it holds no frame back, so a new encoder can take over. */
  private void encodeCoarser(AVFrame frame) {
    AVCodecContext spent = encoder;
    encoder = Encoders.open(recipe, quantisers.get(++coarseness));
    avcodec.avcodec_free_context(spent);
    encode(frame);
  }

  private boolean isTooLarge(AVPacket frame) {
    return recipe.quality() == Quality.GOOD
        && coarseness == 0
        && frame.size() > PLAIN_BYTES + PLAIN_BYTES_A_PIXEL * encoder.width() * encoder.height();
  }
}
