package org.texelarium.bake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.texelarium.importer.BuiltIn;
import org.texelarium.importer.Scenes;
import org.texelarium.importer.file.UserFiles;
import org.texelarium.platform.NativeLibraries;
import org.texelarium.report.Warnings;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.trace.ImageSupply;

/**
 * The built-in levels' lightmaps, made by the build and kept in the jar, so that those levels open
 * at once.
 */
public final class PrebakedLevels {
  private PrebakedLevels() {}

  /** Run by the build, with the folder of compiled classes and one that outlasts a rebuild. */
  public static void main(String[] arguments) throws IOException {
    NativeLibraries.check();
    Warnings warnings = System.err::println;
    LightmapCache kept = new LightmapCache(Path.of(arguments[1]), warnings);
    Path shipped = Files.createDirectories(Path.of(arguments[0], LightmapCache.BUILT_IN));
    for (Path old : UserFiles.list(shipped)) {
      Files.delete(old);
    }
    for (String name : BuiltIn.LEVELS.names()) {
      Level level = new Scenes(warnings).open(name).level();
      if (level.isBaked(Look.EMPTY)) {
        Baker baker =
            new Baker(
                BakeRequest.of(level, Look.EMPTY, Map.of()),
                ImageSupply.direct(),
                new BakeProgress());
        baker.find(kept, Optional.empty());
        Files.copy(kept.file(baker.key()), shipped.resolve(UserFiles.name(kept.file(baker.key()))));
      }
    }
  }
}
