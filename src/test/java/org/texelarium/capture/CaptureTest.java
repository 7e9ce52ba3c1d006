package org.texelarium.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.metrics.SignalMetrics;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.Video;
import org.texelarium.util.MachineError;

class CaptureTest {
  private static final FrameSize SIZE = new FrameSize(32, 32);

  @TempDir Path folder;

  @Test
  void aSlowMachineStillRecordsAtTrueSpeed() {
    Path file = folder.resolve("slow.mp4");
    LiveRecording recording = new LiveRecording(file, SIZE, 100, () -> "");
    recording.offer(taker -> taker.accept(grey(40)), 100.01);
    recording.offer(taker -> taker.accept(grey(120)), 101.5);
    recording.offer(taker -> taker.accept(grey(200)), 102);
    assertThat(file).doesNotExist();
    assertThat(folder.resolve("slow.partial.mp4")).exists();
    Video video = Video.read(recording.stop(103).join());
    assertThat(video.seconds()).isCloseTo(3, within(0.02));
    Map.of(0.0, 40, 1.45, 40, 1.55, 120, 1.95, 120, 2.05, 200, 2.99, 200)
        .forEach(
            (time, level) ->
                assertThat(Pixels.worst(video.at(time), grey(level)))
                    .as("at %s s", time)
                    .isLessThanOrEqualTo(2));
    assertThat(folder.resolve("slow.partial.mp4")).doesNotExist();
  }

  @Test
  void aFastMachineReadsBackOnlyTheFramesTheVideoNeeds() {
    LiveRecording recording = new LiveRecording(folder.resolve("fast.mp4"), SIZE, 0, () -> "");
    AtomicInteger reads = new AtomicInteger();
    for (int frame = 0; frame < 24; frame++) {
      recording.offer(taker -> taker.accept(grey(reads.incrementAndGet())), frame / 240.0);
    }
    assertThat(Video.read(recording.stop(0.1).join()).frames()).hasSize(3);
    assertThat(reads).hasValue(3);
  }

  @Test
  void anEncodersFailureReachesTheCallerAndTheSinkIsFinished() {
    AtomicBoolean finished = new AtomicBoolean();
    EncoderThread encoder =
        new EncoderThread(
            () ->
                new FrameSink() {
                  @Override
                  public void write(Bitmap frame, long number) {
                    throw new MachineError("the disk is full");
                  }

                  @Override
                  public void finish() {
                    finished.set(true);
                  }
                });
    assertThatThrownBy(
            () -> IntStream.range(0, 100).forEach(number -> encoder.submit(grey(0), number)))
        .hasMessage("the disk is full");
    assertThat(finished).isTrue();
  }

  @Test
  void capturesNeverShareANameAndNeverLeaveTheirFolder() {
    LocalDateTime noon = LocalDateTime.of(2030, 1, 2, 12, 0);
    Fixtures.write(folder.resolve("é-b-2030-01-02-120000.png"), "earlier");
    CaptureFolder captures = new CaptureFolder(folder);
    CaptureFolder otherWindow = new CaptureFolder(folder);
    assertThat(
            List.of(captures.next("../é%b", noon, "png"), otherWindow.next("../é%b", noon, "png")))
        .containsExactly(
            folder.resolve("é-b-2030-01-02-120000-2.png"),
            folder.resolve("é-b-2030-01-02-120000-3.png"));
  }

  @ParameterizedTest
  @EnumSource(names = {"FINE", "GOOD"})
  void pureNoiseAfterAPlainStartIsEncodedToo(VideoQuality quality) {
    Random random = new Random(1);
    Bitmap noise = Fixtures.image(640, 368, (x, y) -> (random.nextInt(1 << 24) & 0x010101) * 255);
    Bitmap plain = Fixtures.image(640, 368, (x, y) -> 0x405060);
    Path file = folder.resolve("noise.mp4");
    VideoWriter writer =
        new VideoWriter(
            file,
            new VideoWriter.Options(
                VideoFormat.MP4, quality, new FrameSize(640, 368), 30, () -> "", Optional.empty()));
    List<Bitmap> frames = List.of(plain, plain, noise, plain);
    IntStream.range(0, 4).forEach(number -> writer.write(frames.get(number), number));
    writer.finish();
    List<Bitmap> decoded = Video.read(file).frames();

    assertThat(decoded).hasSize(4);
    assertThat(Pixels.worst(decoded.get(1), plain)).isLessThanOrEqualTo(2);
    assertThat(SignalMetrics.flicker(noise, noise, noise, decoded.get(2))).isLessThan(0.08);
    assertThat(SignalMetrics.psnr(plain, decoded.get(3))).isGreaterThan(35);
  }

