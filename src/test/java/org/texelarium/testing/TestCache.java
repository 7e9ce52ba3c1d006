package org.texelarium.testing;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.texelarium.bake.LightmapBaker;

/** The cache that all tests and their processes share, so that each texture is generated once. */
public final class TestCache {
  /** New whenever the product is compiled, so that no earlier baker's results are tested. */
  public static final Path FOLDER = Path.of("target", "test-cache", compiledAt()).toAbsolutePath();

  private TestCache() {}

  private static String compiledAt() {
    try {
      return Long.toString(
          Files.getLastModifiedTime(
                  Path.of(LightmapBaker.class.getResource("LightmapBaker.class").toURI()))
              .toMillis());
    } catch (IOException | URISyntaxException unreadable) {
      throw new AssertionError(unreadable);
    }
  }
}
