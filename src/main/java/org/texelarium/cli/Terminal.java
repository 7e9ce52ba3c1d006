package org.texelarium.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.texelarium.gl.Gpu;
import org.texelarium.util.Clock;
import org.texelarium.util.Warnings;

/**
 * A command's environment. Results go to {@code out}; progress and warnings to {@code err}.
 *
 * @param interactive whether a line can be redrawn in place
 * @param gpu opens the OpenGL context the first time that it is asked
 * @param cache the folder that lightmaps and generated images are kept in
 */
record Terminal(
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    Clock clock,
    Supplier<Gpu> gpu,
    Path cache)
    implements Warnings {
  void note(String line) {
    err.println(line);
  }

  @Override
  public void warn(String message) {
    warningsTo(err).warn(message);
  }

  static Warnings warningsTo(PrintWriter err) {
    return message -> err.println("warning: " + message);
  }
}
