package org.texelarium.bench;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.TempFolder;
import org.texelarium.math.FrameSize;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/**
 * The first release, as {@code bench/build-baseline} has built it, drawing frames in a process of
 * its own. {@code bench/BaselineServer.java} is the other end.
 */
final class BaselineProcess implements AutoCloseable {
  private final Process process;
  private final PrintStream requests;
  private final BufferedReader answers;

  BaselineProcess(Path folder) {
    Path launcher = folder.resolve("serve").toAbsolutePath();
    if (!Files.isExecutable(launcher)) {
      throw new UserError(folder + " holds no baseline; build one with bench/build-baseline");
    }
    try {
      process =
          new ProcessBuilder(launcher.toString(), "bench")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException failure) {
      throw stopped(failure);
    }
    requests = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  void open(String level) {
    ask("open " + level);
  }

  /**
   * Draws a frame on the level's path of this number, and returns the milliseconds that it took.
   */
  double draw(int path, double time, FrameSize size) {
    return Double.parseDouble(ask("draw " + path + " " + time + " " + size));
  }

  Bitmap lastPicture(FrameSize size) {
    Bitmap picture = new Bitmap(size.width(), size.height());
    try (TempFolder temp = TempFolder.create("baseline")) {
      Path file = temp.folder().resolve("picture");
      ask("save " + file);
      System.arraycopy(Files.readAllBytes(file), 0, picture.bytes(), 0, picture.bytes().length);
    } catch (IOException failure) {
      throw stopped(failure);
    }
    return picture;
  }

  @Override
  public void close() {
    requests.close();
    process.destroy();
  }

  private String ask(String request) {
    requests.println(request);
    try {
      String answer = answers.readLine();
      if (answer == null) {
        throw new EOFException("it has ended");
      }
      return answer;
    } catch (IOException failure) {
      throw stopped(failure);
    }
  }

  private static MachineError stopped(IOException failure) {
    return new MachineError("the baseline does not answer: " + Failures.reason(failure), failure);
  }
}
