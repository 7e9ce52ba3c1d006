package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;
import org.texelarium.testing.Video;

/** What only a process of its own shows: its console, its environment and its signals. */
@EnabledOnOs(
    value = OS.LINUX,
    disabledReason = "elsewhere no variable takes the display or the driver away")
class ProcessTest {
  @TempDir Path folder;

  @Test
  void twoProcessesDrawTheSamePixelsInSilence() {
    for (String name : List.of("a.png", "b.png")) {
      try (Launched render =
          Launched.java(folder, Map.of(), "render", "shimmer", "--size", "320x180", "-o", name)) {
        assertThat(render.status()).isZero();
        assertThat(render.err()).isEmpty();
      }
    }
    assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "no-such-display"})
  void withoutADisplayTheWindowOffersACommandThatWorks(String display) {
    try (Launched window = Launched.java(folder, Map.of("DISPLAY", display), "--size", "64x36")) {
      assertThat(window.status()).isEqualTo(1);
      assertThat(window.err()).hasLineCount(2).contains("no display");
      String offered =
          window
              .err()
              .lines()
              .toList()
              .get(1)
              .strip()
              .replace("./texelarium ", "")
              .replace(" out.mp4", "");
      Run.line(offered, folder.resolve("out.mp4"), "--seconds", "0.1").succeeded();
    }
  }

  @Test
  void withoutOpenGlItNamesWhatToInstall() {
    try (Launched render =
        Launched.java(
            folder,
            Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "none.json"),
            "render",
            "filtering",
            "-o",
            "a.png")) {
      assertThat(render.status()).isEqualTo(1);
      assertThat(render.err())
          .hasLineCount(2)
          .contains("OpenGL 3.3 is not available", "libgl1-mesa-dri");
    }
  }

  @Test
  void anInterruptedRecordingPlaysAndSparesTheEarlierVideo() {
    Path earlier = Fixtures.write(folder.resolve("a.mp4"), "earlier");
    Path partial = folder.resolve("a.partial.mp4");
    try (Launched record =
        Launched.java(
            folder,
            Map.of(),
            "record",
            "filtering",
            "--size",
            "64x36",
            "--seconds",
            "300",
            "-o",
            "a.mp4")) {
      // The file has a header before it has a frame, and one without frames is discarded.
      Pattern someDrawn = Pattern.compile("\\d{2,}/\\d+ frames");
      Launched.await(
          "frames", () -> partial.toFile().length() > 0 && someDrawn.matcher(record.err()).find());
      record.process().destroy();
      assertThat(record.status()).isEqualTo(143);
      assertThat(record.out().strip()).isEqualTo("a.partial.mp4");
    }
    assertThat(Video.read(partial).frames()).isNotEmpty();
    assertThat(earlier).hasContent("earlier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm"})
  void aKilledRecordingHoldsAllButTheLastTwoSeconds(String extension) {
    Pattern drawn = Pattern.compile("(\\d+)/1500 frames");
    try (Launched record =
        Launched.java(
            folder,
            Map.of(),
            "record",
            "chart",
            "--size",
            "64x36",
            "--seconds",
            "50",
            "-o",
            "a." + extension)) {
      Launched.await("frames", () -> drawn.matcher(record.err()).find());
      record.process().destroyForcibly();
      assertThat(record.status()).isEqualTo(137);
      int reported =
          drawn
              .matcher(record.err())
              .results()
              .mapToInt(match -> Integer.parseInt(match.group(1)))
              .max()
              .orElseThrow();

      assertThat(Video.read(folder.resolve("a.partial." + extension)).frames())
          .hasSizeGreaterThan(reported - 60);
    }
  }

  /** A limit on the size of files fails a write as a full disk does. */
  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm"})
  void aWriteThatFailsStopsWithItsCauseAndKeepsWhatWasWritten(String extension) {
    Path earlier = Fixtures.write(folder.resolve("a." + extension), "earlier");
    // The native libraries are unpacked before there is a limit.
    Run.line("record chart --size 16x16 --seconds 0.1 -o", folder.resolve("warm." + extension))
        .succeeded();
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f 1000; exec \"$@\"", "sh"));
    command.addAll(Main.program());
    command.addAll(
        List.of(
            "record",
            "shimmer",
            "--size",
            "192x108",
            "--seconds",
            "600",
            "--path",
            "avenue",
            "-o",
            earlier.toString()));
    try (Launched record =
        Launched.start(folder, Map.of("MESA_SHADER_CACHE_DISABLE", "true"), command)) {
      assertThat(record.status()).isEqualTo(1);
      assertThat(record.err()).contains("File too large", "is kept in").doesNotContain("\tat ");
    }
    assertThat(Video.read(folder.resolve("a.partial." + extension)).frames())
        .hasSizeGreaterThan(30);
    assertThat(earlier).hasContent("earlier");
  }
}
