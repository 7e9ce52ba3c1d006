package org.texelarium.io.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.TextDecoding;
import org.texelarium.io.file.UserFiles;
import org.texelarium.scene.MaterialSpec;

/** The materials of an OBJ file's MTL files. */
final class MtlLibrary {
  static final ImportedMaterial UNPAINTED =
      ImportedMaterial.plain(
          MaterialSpec.plain("plain", new Rgb(0.6f, 0.6f, 0.6f))
              .withTransparency(MaterialSpec.Transparency.TWO_SIDED));

  private final ModelBuilder modelBuilder;
  private final Map<String, MtlMaterial> materials = new HashMap<>();
  private boolean complete = true;

  MtlLibrary(ModelBuilder modelBuilder, List<String> references, boolean needed) {
    this.modelBuilder = modelBuilder;
    List<Path> files =
        references.stream()
            .distinct()
            .flatMap(reference -> files(reference, needed).stream())
            .toList();
    // A model that has been renamed often still names its old library.
    (files.isEmpty() && needed
            ? beside(UserFiles.stem(modelBuilder.file()) + ".mtl").stream().toList()
            : files)
        .forEach(this::read);
  }

  ImportedMaterial find(String name) {
    Optional<MtlMaterial> found =
        Optional.ofNullable(materials.get(name))
            .or(
                () ->
                    materials.values().stream()
                        .filter(each -> each.name().equalsIgnoreCase(name))
                        .findFirst());
    if (found.isEmpty() && complete && !name.matches("|None|\\(null\\)|[dD]efault")) {
      modelBuilder.warn("no MTL file has the material '" + name + "', so it is grey");
    }
    return found
        .map(material -> material.convert(modelBuilder.loadContext()))
        .orElseGet(
            () ->
                ImportedMaterial.plain(
                    UNPAINTED.material().withName(name.isEmpty() ? "plain" : name)));
  }

  /** The line names one file with spaces in its name, or several. */
  private List<Path> files(String reference, boolean needed) {
    List<Path> found =
        beside(reference)
            .map(List::of)
            .orElseGet(
                () ->
                    Stream.of(reference.split("\\s+", -1))
                        .flatMap(name -> beside(name).stream())
                        .toList());
    if (found.isEmpty()
        && needed
        && beside(UserFiles.stem(modelBuilder.file()) + ".mtl").isEmpty()) {
      modelBuilder
          .loadContext()
          .warn(
              FileReferences.whyMissing(modelBuilder.file(), reference)
                  + "; its materials are grey");
      complete = false;
    }
    return found;
  }

  private Optional<Path> beside(String reference) {
    return FileReferences.find(
        modelBuilder.file(), reference.replace("\"", ""), modelBuilder.loadContext());
  }

  private void read(Path file) {
    Map<String, String> statements = new HashMap<>();
    String text =
        UserFiles.size(file) == 0
            ? ""
            : TextDecoding.lenient(UserFiles.bytes(file, FileLimits.TEXT_BYTES));
    for (String line : text.lines().toList()) {
      String[] parts = line.strip().split("\\s+", 2);
      String rest = parts.length > 1 ? parts[1] : "";
      if (parts[0].equalsIgnoreCase("newmtl")) {
        statements = new HashMap<>();
        materials.put(rest, new MtlMaterial(rest, file, statements));
      } else {
        statements.put(
            parts[0].toLowerCase(Locale.ROOT), rest.replaceFirst("\\s#\\s.*", "").strip());
      }
    }
  }
}
