package org.texelarium.io.file;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder, deleted with its contents on closing. */
public record TempFolder(Path folder) implements AutoCloseable {
  public static TempFolder create(String purpose) throws IOException {
    return new TempFolder(Files.createTempDirectory("texelarium-" + purpose));
  }

  @Override
  public void close() {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException alreadyGone) {
      // The system empties its temporary folder too.
    }
  }
}
