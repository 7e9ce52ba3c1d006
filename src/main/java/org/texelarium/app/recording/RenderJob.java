package org.texelarium.app.recording;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texelarium.app.session.Notices;
import org.texelarium.io.file.PendingFile;
import org.texelarium.platform.ChildProcess;
import org.texelarium.util.Background;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.Warnings;

/**
 * One run of {@code record} in a process of its own, so that the window stays quick however slow a
 * frame is.
 */
final class RenderJob {
  private static final Pattern PROGRESS = Pattern.compile("\\[[#-]+] +(\\d+)% .*");

  private final Process process;
  private final CompletableFuture<Void> done;
  private volatile int percent;
  private volatile boolean stopped;

  /** {@code onSaved} is told the video's path, on any thread. */
  RenderJob(
      List<String> program,
      List<String> arguments,
      PendingFile video,
      Notices notices,
      Consumer<Path> onSaved) {
    try {
      process = ChildProcess.start(program, arguments);
    } catch (IOException failure) {
      video.discard();
      throw new MachineError("cannot start rendering: " + Failures.reason(failure), failure);
    }
    done =
        CompletableFuture.runAsync(
            () -> {
              Optional<String> cause = follow(notices);
              process.onExit().join();
              if (Files.exists(video.destination())) {
                onSaved.accept(video.destination());
              } else {
                notices.warn(
                    cause.orElse(
                            stopped
                                ? "Rendering was stopped"
                                : "Rendering ended with status " + process.exitValue())
                        + video
                            .keepIfWritten()
                            .map(kept -> "; what was written is in " + kept)
                            .orElse(""));
              }
            },
            job -> Background.start("render-job", job));
  }

  boolean isRunning() {
    return !done.isDone();
  }

  int percent() {
    return percent;
  }

  /** Stops early, and finishes the video with the frames drawn so far. */
  void stop() {
    stopped = true;
    ChildProcess.stop(process);
  }

  void await() {
    Background.await(done);
  }

  /**
   * Reads the process's output until it ends, passes on its warnings, and returns its error
   * message.
   */
  private Optional<String> follow(Warnings warnings) {
    Optional<String> cause = Optional.empty();
    try (BufferedReader said = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = said.readLine(); line != null; line = said.readLine()) {
        Matcher progress = PROGRESS.matcher(line);
        if (progress.matches()) {
          percent = Integer.parseInt(progress.group(1));
        } else if (line.startsWith("warning: ")) {
          warnings.warn(line.substring(line.indexOf(' ') + 1));
        } else if (line.startsWith("texelarium: ")) {
          cause = Optional.of(line.substring(line.indexOf(' ') + 1));
        }
      }
      return cause;
    } catch (IOException failure) {
      return Optional.of(Failures.reason(failure));
    }
  }
}
