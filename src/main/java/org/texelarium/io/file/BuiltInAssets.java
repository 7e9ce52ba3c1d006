package org.texelarium.io.file;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The three kinds of file that ship under {@code assets/}. */
public enum BuiltInAssets {
  LEVELS,
  MATERIALS,
  TAKES;

  private static final Path ROOT = root();
  private static final Supplier<String> EDITION = Suppliers.memoize(BuiltInAssets::findEdition);

  public List<String> names() {
    try (Stream<Path> files = Files.list(folder())) {
      return files.map(UserFiles::stem).sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Differs between builds of the program. */
  public static String buildId() {
    return EDITION.get();
  }

  /** The program's jar, or its folder of classes. */
  public static Path program() {
    try {
      return Path.of(
          BuiltInAssets.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException failure) {
      throw new IllegalStateException("cannot find the program's own files", failure);
    }
  }

  private static String findEdition() {
    if (!Files.isDirectory(program())) {
      return FileStamp.of(program()).toString();
    }
    return Stream.concat(
            Stream.of(
                    "math",
                    "mesh",
                    "image",
                    "impostor",
                    "scene",
                    "text",
                    "procedural/mesh",
                    "procedural/sky",
                    "procedural/texture")
                .map(program().resolve("org/texelarium")::resolve),
            Stream.of(ROOT.resolve("postcards")))
        .flatMap(folder -> UserFiles.list(folder).stream())
        .map(file -> Integer.toHexString(Arrays.hashCode(UserFiles.head(file, Integer.MAX_VALUE))))
        .collect(Collectors.joining());
  }

  public static Path postcard(String level) {
    return ROOT.resolve("postcards").resolve(level + ".jpg");
  }

  public static Path benchmarkFile(String name) {
    return ROOT.resolve("bench").resolve(name);
  }

  public Optional<Path> file(String name) {
    return names().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(found -> folder().resolve(found + ".toml"));
  }

  private Path folder() {
    return ROOT.resolve(name().toLowerCase(Locale.ROOT));
  }

  private static Path root() {
    try {
      Path code = program();
      return Files.isDirectory(code)
          ? code.resolve("assets")
          : FileSystems.newFileSystem(code).getPath("/assets");
    } catch (IOException failure) {
      throw new IllegalStateException("cannot open the built-in files", failure);
    }
  }
}
