package org.texelarium.io.toml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.BuiltInAssets;
import org.texelarium.io.file.FileBundle;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.ImageDecoder;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.io.image.ImageFormat;
import org.texelarium.io.image.ImageHeader;
import org.texelarium.io.image.SkyFiles;
import org.texelarium.io.image.TextureSet;
import org.texelarium.io.model.ModelImporter;
import org.texelarium.io.model.ModelUnit;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.Level;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.take.SceneOrigin;
import org.texelarium.take.Take;
import org.texelarium.util.NearestName;
import org.texelarium.util.UserError;
import org.texelarium.util.Warnings;

/** Opens whatever a user names as a scene. */
public final class SceneReader {
  /** What the window opens when no scene is named. */
  public static final String START_LEVEL = "courtyard";

  private final LoadContext loadContext;
  private final Optional<ModelUnit> unit;

  public SceneReader(Warnings warnings) {
    this(new LoadContext(warnings), Optional.empty());
  }

  /** {@code unit} is that of a model that is opened on its own; without one it is guessed. */
  public SceneReader(LoadContext loadContext, Optional<ModelUnit> unit) {
    this.loadContext = loadContext;
    this.unit = unit;
  }

  /** One of the levels that the benchmarks draw. */
  public static Level forBenchmark(String name) {
    return LevelReader.read(
        TomlSection.read(BuiltInAssets.benchmarkFile(name + ".toml"), LoadContext.silent()));
  }

  public static String description(BuiltInAssets kind, String name) {
    return TomlSection.read(kind.file(name).orElseThrow(), LoadContext.silent())
        .text("description")
        .orElse("");
  }

  /** The start level, and then those behind its doors. */
  public static List<String> levelsInOrder() {
    TomlSection start =
        TomlSection.read(
            BuiltInAssets.LEVELS.file(START_LEVEL).orElseThrow(), LoadContext.silent());
    return Stream.concat(
            Stream.of(START_LEVEL),
            start.sections("doors").stream().map(door -> SignReader.door(door).level()))
        .toList();
  }

  /** An empty stage, to stand on while something else is loading. */
  public static Take emptyStage() {
    return Take.of(StudioStage.empty(), new SceneOrigin("", Optional.empty(), List.of()));
  }

  /** A built-in level, take or material by name, or a file or folder of any kind that is read. */
  public Take open(String nameOrPath) {
    return open(nameOrPath, () -> UserFiles.resolve(Path.of(""), nameOrPath), true);
  }

  /** The image in a file, upright. */
  public static Bitmap image(String path) {
    return ImageFiles.upright(UserFiles.resolve(Path.of(""), path), LoadContext.silent()).load();
  }

  /** Whether a TOML file is a material, as opposed to a level or a take. */
  public boolean isMaterial(Path file) {
    return kindOf(TomlSection.read(file, loadContext)) == Kind.MATERIAL;
  }

  private Take open(String typed, Supplier<Path> asPath, boolean takeAllowed) {
    Optional<Path> builtIn =
        BuiltInAssets.LEVELS
            .file(typed)
            .or(() -> BuiltInAssets.TAKES.file(typed))
            .or(() -> BuiltInAssets.MATERIALS.file(typed));
    Path file = builtIn.orElseGet(asPath);
    if (!Files.exists(loadContext.watch(file))) {
      throw missing(typed, file);
    }
    String name = UserFiles.stem(file);
    SceneOrigin origin =
        new SceneOrigin(
            builtIn.isPresent() ? name : file.toAbsolutePath().normalize().toString(),
            unit.map(ModelUnit::key),
            List.of());
    if (FileBundle.isBundle(file)) {
      return Take.of(bundled(name, file), origin);
    }
    if (!UserFiles.hasExtension(file, "toml")) {
      return Take.of(
          isImage(file)
              ? image(name, file)
              : ModelStaging.inStudio(
                  name, ModelImporter.read(file, loadContext), unit, loadContext),
          origin);
    }
    TomlSection toml = TomlSection.read(file, loadContext);
    Kind kind = kindOf(toml);
    if (kind == Kind.TAKE) {
      if (!takeAllowed) {
        throw new UserError(
            "'" + typed + "' is a take; a take's scene is a level, a model or an image");
      }
      return TakeReader.read(
          toml,
          (scene, itsUnit) ->
              new SceneReader(loadContext, unit.or(() -> itsUnit))
                  .open(scene, () -> FileReferences.local(file, scene), false));
    }
    return Take.of(
        kind == Kind.MATERIAL
            ? StudioStage.showing(name, MaterialReader.read(name, toml), 1, loadContext)
            : LevelReader.read(toml),
        origin);
  }

  /** Decided by content. TGA has no signature, so a model's file name takes priority over it. */
  public static boolean isImage(Path file) {
    return ImageDecoder.format(file)
        .map(format -> format != ImageFormat.TGA || !ModelImporter.hasModelName(file))
        .orElse(ImageDecoder.hasImageName(file));
  }

  private Level image(String name, Path file) {
    ImageSource image = ImageFiles.upright(file, loadContext);
    ImageHeader header = ImageDecoder.header(file);
    double aspect = (double) header.width() / header.height();
    return SkyFiles.isSky(file) && SkyFiles.layoutOf(header).isPresent()
        ? StudioStage.underSky(file, Optional.of(image), aspect, loadContext)
        : StudioStage.showing(
            name, MaterialSpec.of(UserFiles.name(file), image), aspect, loadContext);
  }

  private Level bundled(String name, Path path) {
    try (FileBundle bundle = FileBundle.open(path, loadContext)) {
      Optional<Path> model = ModelImporter.in(bundle);
      if (model.isPresent()) {
        return ModelStaging.inStudio(
            name, ModelImporter.read(model.get(), loadContext), unit, loadContext);
      }
      if (SkyFiles.areSixFaces(bundle.files())) {
        return StudioStage.underSky(path, Optional.empty(), 1, loadContext);
      }
      return StudioStage.showing(name, TextureSet.read(bundle, loadContext), 1, loadContext);
    }
  }

  private enum Kind {
    LEVEL,
    MATERIAL,
    TAKE;

    List<String> keys() {
      return switch (this) {
        case LEVEL -> LevelReader.KEYS;
        case MATERIAL -> MaterialReader.KEYS;
        case TAKE -> TakeReader.KEYS;
      };
    }
  }

  private static Kind kindOf(TomlSection toml) {
    return Stream.of(Kind.values())
        .min(Comparator.comparingInt(kind -> misfit(toml, kind.keys())))
        .orElseThrow();
  }

  /**
   * How much the file's keys differ from those of one kind of file, so that misspelt keys still
   * identify it.
   */
  private static int misfit(TomlSection toml, List<String> known) {
    return toml.keys().stream()
        .mapToInt(
            key ->
                known.stream()
                    .mapToInt(name -> NearestName.editDistance(key, name))
                    .min()
                    .orElseThrow())
        .sum();
  }

  private static UserError missing(String typed, Path file) {
    return UserFiles.looksLikePath(typed)
        ? new UserError(FileReferences.noSuchFile(file))
        : UserError.unknown(
            "scene",
            typed,
            Stream.of(BuiltInAssets.LEVELS, BuiltInAssets.TAKES, BuiltInAssets.MATERIALS)
                .flatMap(kind -> kind.names().stream())
                .toList());
  }
}
