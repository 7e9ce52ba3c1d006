package org.texelarium.io.model;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.TextDecoding;
import org.texelarium.math.Vec3;

/**
 * Wavefront OBJ. Assimp parses the geometry, from a copy without the references to materials: it
 * cannot find a library in the wrong letter case, and drops most options of a map.
 */
final class ObjReader {
  private static final double FAR = 10_000;

  private final ByteArrayOutputStream geometry;
  private final List<String> libraries = new ArrayList<>();
  private final Map<String, Integer> materials = new LinkedHashMap<>();
  private Optional<Vec3> offset = Optional.empty();
  private long triangles;

  private ObjReader(int size) {
    geometry = new ByteArrayOutputStream(size);
  }

  static void read(byte[] file, ModelBuilder modelBuilder) {
    boolean marked = TextDecoding.utf16(file).isPresent() || file[0] == (byte) 0xef;
    byte[] bytes = marked ? TextDecoding.lenient(file).getBytes(StandardCharsets.UTF_8) : file;
    ObjReader reader = new ObjReader(bytes.length);
    for (int start = 0, end = 0; start < bytes.length; start = ++end) {
      while (end < bytes.length
          && bytes[end] != '\n'
          && !(bytes[end] == '\r' && (end + 1 == bytes.length || bytes[end + 1] != '\n'))) {
        end++;
      }
      reader.line(bytes, start, end);
    }
    if (reader.triangles == 0) {
      return;
    }
    MtlLibrary library =
        new MtlLibrary(modelBuilder, reader.libraries, !reader.materials.isEmpty());
    List<String> names = List.copyOf(reader.materials.keySet());
    AssimpReader.read(
        reader.geometry.toByteArray(),
        reader.offset.orElse(Vec3.ZERO),
        modelBuilder,
        (scene, material) -> {
          String number = AssimpMaterials.name(material);
          return number.matches("\\d+")
              ? library.find(names.get(Integer.parseInt(number)))
              : MtlLibrary.UNPAINTED;
        });
  }

  private void line(byte[] bytes, int from, int end) {
    int start = from;
    while (start < end && isBlank(bytes[start])) {
      start++;
    }
    int first = start < end ? bytes[start] : '#';
    boolean oneLetter = start + 1 < end && isBlank(bytes[start + 1]);
    if (first == 'f' && oneLetter) {
      int corners = 0;
      for (int at = start + 2; at < end; at++) {
        corners += isBlank(bytes[at - 1]) && !isBlank(bytes[at]) ? 1 : 0;
      }
      triangles += Math.max(1, corners - 2);
      FileLimits.check(triangles, FileLimits.TRIANGLES, "triangles");
    } else if (first == 'v' && oneLetter && !offset.equals(Optional.of(Vec3.ZERO))) {
      write(centred(TextDecoding.lenient(Arrays.copyOfRange(bytes, start, end))));
      return;
    } else if (first == 'm' || first == 'u') {
      reference(TextDecoding.lenient(Arrays.copyOfRange(bytes, start, end)).strip());
      return;
    }
    if (first != '#') {
      geometry.write(bytes, start, end - start);
      geometry.write('\n');
    }
  }

  private void reference(String line) {
    if (line.startsWith("mtllib")) {
      libraries.add(line.substring("mtllib".length()).strip());
    } else if (line.startsWith("usemtl")) {
      write(
          "usemtl "
              + materials.computeIfAbsent(
                  line.substring("usemtl".length()).strip(), name -> materials.size()));
    }
  }

  /**
   * Survey coordinates have more digits than Assimp's floats hold, so they are made relative to the
   * first vertex.
   */
  private String centred(String line) {
    String[] words = line.strip().split("\\s+", -1);
    try {
      Vec3 point =
          new Vec3(
              Double.parseDouble(words[1]),
              Double.parseDouble(words[2]),
              Double.parseDouble(words[3]));
      offset =
          offset.or(
              () ->
                  Optional.of(
                      point.length() > FAR && Double.isFinite(point.length()) ? point : Vec3.ZERO));
      for (int axis = 0; axis < 3; axis++) {
        words[1 + axis] = Float.toString((float) point.minus(offset.orElseThrow()).get(axis));
      }
      return String.join(" ", words);
    } catch (NumberFormatException | ArrayIndexOutOfBoundsException leftToAssimp) {
      return line;
    }
  }

  private void write(String line) {
    geometry.writeBytes((line + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static boolean isBlank(byte letter) {
    return letter == ' ' || letter == '\t' || letter == '\r';
  }
}
