package org.texelarium.platform;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;

/** Standard output and error as text. Files and pipes get UTF-8 on every system. */
public final class StandardStreams {
  /** A Windows console would read bytes in its code page, so it is given characters. */
  private static final class ConsoleWriter extends Writer {
    private final long console;

    ConsoleWriter(long console) {
      this.console = console;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
      Win32.write(console, CharBuffer.wrap(text, offset, length));
    }

    @Override
    public void flush() {
      // Nothing is held back.
    }

    @Override
    public void close() {
      // The console is the process's.
    }
  }

  private StandardStreams() {}

  public static PrintWriter output() {
    return writer(System.out, Win32.STANDARD_OUTPUT);
  }

  public static PrintWriter error() {
    return writer(System.err, Win32.STANDARD_ERROR);
  }

  private static PrintWriter writer(PrintStream bytes, int stream) {
    OptionalLong console =
        OperatingSystem.isWindows() ? Win32.console(stream) : OptionalLong.empty();
    return new PrintWriter(
        console.isPresent()
            ? new ConsoleWriter(console.getAsLong())
            : new OutputStreamWriter(bytes, StandardCharsets.UTF_8),
        true);
  }
}
