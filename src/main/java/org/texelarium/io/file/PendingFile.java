package org.texelarium.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.texelarium.platform.FileLocks;
import org.texelarium.platform.OperatingSystem;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;

/** An output being written as {@code NAME.partial.EXT}, beside the place it moves to when whole. */
public final class PendingFile {
  private final Path destination;
  private final Path partial;

  /** Creates the folder and the empty partial file, so that a bad path fails before any work. */
  public PendingFile(Path destination) {
    this.destination = destination;
    this.partial = partialOf(destination);
    checkReplaceable(destination);
    try {
      Path folder = destination.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(partial, new byte[0]);
    } catch (IOException failure) {
      throw new UserError("cannot write " + destination + ": " + Failures.reason(failure), failure);
    }
  }

  /**
   * Before any slow work: throws a {@link UserError} if the output cannot be replaced, or is the
   * file that {@code input} names.
   */
  public static void checkOutput(String input, Path output) {
    checkReplaceable(output);
    try {
      if (Files.isSameFile(Path.of(input), output) && Files.exists(output)) {
        throw new UserError(
            output + ": this is the input too; name another output, so that it is not lost");
      }
    } catch (IOException | InvalidPathException notBothFiles) {
      // Then neither can replace the other.
    }
  }

  static void checkReplaceable(Path destination) {
    if (Files.isDirectory(destination)) {
      throw new UserError(destination + ": this is a folder; name a file");
    }
    if (FileLocks.isHeldOpen(destination)) {
      throw new UserError(
          destination + ": another program has this file open; close it, or name another output");
    }
    if (OperatingSystem.isWindows()
        && Files.exists(destination)
        && !Files.isWritable(destination)) {
      throw new UserError(destination + ": this file is read-only; name another output");
    }
  }

  /** The format that is named as the file's extension, or a {@link UserError}. */
  public static <E extends Enum<E>> E format(Path file, String kind, List<E> formats) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : ".";
    List<String> known =
        formats.stream().map(format -> "." + format.name().toLowerCase(Locale.ROOT)).toList();
    if (!known.contains(extension)) {
      throw UserError.unknown(kind, extension, known).at(file.toString());
    }
    return formats.get(known.indexOf(extension));
  }

  public static Path partialOf(Path destination) {
    return destination.resolveSibling(
        String.valueOf(destination.getFileName()).replaceFirst("(\\.[^.]*)?$", ".partial$1"));
  }

  /** Writes whole files, in order. */
  public static void writeAll(Map<Path, byte[]> files) {
    files.forEach((path, content) -> new PendingFile(path).write(content));
  }

  public Path destination() {
    return destination;
  }

  public Path partial() {
    return partial;
  }

  /** Writes a whole file at once. */
  public void write(byte[] content) {
    try {
      Files.write(partial, content);
    } catch (IOException failure) {
      discard();
      throw failed(failure);
    }
    commit();
  }

  public void commit() {
    if (FileLocks.isHeldOpen(destination)) {
      throw new MachineError(
          "cannot replace "
              + destination
              + ", which another program has opened; the new one is "
              + partial);
    }
    try {
      Files.move(
          partial,
          destination,
          StandardCopyOption.ATOMIC_MOVE,
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException failure) {
      throw failed(failure);
    }
  }

  /** After a failure, returns the partial file, or deletes it if it is empty. */
  public Optional<Path> keepIfWritten() {
    if (partial.toFile().length() == 0) {
      discard();
    }
    return Optional.of(partial).filter(Files::exists);
  }

  /** Removes the partial file, if it is still there. */
  public void discard() {
    try {
      Files.deleteIfExists(partial);
    } catch (IOException failure) {
      throw failed(failure);
    }
  }

  private MachineError failed(IOException failure) {
    return new MachineError(
        "cannot write " + destination + ": " + Failures.reason(failure), failure);
  }
}
