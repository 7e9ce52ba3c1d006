package org.texelarium.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.texelarium.image.Bitmap;

/** An X server with no screen, on which real keys and clicks reach the product's window. */
public final class VirtualDisplay implements AutoCloseable {
  private final Path folder;
  private final Launched server;
  private final Map<String, String> environment;
  private String window = "";

  /** Its own files go in {@code folder}. */
  public VirtualDisplay(Path folder, int width, int height) {
    this.folder = folder;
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
                width + "x" + height + "x24"));
    Launched.await("the display", () -> server.out().endsWith("\n"));
    environment = Map.of("DISPLAY", ":" + server.out().strip());
  }

  /** What a process needs to open its windows here. */
  public Map<String, String> environment() {
    return environment;
  }

  public void setScale(double scale) {
    Path dpi = Fixtures.write(folder.resolve("dpi"), "Xft.dpi: " + Math.round(96 * scale) + "\n");
    run("xrdb", "-nocpp", "-merge", dpi.toString());
  }

  /** Waits for the product's window, which all else here is then about. */
  public void focusWindow() {
    window = run("xdotool", "search", "--sync", "--onlyvisible", "--name", "^Texelarium$").strip();
    xdotool("windowfocus --sync WINDOW");
  }

  /** Runs xdotool's commands, in which WINDOW stands for the window. */
  public void xdotool(String commands) {
    run(("xdotool " + commands.replace("WINDOW", window)).split(" ", -1));
  }

  /** Measured from the top left, as the display does. */
  public void click(double x, double y) {
    xdotool("mousemove --window WINDOW " + (int) x + " " + (int) y + " sleep 0.5 click 1");
  }

  public void awaitColour(String what, int x, int y, int rgb) {
    Launched.await(
        what,
        () -> {
          Bitmap screen = picture();
          return Pixels.distance(screen.argb(x, screen.height() - 1 - y), rgb) < 16;
        });
  }

  /** Reads an X window dump: a header of big-endian integers, a colour map, then rows of BGRX. */
  public Bitmap picture() {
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

  @Override
  public void close() {
    server.process().destroy();
    server.status();
  }

  private String run(String... command) {
    try (Launched tool = Launched.start(folder, environment, List.of(command))) {
      assertThat(tool.status()).as("%s: %s", List.of(command), tool.err()).isZero();
      return tool.out();
    }
  }
}
