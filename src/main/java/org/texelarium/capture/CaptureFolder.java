package org.texelarium.capture;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import org.texelarium.io.file.PendingFile;
import org.texelarium.io.file.UserFiles;
import org.texelarium.util.Failures;
import org.texelarium.util.UserError;

/** Names the window's videos and screenshots, so that none replaces another. */
public final class CaptureFolder {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss", Locale.ROOT);

  private final Path folder;

  public CaptureFolder(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /**
   * An unused path, made of the scene's name and the time. Creating its partial file reserves it
   * against other windows.
   */
  public Path next(String scene, LocalDateTime time, String extension) {
    String safe = scene.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
    String stem =
        safe.isEmpty()
            ? "scene"
            : safe.codePoints()
                .limit(40)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    return next(stem + "-" + STAMP.format(time), extension);
  }

  /** The same, named after an earlier capture. */
  public Path beside(Path earlier, String suffix, String extension) {
    return next(UserFiles.stem(earlier) + suffix, extension);
  }

  private Path next(String stem, String extension) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      for (int copy = 1; ; copy++) {
        Path file = folder.resolve(stem + (copy == 1 ? "" : "-" + copy) + "." + extension);
        if (claim(file)) {
          return file;
        }
      }
    } catch (IOException failure) {
      throw new UserError("cannot write in " + folder + ": " + Failures.reason(failure), failure);
    }
  }

  /**
   * Creates the partial file first, since another window may rename its own to the final name at
   * any moment.
   */
  private static boolean claim(Path file) throws IOException {
    try {
      Files.createFile(PendingFile.partialOf(file));
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
    if (Files.exists(file)) {
      Files.delete(PendingFile.partialOf(file));
      return false;
    }
    return true;
  }
}
