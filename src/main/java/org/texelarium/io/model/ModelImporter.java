package org.texelarium.io.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.io.file.FileBundle;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.math.Vec3;
import org.texelarium.util.Failures;
import org.texelarium.util.UserError;

/** Reads a model of any format. */
public final class ModelImporter {
  /** The names that such files have, as a regular expression. */
  public static final String EXTENSIONS = "gltf|glb|obj|x3d|fbx|ply|stl";

  private ModelImporter() {}

  public static boolean hasModelName(Path file) {
    return UserFiles.name(file).matches("(?is).*\\.(" + EXTENSIONS + ")");
  }

  /**
   * The model in a downloaded folder or zip. Of several formats, the one that holds the most
   * information wins.
   */
  public static Optional<Path> in(FileBundle bundle) {
    return Stream.of(EXTENSIONS.split("\\|", -1))
        .flatMap(
            extension ->
                bundle.files().stream().filter(file -> UserFiles.hasExtension(file, extension)))
        .findFirst();
  }

  /** {@code path} is a model, or a folder or zip that holds one. */
  public static Model read(Path path, LoadContext loadContext) {
    if (!FileBundle.isBundle(path)) {
      return readFile(path, loadContext);
    }
    try (FileBundle bundle = FileBundle.open(path, loadContext)) {
      return readFile(
          in(bundle).orElseThrow(() -> UserFiles.mistake(path, "it holds no model")), loadContext);
    }
  }

  private static Model readFile(Path file, LoadContext loadContext) {
    UserFiles.check(loadContext.watch(file), FileLimits.FILE_BYTES);
    boolean binaryGltf = Arrays.equals(UserFiles.head(file, 4), new byte[] {'g', 'l', 'T', 'F'});
    if (!binaryGltf && !hasModelName(file)) {
      throw UserFiles.mistake(
          file,
          "this is not a level, take or material (.toml), a model (."
              + EXTENSIONS.replace("|", ", .")
              + "), a zip, or an image of a known format");
    }
    loadContext.busyWith("Reading " + UserFiles.name(file));
    byte[] bytes = UserFiles.bytes(file, FileLimits.FILE_BYTES);
    ModelBuilder modelBuilder = new ModelBuilder(file, loadContext);
    try {
      if (binaryGltf || UserFiles.hasExtension(file, "gltf", "glb")) {
        GltfReader.read(bytes, modelBuilder);
      } else if (UserFiles.hasExtension(file, "x3d")) {
        X3dReader.read(bytes, modelBuilder);
      } else if (UserFiles.hasExtension(file, "obj")) {
        ObjReader.read(bytes, modelBuilder);
      } else {
        byte[] checked =
            UserFiles.hasExtension(file, "ply")
                ? PlyCheck.whole(bytes)
                : UserFiles.hasExtension(file, "stl")
                    ? StlCheck.whole(bytes)
                    : FbxCheck.shallow(bytes);
        AssimpReader.read(
            checked, Vec3.ZERO, modelBuilder, new AssimpMaterials(modelBuilder)::convert);
      }
      return modelBuilder.finish();
    } catch (UserError mistake) {
      String name = UserFiles.describe(file);
      throw Failures.message(mistake).startsWith(name + ":") ? mistake : mistake.at(name);
    }
  }
}
