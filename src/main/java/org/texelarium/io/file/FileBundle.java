package org.texelarium.io.file;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.texelarium.util.Failures;
import org.texelarium.util.UserError;

/** Files that came together: a folder, a zip, or several that were dropped at once. */
public final class FileBundle implements AutoCloseable {
  private static final int DEEPEST = 4;

  private final Path path;
  private final List<Path> files;
  private final Optional<FileSystem> zip;

  private FileBundle(Path path, List<Path> files, Optional<FileSystem> zip) {
    this.path = path;
    this.files = files;
    this.zip = zip;
  }

  public static boolean isBundle(Path path) {
    return Files.isDirectory(path)
        || (Files.isRegularFile(path)
            && Arrays.equals(UserFiles.head(path, 3), new byte[] {'P', 'K', 3}))
        || UserFiles.hasExtension(path, "zip");
  }

  public static FileBundle of(List<Path> files) {
    return new FileBundle(
        UserFiles.folderOf(files.get(0)), files.stream().sorted().toList(), Optional.empty());
  }

  /** Nothing is unpacked to disk, so a zip's files must be read before it is closed. */
  public static FileBundle open(Path path, LoadContext loadContext) {
    loadContext.watch(path);
    if (Files.isDirectory(path)) {
      return new FileBundle(path, walk(path, path), Optional.empty());
    }
    UserFiles.check(path, FileLimits.ZIP_UNPACKED_BYTES);
    FileSystem zip = mount(path);
    try {
      List<Path> files = walk(path, zip.getPath("/"));
      if (files.stream().mapToDouble(UserFiles::size).sum()
          > (double) FileLimits.ZIP_UNPACKED_BYTES) {
        throw UserFiles.mistake(
            path,
            "unpacked, it is larger than the limit of "
                + (FileLimits.ZIP_UNPACKED_BYTES >> 20)
                + " MB");
      }
      return new FileBundle(path, files, Optional.of(zip));
    } catch (UserError refused) {
      new FileBundle(path, List.of(), Optional.of(zip)).close();
      throw refused;
    }
  }

  public Path path() {
    return path;
  }

  /** Sorted by depth, then by name, without hidden files. */
  public List<Path> files() {
    return files;
  }

  @Override
  public void close() {
    try {
      if (zip.isPresent()) {
        zip.get().close();
      }
    } catch (IOException failure) {
      throw UserFiles.unreadable(path, failure);
    }
  }

  private static FileSystem mount(Path path) {
    // Windows writes names in its old code page, and does not say so.
    for (String encoding : List.of("UTF-8", "IBM437")) {
      try {
        return FileSystems.newFileSystem(path, Map.of("encoding", encoding));
      } catch (FileSystemException refused) {
        throw UserFiles.unreadable(path, refused);
      } catch (IOException | RuntimeException unreadable) {
        if (Failures.message(unreadable).matches(".*(encrypted|compression method).*")) {
          throw UserFiles.mistake(
              path, "the zip is encrypted, or has an unsupported compression; unpack it first");
        }
      }
    }
    throw UserFiles.mistake(path, "the zip is damaged or cut short");
  }

  private static List<Path> walk(Path bundle, Path root) {
    List<Path> files = new ArrayList<>();
    List<Path> folders = List.of(root);
    for (int depth = 0, entries = 0; depth < DEEPEST; depth++) {
      List<Path> found =
          folders.stream()
              .flatMap(folder -> UserFiles.list(folder).stream())
              .filter(each -> !UserFiles.name(each).matches("(?s)\\..*|__MACOSX"))
              .toList();
      entries += found.size();
      if (entries > FileLimits.FOLDER_ENTRIES) {
        throw UserFiles.mistake(
            bundle,
            String.format(
                Locale.ROOT,
                "it holds more than the limit of %,d files",
                FileLimits.FOLDER_ENTRIES));
      }
      found.stream().filter(Files::isRegularFile).forEach(files::add);
      folders = found.stream().filter(Files::isDirectory).toList();
    }
    return files;
  }
}
