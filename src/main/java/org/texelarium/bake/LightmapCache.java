package org.texelarium.bake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.texelarium.io.cache.CacheFolder;
import org.texelarium.io.file.UserFiles;
import org.texelarium.util.Failures;
import org.texelarium.util.Warnings;

/**
 * Lightmaps on disk, by the hash of their inputs. Those of the built-in levels are in the program
 * itself.
 */
public final class LightmapCache {
  static final String BUILT_IN = "generated/lightmaps";

  private final CacheFolder files;
  private final Warnings warnings;

  /** Entries go in a folder within {@code cache}. */
  public LightmapCache(Path cache, Warnings warnings) {
    this.files = new CacheFolder(cache.resolve("lightmaps"), "lightmap");
    this.warnings = warnings;
  }

  Path file(String key) {
    return files.file(key);
  }

  /** The entry's file, which is written if the lightmap came from the program itself. */
  public Path place(String key, Lightmap map) {
    if (!Files.exists(file(key))) {
      store(key, map);
    }
    return file(key);
  }

  /** Empty if it is not there, or is damaged. */
  Optional<Lightmap> find(String key) {
    try (InputStream builtIn =
            LightmapCache.class.getResourceAsStream(
                "/" + BUILT_IN + "/" + UserFiles.name(file(key)));
        InputStream in = builtIn == null ? files.open(key) : builtIn) {
      return Optional.of(LightmapFile.read(in));
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** A cache that cannot be written only costs time. */
  void store(String key, Lightmap map) {
    try {
      files.store(key, out -> LightmapFile.write(map, out));
    } catch (IOException failure) {
      warnings.warn(
          "the lightmap cannot be kept in " + files.folder() + ": " + Failures.reason(failure));
    }
  }
}
