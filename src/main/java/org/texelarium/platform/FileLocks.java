package org.texelarium.platform;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;

/** Windows cannot replace a file while any program has it open. Other systems can. */
public final class FileLocks {
  /** A virus scanner or a thumbnailer lets go within a moment; a player does not. */
  private static final int TRIES = 10;

  private static final long PAUSE_NANOS = 50_000_000;

  private FileLocks() {}

  /** Whether another program keeps the file from being replaced, after a short wait for it. */
  public static boolean isHeldOpen(Path file) {
    if (!OperatingSystem.isWindows()) {
      return false;
    }
    for (int tried = 0; tried < TRIES; tried++) {
      if (!isShared(file)) {
        return false;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return true;
  }

  private static boolean isShared(Path file) {
    try {
      FileChannel.open(
              file,
              StandardOpenOption.READ,
              ExtendedOpenOption.NOSHARE_READ,
              ExtendedOpenOption.NOSHARE_WRITE,
              ExtendedOpenOption.NOSHARE_DELETE)
          .close();
      return false;
    } catch (NoSuchFileException | AccessDeniedException otherCause) {
      return false;
    } catch (IOException sharingViolation) {
      return Files.isRegularFile(file);
    }
  }
}
