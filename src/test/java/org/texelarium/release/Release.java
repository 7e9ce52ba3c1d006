package org.texelarium.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.texelarium.cli.Run;

/** What the release at commit 389f0a9 offered and wrote. Its folder is never changed. */
final class Release {
  static final Path FOLDER = Path.of("src/test/resources/released/389f0a9").toAbsolutePath();
  static final Path FILES = FOLDER.resolve("files");

  private Release() {}

  /** The lines of one of its lists, without the comments. */
  static List<String> lines(String list) {
    try {
      return Files.readAllLines(FOLDER.resolve(list + ".txt")).stream()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }

  /** Runs a command line, in which IN/ is the release's files and OUT/ is {@code output}. */
  static Run run(String line, Path output) {
    return Run.of(
        Stream.of(line.split(" ", -1))
            .map(
                word -> word.startsWith("IN/") ? FILES.resolve(word.substring(3)).toString() : word)
            .map(word -> word.startsWith("OUT/") ? output.resolve(word.substring(4)) : word)
            .toArray());
  }
}
