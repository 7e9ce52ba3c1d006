package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.texelarium.testing.VirtualDisplay;

/** The launcher and the real window on a virtual display, driven by real keys and clicks. */
@org.junit.jupiter.api.Tag("window")
class RealWindowTest {
  private static final int ACCENT = 0xffb84d;

  @TempDir Path folder;
  private Launched sandbox;
  private VirtualDisplay display;

  @AfterEach
  void stop() {
    if (sandbox != null) {
      sandbox.close();
    }
    display.close();
  }

  @Test
  void walkSwapCompareAndRecord() {
    open(1);
    Bitmap start = display.picture();
    display.xdotool("keydown w");
    Launched.await("a walk", () -> Pixels.shareDiffering(start, display.picture(), 24) > 0.3);
    display.xdotool("keyup w key Home");
    Launched.await(
        "the start again", () -> Pixels.shareDiffering(start, display.picture(), 24) < 0.15);
    display.xdotool("mousemove_relative 200 0");
    Launched.await("a turn", () -> Pixels.shareDiffering(start, display.picture(), 24) > 0.3);
    display.xdotool("key Home key r");
    long began = System.nanoTime();

    display.xdotool("key c key Tab");
    display.awaitColour("the wipe's grip", 630, 360, ACCENT);
    display.xdotool(
        "mousemove --window WINDOW 640 360 sleep 0.5 mousedown 1 sleep 0.5 mousemove --window WINDOW 400 500 sleep 0.5 mouseup 1");
    display.awaitColour("the dragged grip", 390, 360, ACCENT);
    display.xdotool("key m");
    display.awaitColour("the picker's target", 894, 135, ACCENT);
    display.click(1022, 228);
    display.awaitColour("the chosen material", 983, 228, ACCENT);

    display.xdotool("key Escape windowsize WINDOW 900 500");
    Launched.await("the resize", () -> display.picture().width() == 900);
    display.xdotool("sleep 1 key r");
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

    display.xdotool("key p");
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
    assertThat(display.picture().width()).isEqualTo((int) (1280 * scale));
    display.xdotool("key Tab");
    display.awaitColour("the panel", (int) (880 * scale), (int) (100 * scale), 0x181c22);
    display.click(920 * scale, 262 * scale);
    display.awaitColour("the chosen filter", (int) (894 * scale), (int) (262 * scale), ACCENT);
  }

  @Test
  void aSignalFinishesTheRecording() {
    open(1);
    display.xdotool("key Escape key r");
    Launched.await("the partial file", () -> folder.resolve("captures").toFile().exists());
    display.xdotool("sleep 1");
    sandbox.process().destroy();
    assertThat(sandbox.status()).isEqualTo(143);
    assertThat(Video.read(Path.of(sandbox.out().strip())).frames()).isNotEmpty();
  }

  @Test
  void onASmallScreenTheWindowFitsAndCanFillIt() {
    open(1024, 768, 1);
    assertThat(size()).isEqualTo("1024x720");
    display.xdotool("key Tab");
    display.awaitColour("the panel's last column", 1005, 100, 0x181c22);

    display.xdotool("key F11");
    Launched.await("the full screen", () -> size().equals("1024x768"));
    display.xdotool("windowfocus --sync WINDOW key F11");
    Launched.await("the window again", () -> size().equals("1024x720"));

    sandbox.process().destroy();
    sandbox.status();
    // What this screen has made of it is not the user's choice for the next.
    assertThat(folder.resolve("config/preferences.toml")).doesNotExist();
  }

  @Test
  void itCanStartOnTheFullScreen() {
    open(1400, 900, 1, "--fullscreen");

    assertThat(size()).isEqualTo("1400x900");
  }

  private String size() {
    Bitmap picture = display.picture();
    return picture.width() + "x" + picture.height();
  }

  private void open(double scale) {
    open(2600, 1500, scale);
  }

  private void open(int width, int height, double scale, String... options) {
    display = new VirtualDisplay(folder, width, height);
    display.setScale(scale);
    List<String> command =
        new ArrayList<>(List.of(Path.of("texelarium").toAbsolutePath().toString(), "filtering"));
    command.addAll(List.of(options));
    sandbox = Launched.start(folder, display.environment(), command);
    display.focusWindow();
    Launched.await(
        "the first frame",
        () -> display.picture().colour((int) (640 * scale), (int) (700 * scale)).b() > 0.3);
  }
}
