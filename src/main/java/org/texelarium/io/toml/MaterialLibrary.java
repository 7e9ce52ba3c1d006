package org.texelarium.io.toml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.file.FileBundle;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.io.image.SkyFiles;
import org.texelarium.io.image.TextureSet;
import org.texelarium.procedural.sky.BuiltInSky;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MaterialCatalog;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SkySource;
import org.texelarium.settings.Settings;
import org.texelarium.settings.SkyLayout;
import org.texelarium.util.NameLookup;
import org.texelarium.util.UserError;

/** A scene's own materials, then the built-in ones, then files. Each is read once. */
public final class MaterialLibrary implements MaterialCatalog {
  /** What the name of an edited material starts with. */
  static final String EDIT = "edit:";

  private record SkyKey(String nameOrPath, SkyLayout layout) {}

  private final Map<String, MaterialSpec> own = new LinkedHashMap<>();
  private final Map<String, MaterialSpec> read = new ConcurrentHashMap<>();
  private final Map<SkyKey, SkySource> skies = new ConcurrentHashMap<>();
  private final List<MaterialSpec> kept = new ArrayList<>();
  private final Path home;
  private final LoadContext loadContext;

  /** {@code home} is where a folder that is named without any slash is looked for first. */
  public MaterialLibrary(Collection<MaterialSpec> own, Path home, LoadContext loadContext) {
    own.forEach(material -> this.own.put(material.name(), material));
    this.home = home;
    this.loadContext = loadContext;
  }

  /** Leaves a name unchanged, and makes a path absolute, relative to the file that contains it. */
  static String anchored(String nameOrPath, Path writtenIn) {
    return UserFiles.looksLikePath(nameOrPath)
        ? FileReferences.local(writtenIn, nameOrPath).toAbsolutePath().toString()
        : nameOrPath;
  }

  @Override
  public List<String> names() {
    return Stream.concat(own.keySet().stream(), BuiltInAssets.MATERIALS.names().stream())
        .distinct()
        .toList();
  }

  @Override
  public MaterialSpec find(String nameOrPath) {
    return cached(read, nameOrPath, () -> load(nameOrPath));
  }

  @Override
  public synchronized String addEdited(MaterialSpec edited) {
    kept.add(edited);
    String name = EDIT + kept.size();
    read.put(name, edited);
    return name;
  }

  @Override
  public synchronized List<MaterialSpec> edited() {
    return List.copyOf(kept);
  }

  @Override
  public ImageSource image(Path file) {
    return ImageFiles.upright(file, loadContext);
  }

  @Override
  public SkySource sky(String nameOrPath, SkyLayout layout) {
    return cached(
        skies,
        new SkyKey(nameOrPath, layout),
        () ->
            Stream.of(BuiltInSky.values())
                .filter(sky -> sky.name().equalsIgnoreCase(nameOrPath))
                .findFirst()
                .<SkySource>map(SkySource.Generated::new)
                .orElseGet(
                    () ->
                        SkyFiles.open(
                            path("sky", nameOrPath, Settings.skyNames()), layout, loadContext)));
  }

  /** Not computeIfAbsent, which would hold up the window while a zip is read in the background. */
  private static <K, V> V cached(Map<K, V> cache, K key, Supplier<V> loader) {
    V known = cache.get(key);
    if (known != null) {
      return known;
    }
    V loaded = loader.get();
    return Objects.requireNonNullElse(cache.putIfAbsent(key, loaded), loaded);
  }

  private MaterialSpec load(String nameOrPath) {
    if (own.keySet().stream().anyMatch(nameOrPath::equalsIgnoreCase)) {
      return NameLookup.byName("material", nameOrPath, own);
    }
    Path file =
        BuiltInAssets.MATERIALS
            .file(nameOrPath)
            .orElseGet(() -> path("material", nameOrPath, names()));
    if (FileBundle.isBundle(file)) {
      try (FileBundle bundle = FileBundle.open(file, loadContext)) {
        return TextureSet.read(bundle, loadContext);
      }
    }
    return UserFiles.hasExtension(file, "toml")
        ? MaterialReader.read(UserFiles.stem(file), TomlSection.read(file, loadContext))
        : MaterialSpec.of(UserFiles.name(file), image(file));
  }

  private Path path(String kind, String typed, List<String> names) {
    boolean bare = !UserFiles.looksLikePath(typed);
    return (bare ? Stream.of(home, Path.of("")) : Stream.of(Path.of("")))
        .map(folder -> UserFiles.resolve(folder, typed))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                bare
                    ? UserError.unknown(kind, typed, names)
                    : new UserError(
                        FileReferences.noSuchFile(
                            loadContext.watch(UserFiles.resolve(Path.of(""), typed)))));
  }
}
