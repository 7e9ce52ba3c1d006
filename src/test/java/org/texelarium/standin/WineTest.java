package org.texelarium.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.capture.VideoReader;
import org.texelarium.cli.Run;
import org.texelarium.io.file.UserFiles;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.Video;
import org.texelarium.testing.VirtualDisplay;

/**
 * The Windows zip under Wine, with a Windows Java from the folder {@code -Dwindows.java}. Its code
 * page is 1252, which has neither Cyrillic nor Chinese.
 */
@Tag("stand-in")
class WineTest {
  private static final String LAUNCHER = "C:\\Программы\\texelarium\\texelarium.cmd";
  private static final int ACCENT = 0xffb84d;

  @TempDir static Path folder;
  private static VirtualDisplay display;
  private static Map<String, String> environment;
  private static Path work;

  @BeforeAll
  static void install() throws IOException {
    String java = System.getProperty("windows.java");
    assertThat(java).as("-Dwindows.java, the folder of a Java for Windows").isNotNull();
    display = new VirtualDisplay(folder, 1400, 900);
    environment = new HashMap<>(display.environment());
    environment.putAll(
        Map.of(
            "WINEPREFIX", folder.resolve("wine").toString(),
            "WINEDEBUG", "-all",
            "WINEDLLOVERRIDES", "mscoree,mshtml=",
            "LC_ALL", "C.UTF-8",
            "JAVA_HOME", onDriveZ(Path.of(java)),
            // So that they are where Windows has them.
            "TEXELARIUM_CACHE", "",
            "TEXELARIUM_CONFIG", "",
            "XDG_CACHE_HOME", "",
            "XDG_CONFIG_HOME", ""));
    succeed("wineboot", "-i");
    Path programs = Files.createDirectory(folder.resolve("wine/drive_c/Программы"));
    succeed(
        "unzip",
        "-q",
        Path.of("target/texelarium-windows-x86_64.zip").toAbsolutePath().toString(),
        "-d",
        programs.toString());
    Files.move(UserFiles.list(programs).get(0), programs.resolve("texelarium"));
    work = Files.createDirectory(folder.resolve("wine/drive_c/работа"));
    Fixtures.png(work.resolve("карта 图.png"), Fixtures.noise(16, 16, 1));
  }

  @AfterAll
  static void stop() {
    try (Launched server = Launched.start(folder, environment, List.of("wineserver", "-k"))) {
      server.status();
    }
    display.close();
  }

  @Test
  void theDoctorFindsNothingWrong() {
    try (Launched doctor = texelarium("doctor")) {
      assertThat(doctor.status()).as(doctor.out() + doctor.err()).isZero();
      assertThat(doctor.out()).contains("system: Windows");
    }
  }

