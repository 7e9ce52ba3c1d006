package org.texelarium.util;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.stream.Collectors;

/** Puts exceptions into words. */
public final class Failures {
  private Failures() {}

  /** The cause of a failed file operation; the JDK often gives only the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException clash) {
      return clash.getFile() + " is in the way";
    }
    if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return message(failure);
  }

  /** The start of a message that may be a compiler's whole log, as one line. */
  public static String firstLines(Throwable failure) {
    return message(failure).lines().limit(3).collect(Collectors.joining(" ")).strip();
  }

  /** The failure's message, or its kind where it has none. */
  public static String message(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }
}
