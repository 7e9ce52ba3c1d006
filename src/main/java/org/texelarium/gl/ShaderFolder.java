package org.texelarium.gl;

import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.plugins.FileLocator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelarium.io.file.TempFolder;
import org.texelarium.util.Failures;

/**
 * Reloads the shaders when a file under {@code matdefs/} is saved. Each version is loaded from a
 * copy, so that the last good one can still be compiled after its files have been changed.
 */
public final class ShaderFolder implements AutoCloseable {
  /**
   * The file's number is encoded in line numbers as a multiple of this, since drivers differ in how
   * they name the file.
   */
  private static final int LINES_A_FILE = 10_000;

  /** "0:12(3): error" from Mesa, "0(12) : error" from NVIDIA, "ERROR: 0:12:" from the rest. */
  private static final Pattern PLACE =
      Pattern.compile("(?m)^(?:ERROR: )?\\d+[:(](\\d+)\\)?(?:\\(\\d+\\))? ?: *(.*)$");

  private final Gpu gpu;
  private final Path folder;
  private final List<TempFolder> copies = new ArrayList<>();
  private final Deque<AssetManager> earlier = new ArrayDeque<>();
  private Map<String, Long> stamps;
  private List<String> numbered = List.of();
  private String lastEdited = "";

  public ShaderFolder(Gpu gpu, Path folder) {
    this.gpu = gpu;
    this.folder = folder;
    this.stamps = stamps();
  }

  /** Switches to the folder's files if they have changed; returns whether they had. */
  public boolean reloadIfChanged() {
    Map<String, Long> now = stamps();
    if (now.isEmpty() || now.equals(stamps)) {
      return false;
    }
    try {
      TempFolder temp = TempFolder.create("shaders");
      copies.add(temp);
      Path copy = temp.folder();
      numbered = List.copyOf(now.keySet());
      for (int index = 0; index < numbered.size(); index++) {
        String name = numbered.get(index);
        String text = new String(Files.readAllBytes(folder.resolve(name)), StandardCharsets.UTF_8);
        Path file = copy.resolve("matdefs").resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, name.endsWith(".j3md") ? text : withLineNumbers(text, index + 1));
      }
      lastEdited =
          numbered.stream()
              .filter(name -> !Objects.equals(now.get(name), stamps.get(name)))
              .findFirst()
              .orElse("");
      stamps = now;
      earlier.push(gpu.swapAssets(Gpu.newAssetManager(copy.toString(), FileLocator.class)));
      return true;
    } catch (IOException midSave) {
      return false; // An editor was replacing a file; the next poll will find it complete.
    }
  }

  /** Goes back to the version before; returns whether there was one. */
  public boolean revert() {
    if (earlier.isEmpty()) {
      return false;
    }
    gpu.swapAssets(earlier.pop());
    return true;
  }

  /** The driver's first error, with its file and line. */
  public String explain(RuntimeException failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof AssetNotFoundException) {
      return Failures.message(cause) + ": there is no such file";
    }
    Matcher place = PLACE.matcher(Failures.message(cause));
    int file = place.find() ? Integer.parseInt(place.group(1)) / LINES_A_FILE - 1 : -1;
    return file < 0 || file >= numbered.size()
        ? "matdefs/" + lastEdited + ": " + Failures.firstLines(cause)
        : "matdefs/"
            + numbered.get(file)
            + ":"
            + Integer.parseInt(place.group(1)) % LINES_A_FILE
            + ": "
            + place.group(2);
  }

  @Override
  public void close() {

    while (!earlier.isEmpty()) {
      revert();
    }
    copies.forEach(TempFolder::close);
  }

  /** An import pastes another file in, so the count starts again after each. */
  private static String withLineNumbers(String source, int file) {
    StringBuilder text = new StringBuilder("#line " + (file * LINES_A_FILE + 1) + "\n");
    List<String> lines = source.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      text.append(lines.get(line)).append('\n');
      if (lines.get(line).strip().startsWith("#import")) {
        text.append("#line ").append(file * LINES_A_FILE + line + 2).append('\n');
      }
    }
    return text.toString();
  }

  /** Each shader file's time and size, by name; none if the folder cannot be read just now. */
  private Map<String, Long> stamps() {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(
              file ->
                  String.valueOf(file.getFileName())
                      .matches("\\w+\\.(j3md|vert|tsctrl|tseval|frag|glsllib)"))
          .collect(
              Collectors.toMap(
                  file -> folder.relativize(file).toString().replace('\\', '/'),
                  file -> 31 * file.toFile().lastModified() + file.toFile().length(),
                  (a, b) -> a,
                  TreeMap::new));
    } catch (IOException | UncheckedIOException unreadable) {
      return Map.of();
    }
  }
}
