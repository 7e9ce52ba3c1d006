package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.bytedeco.ffmpeg.global.avutil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.Video;

class RecordCommandTest {
  private static final int[] BARS = {
    0xffffff, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, 0x000000, 0xbf4020,
    0x808080
  };

  @TempDir Path folder;

  @Test
  void colourBarsComeBackFromH264Within3() {
    Path bars =
        Fixtures.png(
            folder.resolve("bars.png"),
            Fixtures.image(320, 64, (x, y) -> BARS[y < 32 ? x / 32 : 9 - x / 32]));
    Path output = folder.resolve((OS.WINDOWS.isCurrentOs() ? "" : "http:") + "é 100%.mp4");
    Run run =
        Run.line("record --view flat --size 320x64 --seconds 0.5 --fps 24 -o", output, bars)
            .succeeded();
    Video video = Video.read(output);
    assertThat(video.codec()).isEqualTo("h264");
    assertThat(video.pixelFormat()).isEqualTo(avutil.AV_PIX_FMT_YUV420P);
    assertThat(video.colourTags())
        .containsExactly(
            avutil.AVCOL_SPC_BT709,
            avutil.AVCOL_PRI_BT709,
            avutil.AVCOL_TRC_BT709,
            avutil.AVCOL_RANGE_MPEG);
    assertThat(video.frames()).hasSize(12);
    assertThat(video.seconds()).isCloseTo(0.5, within(0.001));
    for (Bitmap frame : video.frames()) {
      for (int bar = 0; bar < BARS.length; bar++) {
        assertThat(Pixels.distance(frame.argb(32 * bar + 16, 16), BARS[bar]))
            .as("bar %d", bar)
            .isLessThanOrEqualTo(3);
      }
    }
    // The test's clock moves a second a frame.
    assertThat(run.err())
        .contains("[############------------]  50%  6/12 frames  0:06 left")
        .endsWith("12/12 frames  0:00 left" + System.lineSeparator());
  }

  @ParameterizedTest
  @CsvSource({"65x37, 66, 38", "3x1, 16, 16"})
  void oddSizesArePadded(String size, int width, int height) {
    Path red = Fixtures.png(folder.resolve("red.png"), Fixtures.image(1, 1, (x, y) -> 0xc02010));
    Run.line("record --view flat --seconds 0.1 --size", size, "-o", folder.resolve("a.mp4"), red)
        .succeeded();
    // Every pixel, padding included, within the encoder's noise; black padding would be off by 192.
    assertThat(
            Pixels.worst(
                Video.read(folder.resolve("a.mp4")).frames().get(0),
                Fixtures.image(width, height, (x, y) -> 0xc02010)))
        .isLessThanOrEqualTo(5);
  }

  @Test
  void framesFollowThePathAndARangeIsPartOfTheWholeRun() {
    String record =
        "record filtering --compare filter.min=nearest,trilinear --size 96x54 --fps 2 --seconds 2";
    Run.line(record + " -o", folder.resolve("all/%03d.png")).succeeded();
    Run.line(record + " --frames 2..3 -o", folder.resolve("part/%03d.png")).succeeded();
    Run.line("render shimmer --size 96x54 --time 1.5 -o", folder.resolve("still.png")).succeeded();
    assertThat(folder.resolve("all").toFile().list()).hasSize(4);
    assertThat(folder.resolve("part").toFile().list())
        .containsExactlyInAnyOrder("002.png", "003.png");
    assertThat(folder.resolve("all/003.png"))
        .hasSameBinaryContentAs(folder.resolve("part/003.png"))
        .hasSameBinaryContentAs(folder.resolve("still.png"));
    assertThat(
            Pixels.shareDiffering(
                Fixtures.readPng(folder.resolve("all/000.png")),
                Fixtures.readPng(folder.resolve("all/003.png")),
                16))
        .isGreaterThan(0.2);
  }

  @Test
  void theSameCommandGivesTheSameVideo() {
    for (String name : List.of("a.mp4", "b.mp4")) {
      Run.line("record shimmer --size 160x90 --seconds 0.3 -o", folder.resolve(name)).succeeded();
    }
    assertThat(folder.resolve("a.mp4")).hasSameBinaryContentAs(folder.resolve("b.mp4"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a.mp5 | --fps 1 | did you mean '.mp4'",
        "a.png | --fps 1 | need a place for their number",
        "a.mp4 | --fps 0 | --fps: 0 is out of range",
        "a.mp4 | --frames 5..999 | not within this video's 0..239",
        "a.mp4 | --size 8000x8000 | too large for H.264",
        "a.mp4 | --quality lossless | these can: .webm, .mkv, .png",
        "a.gif | --fps 60 | it takes 1 to 50",
        "a.mp4 | --magnify 1 | magnify: 1 is out of range"
      })
  void aMistakeLeavesNoFile(String name, String options, String message) {
    Run run = Run.line("record filtering " + options + " -o", folder.resolve(name));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }
}
