package org.texelarium.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.texelarium.cli.Main;

/** The product as a process of its own, its output in files. */
public record Launched(Process process, Path outFile, Path errFile) implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  /** Runs the compiled classes in {@code folder}, with no display unless one is given. */
  public static Launched java(Path folder, Map<String, String> environment, String... arguments) {
    List<String> command = new ArrayList<>(Main.program());
    command.addAll(List.of(arguments));
    return start(folder, environment, command);
  }

  public static Launched start(Path folder, Map<String, String> environment, List<String> command) {
    try {
      Path out = Files.createTempFile(folder, "out", ".log");
      Path err = Files.createTempFile(folder, "err", ".log");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder
          .environment()
          .keySet()
          .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
      builder.environment().put("TEXELARIUM_CACHE", TestCache.FOLDER.toString());
      builder.environment().put("TEXELARIUM_CONFIG", folder.resolve("config").toString());
      builder.environment().putAll(environment);
      return new Launched(builder.start(), out, err);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Polls until the condition holds, and fails if it never does. */
  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("waiting for %s", what).isNegative();
      java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
    }
  }

  /** Waits for the end. */
  public int status() {
    await("the process to end", () -> !process.isAlive());
    return process.exitValue();
  }

  public String out() {
    return read(outFile);
  }

  public String err() {
    return read(errFile);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
