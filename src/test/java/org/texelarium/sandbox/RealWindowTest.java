package org.texelarium.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.image.Bitmap;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;
import org.texelarium.testing.Pixels;
import org.texelarium.testing.Video;

/** The launcher and the real window on a virtual display, driven by real keys and clicks. */
@org.junit.jupiter.api.Tag("window")
class RealWindowTest {
  private static final int ACCENT = 0xffb84d;

  @TempDir Path folder;
  private Launched server;
  private Launched sandbox;
  private Map<String, String> display;
  private String window;

  @AfterEach
  void stop() {
    if (sandbox != null) {
      sandbox.close();
    }
    server.process().destroy();
    server.status();
  }

  @Test
  void walkSwapCompareAndRecord() {
    open(1);
    Bitmap start = screen();
    xdotool("keydown", "w");
    Launched.await("a walk", () -> Pixels.shareDiffering(start, screen(), 24) > 0.3);
    xdotool("keyup", "w", "key", "Home");
    Launched.await("the start again", () -> Pixels.shareDiffering(start, screen(), 24) < 0.15);
    xdotool("mousemove_relative", "200", "0");
    Launched.await("a turn", () -> Pixels.shareDiffering(start, screen(), 24) > 0.3);
    xdotool("key", "Home", "key", "r");
    long began = System.nanoTime();

    xdotool("key", "c", "key", "Tab");
    awaitColour("the wipe's grip", 630, 360, ACCENT);
    xdotool(
        "mousemove",
        "--window",
        window,
        "640",
        "360",
        "sleep",
        "0.5",
        "mousedown",
        "1",
        "sleep",
        "0.5",
        "mousemove",
        "--window",
        window,
        "400",
        "500",
        "sleep",
        "0.5",
        "mouseup",
        "1");
    awaitColour("the dragged grip", 390, 360, ACCENT);
    xdotool("key", "m");
    awaitColour("the picker's target", 894, 135, ACCENT);
    click(1022, 228);
    awaitColour("the chosen material", 983, 228, ACCENT);

    xdotool("key", "Escape", "windowsize", window, "900", "500");
    Launched.await("the resize", () -> screen().width() == 900);
    xdotool("sleep", "1", "key", "r");
    double seconds = (System.nanoTime() - began) / 1e9;
    Launched.await("the video", () -> sandbox.out().contains(".mp4"));
    List<Integer> widths = new ArrayList<>();
    double length =
        Video.decode(
            Path.of(sandbox.out().strip()),
            (frame, time) -> widths.add(frame.width()),
            (container, decoder) -> container.duration() / 1e6);
    assertThat(widths).containsOnly(1280);
    assertThat(length).isCloseTo(seconds, withinPercentage(35));

    xdotool("key", "p");
    Launched.await("the screenshot", () -> sandbox.out().contains(".png"));
    assertThat(Fixtures.readPng(Path.of(sandbox.out().lines().toList().get(1))).width())
        .isEqualTo(900);
    assertThat(sandbox.err().lines().filter(line -> !line.startsWith("Building"))).isEmpty();

    sandbox.process().destroy();
    sandbox.status();
    assertThat(folder.resolve("config/preferences.toml"))
        .content()
        .contains("window = \"900x500\"");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2})
  void clicksLandAtEveryDisplayScale(double scale) {
    open(scale);
    assertThat(screen().width()).isEqualTo((int) (1280 * scale));
    xdotool("key", "Tab");
    awaitColour("the panel", (int) (880 * scale), (int) (100 * scale), 0x181c22);
    click(920 * scale, 262 * scale);
    awaitColour("the chosen filter", (int) (894 * scale), (int) (262 * scale), ACCENT);
  }

  @Test
  void aSignalFinishesTheRecording() {
    open(1);
    xdotool("key", "Escape", "key", "r");
    Launched.await("the partial file", () -> folder.resolve("captures").toFile().exists());
    xdotool("sleep", "1");
    sandbox.process().destroy();
    assertThat(sandbox.status()).isEqualTo(143);
    assertThat(Video.read(Path.of(sandbox.out().strip())).frames()).isNotEmpty();
  }

  private void open(double scale) {
    server =
        Launched.start(
            folder,
            Map.of(),
            List.of(
                "Xvfb",
                "-displayfd",
                "1",
                "-noreset",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                "2600x1500x24"));
    Launched.await("the display", () -> server.out().endsWith("\n"));
    display = Map.of("DISPLAY", ":" + server.out().strip());
    run(
        "xrdb",
        "-nocpp",
        "-merge",
        Fixtures.write(folder.resolve("dpi"), "Xft.dpi: " + Math.round(96 * scale) + "\n")
            .toString());
    sandbox =
        Launched.start(
            folder,
            display,
            List.of(Path.of("texelarium").toAbsolutePath().toString(), "filtering"));
    window = run("xdotool", "search", "--sync", "--onlyvisible", "--name", "Texelarium").strip();
    xdotool("windowfocus", "--sync", window);
    Launched.await(
        "the first frame",
        () -> screen().colour((int) (640 * scale), (int) (700 * scale)).b() > 0.3);
  }

  private void click(double x, double y) {
    xdotool(
        "mousemove",
        "--window",
        window,
        String.valueOf((int) x),
        String.valueOf((int) y),
        "sleep",
        "0.5",
        "click",
        "1");
  }

  /** Measured from the top left, as the display does. */
  private void awaitColour(String what, int x, int y, int rgb) {
    Launched.await(
        what,
        () -> {
          Bitmap screen = screen();
          return Pixels.distance(screen.argb(x, screen.height() - 1 - y), rgb) < 16;
        });
  }

  /** Reads an X window dump: a header of big-endian integers, a colour map, then rows of BGRX. */
  private Bitmap screen() {
    Path file = folder.resolve("screen.xwd");
    run("xwd", "-silent", "-id", window, "-out", file.toString());
    try {
      ByteBuffer dump = ByteBuffer.wrap(Files.readAllBytes(file));
      int width = dump.getInt(16);
      int height = dump.getInt(20);
      int stride = dump.getInt(48);
      int start = dump.getInt(0) + 12 * dump.getInt(76);
      dump.order(ByteOrder.LITTLE_ENDIAN);
      return Fixtures.image(
          width, height, (x, y) -> dump.getInt(start + (height - 1 - y) * stride + 4 * x));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void xdotool(String... words) {
    run(Stream.concat(Stream.of("xdotool"), Stream.of(words)).toArray(String[]::new));
  }

  private String run(String... command) {
    try (Launched tool = Launched.start(folder, display, List.of(command))) {
      assertThat(tool.status()).as("%s: %s", List.of(command), tool.err()).isZero();
      return tool.out();
    }
  }
}
