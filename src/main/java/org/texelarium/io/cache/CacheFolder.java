package org.texelarium.io.cache;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import org.texelarium.io.file.FileStamp;
import org.texelarium.io.file.UserFiles;
import org.texelarium.platform.OperatingSystem;

/**
 * A cache of files that can be regenerated, each named by a key. Above a gigabyte, the least
 * recently used are deleted.
 */
public record CacheFolder(Path folder, String extension) {
  private static final long MOST_BYTES = 1L << 30;

  /** Writes an entry, and closes the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public Path file(String key) {
    return folder.resolve(key + "." + extension);
  }

  /** Opens an entry, which then counts as used. */
  public InputStream open(String key) throws IOException {
    return Files.newInputStream(touched(key));
  }

  /**
   * Memory-maps an entry. Entries are only ever replaced whole, so the mapped data does not change.
   */
  public ByteBuffer map(String key) throws IOException {
    try (FileChannel channel = FileChannel.open(touched(key))) {
      int size = (int) Math.min(Integer.MAX_VALUE, channel.size());
      if (!OperatingSystem.isWindows()) {
        return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
      }
      // On Windows, a mapped entry could not be replaced or deleted until Java had
      // garbage-collected it.
      ByteBuffer copy = ByteBuffer.allocateDirect(size);
      for (int read = 0; read >= 0 && copy.hasRemaining(); ) {
        read = channel.read(copy);
      }
      return copy.flip();
    }
  }

  /** Writes an entry atomically, even if another process uses the cache. */
  public void store(String key, Content content) throws IOException {
    Files.createDirectories(folder);
    Path partial = Files.createTempFile(folder, key, ".partial");
    try {
      content.writeTo(Files.newOutputStream(partial));
      Files.move(
          partial, file(key), StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(partial);
    }
    prune();
  }

  private Path touched(String key) {
    boolean unused = file(key).toFile().setLastModified(Instant.now().toEpochMilli());
    return file(key);
  }

  private void prune() throws IOException {
    Map<Path, FileStamp> entries =
        UserFiles.list(folder).stream()
            .filter(file -> UserFiles.hasExtension(file, extension, "partial"))
            .collect(Collectors.toMap(file -> file, FileStamp::of));
    long bytes = 0;
    for (Map.Entry<Path, FileStamp> entry :
        entries.entrySet().stream()
            .sorted(Comparator.comparingLong(each -> -each.getValue().modifiedNanos()))
            .toList()) {
      bytes += entry.getValue().size();
      if (bytes > MOST_BYTES) {
        Files.deleteIfExists(entry.getKey());
      }
    }
  }
}
