package org.texelarium.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** What tells one version of a file from the next. */
public record FileStamp(long modifiedNanos, long size) {
  private static final FileStamp ABSENT = new FileStamp(0, -1);

  public static FileStamp of(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(found.lastModifiedTime().to(TimeUnit.NANOSECONDS), found.size());
    } catch (IOException absent) {
      return ABSENT;
    }
  }
}
