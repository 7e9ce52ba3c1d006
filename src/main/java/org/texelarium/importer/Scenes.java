package org.texelarium.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texelarium.image.Bitmap;
import org.texelarium.importer.file.Bundle;
import org.texelarium.importer.file.Intake;
import org.texelarium.importer.file.References;
import org.texelarium.importer.file.UserFiles;
import org.texelarium.importer.image.ImageDecoder;
import org.texelarium.importer.image.ImageFiles;
import org.texelarium.importer.image.ImageFormat;
import org.texelarium.importer.image.ImageHeader;
import org.texelarium.importer.image.SkyFiles;
import org.texelarium.importer.image.TextureSet;
import org.texelarium.importer.model.ModelImporter;
import org.texelarium.report.NearestName;
import org.texelarium.report.UserError;
import org.texelarium.report.Warnings;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.Level;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.Origin;
import org.texelarium.scene.Take;

/** Opens whatever a user names as a scene. */
public final class Scenes {
  /** What the window opens when no scene is named. */
  public static final String START_LEVEL = "courtyard";

  private final Intake intake;
  private final Optional<Unit> unit;

  public Scenes(Warnings warnings) {
    this(new Intake(warnings), Optional.empty());
  }

  /** {@code unit} is that of a model that is opened on its own; without one it is guessed. */
  public Scenes(Intake intake, Optional<Unit> unit) {
    this.intake = intake;
    this.unit = unit;
  }

  /** One of the levels that the benchmarks draw. */
  public static Level forBenchmark(String name) {
    return LevelReader.read(
        TomlSection.read(BuiltIn.benchmarkFile(name + ".toml"), Intake.silent()));
  }

  public static String description(BuiltIn kind, String name) {
    return TomlSection.read(kind.file(name).orElseThrow(), Intake.silent())
        .text("description")
        .orElse("");
  }

  /** The start level, and then those behind its doors. */
  public static List<String> levelsInOrder() {
    TomlSection start =
        TomlSection.read(BuiltIn.LEVELS.file(START_LEVEL).orElseThrow(), Intake.silent());
    return Stream.concat(
            Stream.of(START_LEVEL),
            start.sections("doors").stream().map(door -> SignReader.door(door).level()))
        .toList();
  }

  /** An empty stage, to stand on while something else is loading. */
  public static Take emptyStage() {
    return Take.of(Studio.empty(), new Origin("", Optional.empty(), List.of()));
  }

  /** A built-in level, take or material by name, or a file or folder of any kind that is read. */
  public Take open(String nameOrPath) {
    return open(nameOrPath, () -> UserFiles.resolve(Path.of(""), nameOrPath), true);
  }

  /** The image in a file, upright. */
  public static Bitmap image(String path) {
    return ImageFiles.upright(UserFiles.resolve(Path.of(""), path), Intake.silent()).load();
  }

  /** Whether a TOML file is a material, as opposed to a level or a take. */
  public boolean isMaterial(Path file) {
    return kindOf(TomlSection.read(file, intake)) == Kind.MATERIAL;
  }

  private Take open(String typed, Supplier<Path> asPath, boolean takeAllowed) {
    Optional<Path> builtIn =
        BuiltIn.LEVELS
            .file(typed)
            .or(() -> BuiltIn.TAKES.file(typed))
            .or(() -> BuiltIn.MATERIALS.file(typed));
    Path file = builtIn.orElseGet(asPath);
    if (!Files.exists(intake.watch(file))) {
      throw missing(typed, file);
    }
    String name = UserFiles.stem(file);
    Origin origin =
        new Origin(
            builtIn.isPresent() ? name : file.toAbsolutePath().normalize().toString(),
            unit.map(Unit::key),
            List.of());
    if (Bundle.isBundle(file)) {
      return Take.of(bundled(name, file), origin);
    }
    if (!UserFiles.hasExtension(file, "toml")) {
      return Take.of(
          isImage(file)
              ? image(name, file)
              : ModelStaging.inStudio(name, ModelImporter.read(file, intake), unit, intake),
          origin);
    }
    TomlSection toml = TomlSection.read(file, intake);
    Kind kind = kindOf(toml);
    if (kind == Kind.TAKE) {
      if (!takeAllowed) {
        throw new UserError(
            "'" + typed + "' is a take; a take's scene is a level, a model or an image");
      }
      return TakeReader.read(
          toml,
          (scene, itsUnit) ->
              new Scenes(intake, unit.or(() -> itsUnit))
                  .open(scene, () -> References.local(file, scene), false));
    }
    return Take.of(
        kind == Kind.MATERIAL
            ? Studio.showing(name, MaterialReader.read(name, toml), 1, intake)
            : LevelReader.read(toml),
        origin);
  }

  /** By its content. TGA has no signature, so a model's name counts for more than that. */
  public static boolean isImage(Path file) {
    return ImageDecoder.format(file)
        .map(format -> format != ImageFormat.TGA || !ModelImporter.hasModelName(file))
        .orElse(ImageDecoder.hasImageName(file));
  }

  private Level image(String name, Path file) {
    ImageSource image = ImageFiles.upright(file, intake);
    ImageHeader header = ImageDecoder.header(file);
    double aspect = (double) header.width() / header.height();
    return SkyFiles.isSky(file) && SkyFiles.layoutOf(header).isPresent()
        ? Studio.underSky(file, Optional.of(image), aspect, intake)
        : Studio.showing(name, MaterialSpec.of(UserFiles.name(file), image), aspect, intake);
  }

  private Level bundled(String name, Path path) {
    try (Bundle bundle = Bundle.open(path, intake)) {
      Optional<Path> model = ModelImporter.in(bundle);
      if (model.isPresent()) {
        return ModelStaging.inStudio(name, ModelImporter.read(model.get(), intake), unit, intake);
      }
      if (SkyFiles.areSixFaces(bundle.files())) {
        return Studio.underSky(path, Optional.empty(), 1, intake);
      }
      return Studio.showing(name, TextureSet.read(bundle, intake), 1, intake);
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
   * How far the file's keys are from those of one kind of file, so that a misspelt one still tells.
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
        ? new UserError(References.noSuchFile(file))
        : UserError.unknown(
            "scene",
            typed,
            Stream.of(BuiltIn.LEVELS, BuiltIn.TAKES, BuiltIn.MATERIALS)
                .flatMap(kind -> kind.names().stream())
                .toList());
  }
}