  /** The codes of the full colour bars, as ITU-R BT.709's formulas give them. */
  @ParameterizedTest
  @CsvSource({
    "ffffff,235,128,128",
    "000000,16,128,128",
    "ff0000,63,102,240",
    "00ff00,173,42,26",
    "0000ff,32,240,118",
    "ffff00,219,16,138"
  })
  void coloursGetTheirStandardCodesUpToThePaddedEdge(String colour, int y, int u, int v) {
    AVCodecContext encoder =
        VideoEncoders.open(VideoWriter.Options.mp4(new FrameSize(17, 19), 30, () -> ""), 12);
    try (FrameConverter converter = new YuvConverter(encoder)) {
      AVFrame frame =
          converter.convert(Fixtures.image(17, 19, (column, row) -> Integer.parseInt(colour, 16)));

      assertThat(
              List.of(
                  frame.data(0).get(19L * frame.linesize(0) + 17) & 0xff,
                  frame.data(1).get(9L * frame.linesize(1) + 8) & 0xff,
                  frame.data(2).get(0) & 0xff))
          .containsExactly(y, u, v);
    } finally {
      avcodec.avcodec_free_context(encoder);
    }
  }

  /** The slices of a frame are encoded on several threads, each into a buffer of its own. */
  @ParameterizedTest
  @CsvSource({"16,2000", "2000,162", "162,242", "642,722"})
  void aBandOfNoiseGivesTheSameFileEachTime(int width, int height) throws IOException {
    Random random = new Random(2);
    List<Bitmap> frames =
        Stream.generate(
                () ->
                    Fixtures.image(
                        width,
                        height,
                        (x, y) ->
                            y < height / 7 ? (random.nextInt(1 << 24) & 0x010101) * 255 : 0x405060))
            .limit(6)
            .toList();
    List<Path> files = List.of(folder.resolve("first.mp4"), folder.resolve("second.mp4"));
    for (Path file : files) {
      VideoWriter writer =
          new VideoWriter(
              file,
              new VideoWriter.Options(
                  VideoFormat.MP4,
                  VideoQuality.FINE,
                  new FrameSize(width, height),
                  30,
                  () -> "",
                  Optional.empty()));
      IntStream.range(0, frames.size()).forEach(number -> writer.write(frames.get(number), number));
      writer.finish();
    }
    List<Bitmap> decoded = Video.read(files.get(0)).frames();

    assertThat(Files.mismatch(files.get(0), files.get(1))).isEqualTo(-1);
    assertThat(decoded).hasSize(6);
    assertThat(SignalMetrics.flicker(frames.get(5), frames.get(5), frames.get(5), decoded.get(5)))
        .isLessThan(0.02);
  }

  @Test
  void onlyTheNumbersPlaceInAPatternIsFilledIn() {
    assertThat(new PngSequence(Path.of("50%d/100%s-%03d.png"), number -> "").file(7))
        .isEqualTo(Path.of("50%d/100%s-007.png"));
  }

  /** One large frame's packet over and over, since encoding so much would take minutes. */
  @Test
  @EnabledIfSystemProperty(named = "large.files", matches = ".*", disabledReason = "it writes 9 GB")
  void filesPast4GigabytesAreWhole() {
    for (VideoFormat format : List.of(VideoFormat.MP4, VideoFormat.WEBM)) {
      Path file = folder.resolve("large." + format.extension());
      VideoWriter.Options videoOptions =
          new VideoWriter.Options(
              format, VideoQuality.FINE, FrameSize.DEFAULT, 30, () -> "", Optional.empty());
      // OpenH264 refuses pure noise at a fine step; a writer falls back on the coarser ones too.
      AVCodecContext encoder =
          VideoEncoders.open(videoOptions, Collections.max(VideoEncoders.quantisers(videoOptions)));
      AVPacket packet = avcodec.av_packet_alloc();
      try (FrameConverter converter = new YuvConverter(encoder)) {
        avcodec.avcodec_send_frame(encoder, converter.convert(Fixtures.noise(1280, 720, 1)).pts(0));
        avcodec.avcodec_send_frame(encoder, null);
        assertThat(avcodec.avcodec_receive_packet(encoder, packet)).isZero();
      }
      long count = (1L << 32) / packet.size() + 90;
      VideoFile video = new VideoFile(file, format, encoder, "");
      LongStream.range(0, count).forEach(number -> video.write(packet.pts(number).dts(number)));
      video.close("");

      assertThat(file.toFile().length()).isGreaterThan(1L << 32);
      AVFormatContext container = new AVFormatContext(null);
      assertThat(
              avformat.avformat_open_input(container, file.toString(), null, (AVDictionary) null))
          .isZero();
      AVPacket read = avcodec.av_packet_alloc();
      long frames = 0;
      for (;
          avformat.av_read_frame(container, read) >= 0;
          avcodec.av_packet_unref(read), frames++) {
        assertThat(read.data().getLong(read.size() - 16L))
            .isEqualTo(packet.data().getLong(packet.size() - 16L));
      }
      assertThat(frames).isEqualTo(count);
      avformat.avformat_close_input(container);
    }
  }

  private static Bitmap grey(int level) {
    return Fixtures.image(SIZE.width(), SIZE.height(), (x, y) -> level * 0x010101);
  }
}
