package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.texelarium.testing.TestCache;
import org.texelarium.testing.TestGpu;

/** One run of the command line, in this process and on the shared OpenGL context. */
public record Run(int status, String out, String err) {
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            terminal(out, err), Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  static Terminal terminal(StringWriter out, StringWriter err) {
    AtomicInteger ticks = new AtomicInteger();
    return new Terminal(
        new PrintWriter(out, true),
        new PrintWriter(err, true),
        false,
        ticks::incrementAndGet,
        TestGpu::get,
        TestCache.FOLDER);
  }

  /** Splits a line at spaces, and adds arguments that may hold some. */
  public static Run line(String words, Object... more) {
    return of(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toArray());
  }

  public Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }
}
