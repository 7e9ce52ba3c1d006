package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.drew.imaging.ImageMetadataReader;
import com.drew.lang.KeyValuePair;
import com.drew.metadata.gif.GifCommentDirectory;
import com.drew.metadata.png.PngDirectory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.capture.VideoReader;
import org.texelarium.image.Bitmap;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.metrics.SignalMetrics;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;

class VideoFormatsTest {
  private static final String RECORD = "record shimmer --size 193x109 --seconds 0.3 --no-labels";

  @TempDir static Path folder;
  private static List<Bitmap> drawn;

  @BeforeAll
  static void drawFrames() {
    Run.line(RECORD + " -o", folder.resolve("%d.png")).succeeded();
    drawn =
        IntStream.range(0, 9)
            .mapToObj(frame -> Fixtures.readPng(folder.resolve(frame + ".png")))
            .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mkv", "webm"})
  void aLosslessRangeHoldsExactlyTheFramesOfTheWholeRun(String extension) {
    List<Bitmap> frames = record(extension, " --quality lossless --frames 3..8");

    assertThat(frames).hasSize(6);
    IntStream.range(0, 6)
        .forEach(
            frame -> assertThat(Pixels.worst(frames.get(frame), drawn.get(3 + frame))).isZero());
  }

  /** The left half is nearest and the right trilinear; the floor is in the lower half. */
  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm", "gif"})
  void shimmerSurvivesTheDefaultQuality(String extension) {
    List<Bitmap> frames = record(extension, "");

    assertThat(frames).hasSize(9);
    assertThat(change(drawn, 0)).isGreaterThan(1.5 * change(drawn, 97));
    assertThat(change(frames, 0)).isCloseTo(change(drawn, 0), withinPercentage(15));
    assertThat(change(frames, 97)).isCloseTo(change(drawn, 97), withinPercentage(15));
    assertThat(
            SignalMetrics.psnr(
                drawn.get(8), frames.get(8).crop(0, frames.get(8).height() - 109, 193, 109)))
        .isGreaterThan(extension.equals("gif") ? 35 : 29);
  }

  @Test
  void everyRangeOfAGifHasTheSamePalette() {
    assertThat(Pixels.worst(record("gif", " --frames 7..8").get(1), record("gif", "").get(8)))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm", "mkv", "gif", "png", "exr"})
  void theMetadataIsATakeThatDrawsThePictureAgain(String extension) throws Exception {
    Path take = MeasureCommandTest.awkwardTake(folder);
    Path file = folder.resolve("noted." + extension);
    String options = " --size 120x60 --set exposure=-1 --layout side --magnify 4 --camera=0,3,2 -o";
    boolean still = extension.equals("png") || extension.equals("exr");
    Run.line((still ? "render" : "record --seconds 0.1") + options, file, take).succeeded();
    Run.line("render" + options, folder.resolve("first.png"), take).succeeded();
    Run.line(
            "render -o",
            folder.resolve("again.png"),
            Fixtures.write(folder.resolve("comments.toml"), comments(file, extension)))
        .succeeded();

    assertThat(
            Pixels.worst(
                Fixtures.readPng(folder.resolve("again.png")),
                Fixtures.readPng(folder.resolve("first.png"))))
        .isZero();
  }

  @Test
  void theMetadataNamesNoFolder() throws Exception {
    Path image = Fixtures.png(folder.resolve("private/a.png"), Fixtures.noise(4, 4, 1));
    Run.of(
            "render",
            image,
            "--size",
            "8x8",
            "--set",
            "material=" + image,
            "-o",
            folder.resolve("b.png"))
        .succeeded();

    assertThat(comments(folder.resolve("b.png"), "png"))
        .contains("scene = \"./a.png\"")
        .doesNotContain("private");
  }

  private static String comments(Path file, String extension) throws Exception {
    return switch (extension) {
      case "png" -> {
        @SuppressWarnings("unchecked")
        List<KeyValuePair> texts =
            (List<KeyValuePair>)
                ImageMetadataReader.readMetadata(file.toFile())
                    .getDirectoriesOfType(PngDirectory.class)
                    .stream()
                    .map(chunk -> chunk.getObject(PngDirectory.TAG_TEXTUAL_DATA))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
        yield new String(texts.get(0).getValue().getBytes(), StandardCharsets.UTF_8);
      }
      case "gif" ->
          new String(
              ImageMetadataReader.readMetadata(file.toFile())
                  .getFirstDirectoryOfType(GifCommentDirectory.class)
                  .getStringValue(GifCommentDirectory.TAG_COMMENT)
                  .getBytes(),
              StandardCharsets.UTF_8);
      case "exr" -> {
        assertThat(SceneReader.image(file.toString()).width()).isEqualTo(120);
        ByteBuffer exr = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        yield new String(exr.array(), 28, exr.getInt(24), StandardCharsets.UTF_8);
      }
      default -> VideoReader.read(file, frame -> {});
    };
  }

  private static List<Bitmap> record(String extension, String options) {
    Path file = folder.resolve("video." + extension);
    Run.line(RECORD + options + " -o", file).succeeded();
    List<Bitmap> frames = new ArrayList<>();
    VideoReader.read(file, frames::add);
    return frames;
  }

  /** The mean change from frame to frame of 96 columns of the floor. */
  private static double change(List<Bitmap> frames, int left) {
    Function<Integer, Bitmap> floor =
        frame -> frames.get(frame).crop(left, frames.get(frame).height() - 109, 96, 50);
    Bitmap still = floor.apply(0);
    return IntStream.range(1, frames.size())
        .mapToDouble(
            frame ->
                SignalMetrics.flicker(still, still, floor.apply(frame - 1), floor.apply(frame)))
        .average()
        .orElseThrow();
  }
}
