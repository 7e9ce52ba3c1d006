package org.texelarium.cli;

import java.nio.file.Path;
import org.texelarium.capture.StillFormat;
import org.texelarium.io.file.PendingFile;
import picocli.CommandLine.Option;

/** {@code -o}, for the commands that write one picture. */
final class StillOutput {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = ".png (sRGB), .exr or .pfm (linear).")
  Path file = Path.of("");

  /** Throws if the file has no known format, or is the command's own input. */
  StillFormat format(String input) {
    StillFormat format = StillFormat.of(file);
    PendingFile.checkOutput(input, file);
    return format;
  }

  void write(byte[] content, Terminal terminal) {
    new PendingFile(file).write(content);
    terminal.out().println(file);
  }
}
