package org.texelarium.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.util.Failures;
import org.texelarium.util.UserError;

/** Finds and reads the files that users name. */
public final class UserFiles {
  private static final byte[] LFS_POINTER =
      "version https://git-lfs".getBytes(StandardCharsets.US_ASCII);

  private UserFiles() {}

  /** A path as typed, relative to {@code folder}: with either kind of slash, in any letter case. */
  public static Path resolve(Path folder, String typed) {
    try {
      Path literal = folder.resolve(typed);
      if (Files.exists(literal)) {
        return literal;
      }
      Path slashed = folder.resolve(typed.replace('\\', '/'));
      return inAnyCase(slashed).orElse(slashed);
    } catch (InvalidPathException impossible) {
      throw new UserError(
          "'" + typed + "' cannot be a file name here: " + impossible.getReason(), impossible);
    }
  }

  private static Optional<Path> inAnyCase(Path path) {
    if (Files.exists(path)) {
      return Optional.of(path);
    }
    String wanted = folded(name(path));
    return path.getFileName() == null || path.getNameCount() > FileLimits.NESTING
        ? Optional.empty()
        : inAnyCase(folderOf(path))
            .flatMap(
                folder ->
                    list(folder).stream()
                        .filter(each -> folded(name(each)).equals(wanted))
                        .findFirst());
  }

  /** macOS stores an accent as a separate character from its letter. */
  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** What is in a folder, by name; nothing if it cannot be listed. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /** The folder that paths inside {@code file} are relative to. */
  public static Path folderOf(Path file) {
    return file.resolveSibling("");
  }

  /** Whether the text can only mean a file, since no built-in name has a dot or a slash. */
  public static boolean looksLikePath(String text) {
    return text.chars().anyMatch(c -> c == '.' || c == '/' || c == '\\');
  }

  /** False inside a zip, or inside the program's own jar. */
  public static boolean isOnDisk(Path file) {
    return file.getFileSystem().equals(FileSystems.getDefault());
  }

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The file's name without its extension. */
  public static String stem(Path file) {
    return name(file.toAbsolutePath().normalize()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** What to call a file in a message. */
  public static String describe(Path file) {
    return isOnDisk(file)
        ? file.toString()
        : file.getFileSystem().toString() + file.toAbsolutePath();
  }

  public static boolean hasExtension(Path file, String... extensions) {
    String name = name(file).toLowerCase(Locale.ROOT);
    return Stream.of(extensions).anyMatch(extension -> name.endsWith("." + extension));
  }

  /** Throws a {@link UserError} unless the path is a file with something in it. */
  public static void check(Path file, long maxBytes) {
    if (Files.isDirectory(file)) {
      throw mistake(file, "this is a folder; name a file in it");
    }
    long size = size(file);
    if (size == 0) {
      throw mistake(file, "the file is empty");
    }
    if (size > maxBytes) {
      throw mistake(file, "the file is larger than the limit of " + (maxBytes >> 20) + " MB");
    }
    if (Arrays.equals(head(file, LFS_POINTER.length), LFS_POINTER)) {
      throw mistake(file, "this is a Git LFS pointer, not the file itself; run 'git lfs pull'");
    }
  }

  public static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /** At most this many of a file's first bytes. */
  public static byte[] head(Path file, int count) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = new byte[(int) Math.min(count, Files.size(file))];
      int read = in.readNBytes(bytes, 0, bytes.length);
      return read == bytes.length ? bytes : Arrays.copyOf(bytes, read);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /** Reads no more than the file's declared size, which in a zip may be false. */
  public static byte[] bytes(Path file, long maxBytes) {
    check(file, maxBytes);
    return head(file, Integer.MAX_VALUE);
  }

  public static UserError mistake(Path file, String cause) {
    return new UserError(describe(file) + ": " + cause);
  }

  public static UserError unreadable(Path file, IOException failure) {
    return new UserError(describe(file) + ": " + Failures.reason(failure), failure);
  }
}
