package org.texelarium.bake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.platform.NativeLibraries;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.trace.ImageSupply;
import org.texelarium.util.Warnings;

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
    for (String name : BuiltInAssets.LEVELS.names()) {
      Level level = new SceneReader(warnings).open(name).level();
      for (BakeRequest request : requests(level, name.equals(SceneReader.START_LEVEL))) {
        LightmapBaker baker = new LightmapBaker(request, ImageSupply.direct(), new BakeProgress());
        baker.find(kept, Optional.empty());
        Files.copy(
            kept.file(baker.key()),
            shipped.resolve(UserFiles.name(kept.file(baker.key()))),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /**
   * The window bakes for other exhibits while it is idle, but the first level's are wanted at once.
   */
  private static List<BakeRequest> requests(Level level, boolean withExhibits) {
    Stream<Look> exhibited =
        level.tour().exhibits().stream()
            .filter(unused -> withExhibits)
            .flatMap(exhibit -> exhibit.looks().stream());
    return Stream.concat(Stream.of(Look.EMPTY), exhibited)
        .filter(level::isBaked)
        .map(look -> BakeRequest.of(level, look, Map.of()))
        .distinct()
        .toList();
  }
}