  @Test
  void aFileWithAnyNameIsRenderedAsOnLinux() {
    Run.line("render --size 96x54 -o", folder.resolve("linux.png"), work.resolve("карта 图.png"))
        .succeeded();

    try (Launched render =
        texelarium("render", "карта 图.png", "--size", "96x54", "-o", "вывод.png")) {
      assertThat(render.status()).as(render.err()).isZero();
      assertThat(render.out().strip()).isEqualTo("вывод.png");
    }

    assertThat(
            Pixels.worst(
                Fixtures.readPng(work.resolve("вывод.png")),
                Fixtures.readPng(folder.resolve("linux.png"))))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void anOutputThatAPlayerHoldsIsRefusedAtOnceAndRecordedOnceItLetsGo() {
    Path video = Fixtures.write(work.resolve("held.mp4"), "earlier");
    String[] record = {
      "record", "карта 图.png", "--size", "64x36", "--seconds", "0.2", "-o", "held.mp4"
    };
    List<String> holder =
        List.of(
            "wine",
            environment.get("JAVA_HOME") + "\\bin\\java.exe",
            "-cp",
            onDriveZ(Path.of("target/test-classes")),
            FileHolder.class.getName(),
            "held.mp4");

    try (Launched player = Launched.start(work, environment, holder)) {
      Launched.await("the player", () -> player.out().contains("holding"));
      try (Launched refused = texelarium(record)) {
        assertThat(refused.status()).as(refused.err()).isEqualTo(2);
        assertThat(refused.err())
            .contains("another program has this file open")
            .doesNotContain("frames");
      }
      assertThat(video).hasContent("earlier");
    }
    try (Launched recorded = texelarium(record)) {
      assertThat(recorded.status()).as(recorded.err()).isZero();
    }
    assertThat(Video.read(video).frames()).hasSize(6);
  }

  /** Under {@code script} it has a terminal, which Wine makes a console with the code page 437. */
  @Test
  void theConsoleShowsEveryLetter() {
    String line = "wine '" + LAUNCHER + "' render нет-é.png -o a.png";
    try (Launched console =
        Launched.start(work, environment, List.of("script", "-qec", line, "/dev/null"))) {
      assertThat(console.status()).isEqualTo(2);
      assertThat(console.out()).contains("нет-é.png");
    }
  }

  @Test
  void aJavaForArmIsToldWhatToInstall() {
    Map<String, String> arm = new HashMap<>(environment);
    arm.put("JAVA_OPTS", "-Dos.arch=aarch64");
    try (Launched run = Launched.start(work, arm, List.of("wine", LAUNCHER))) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("windows-arm64", "install an x64 Java");
    }
  }

  @Test
  void aStudioRenderThatIsStoppedOrWhoseWindowIsClosedLeavesAWholeVideo() {
    Path captures = work.resolve("снимки");
    try (Launched window = texelarium("карта 图.png", "--captures", "снимки")) {
      display.focusWindow();
      Launched.await(
          "the recording",
          () -> {
            display.xdotool("key r sleep 2");
            return Files.exists(captures);
          });
      // Ten seconds at 1080p60 take the child minutes, so it is still busy when it is stopped.
      display.xdotool("keydown a sleep 1 keyup a sleep 9 key r");
      Launched.await("the video", () -> window.out().contains(".mp4"));
      display.xdotool("key F2");
      display.awaitColour("the studio", 1074, 416, ACCENT);

      startRendering(captures);
      display.click(915, 552);
      Launched.await("the stopped video", () -> window.out().contains("1080p60.mp4"));
      startRendering(captures);
      display.xdotool("key Escape sleep 1 key Escape sleep 1");
      display.click(120, 535);

      assertThat(window.status()).as(window.err()).isZero();
    }
    assertThat(UserFiles.list(captures))
        .noneMatch(file -> UserFiles.name(file).contains("partial"))
        .filteredOn(file -> UserFiles.name(file).contains("1080p60"))
        .hasSize(2)
        .allSatisfy(
            video -> {
              List<Integer> widths = new ArrayList<>();
              VideoReader.read(video, frame -> widths.add(frame.width()));
              assertThat(widths).hasSizeBetween(2, 500).containsOnly(1920);
            });
  }

  private static void startRendering(Path captures) {
    display.xdotool("sleep 1");
    display.click(915, 552);
    Launched.await(
        "the child's first frames",
        () ->
            UserFiles.list(captures).stream()
                .anyMatch(
                    file ->
                        UserFiles.name(file).contains("partial")
                            && file.toFile().length() > 20_000));
  }

  private static Launched texelarium(String... arguments) {
    return Launched.start(
        work,
        environment,
        Stream.concat(Stream.of("wine", LAUNCHER), Stream.of(arguments)).toList());
  }

  private static void succeed(String... command) {
    try (Launched run = Launched.start(folder, environment, List.of(command))) {
      assertThat(run.status()).as(run.err()).isZero();
    }
  }

  private static String onDriveZ(Path path) {
    return "Z:" + path.toAbsolutePath().toString().replace('/', '\\');
  }
}
