package org.texelarium.io.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.texelarium.capture.StillFormat;
import org.texelarium.testing.Fixtures;

/** A glTF in the making, which starts as a white square from −1 to 1 that faces +Z. */
final class GltfSketch {
  static final int UNSIGNED_BYTE = 5121;
  static final int SHORT = 5122;
  static final int UNSIGNED_SHORT = 5123;
  static final int FLOAT = 5126;
  static final String PRIMITIVE = "meshes/0/primitives/0/";
  static final String PBR = "materials/0/pbrMetallicRoughness/";

  private static final Pattern BARE_WORD =
      Pattern.compile(
          "'[^']*'|\"[^\"]*\"|\\b(?!(?:true|false|null|NaN|Infinity)\\b)([A-Za-z_][\\w.]*)");
  private static final ObjectMapper LENIENT =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final JsonNode json =
      lenient(
          """
      {asset: {version: '2.0'}, scene: 0, scenes: [{nodes: [0]}], nodes: [{mesh: 0}],
       meshes: [{primitives: [{attributes: {}, material: 0}]}],
       materials: [{pbrMetallicRoughness: {metallicFactor: 0}}], accessors: [], bufferViews: []}
      """);
  private final ByteBuffer data = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);

  /** Accessors 0, 1 and 2 are the positions, coordinates and indices. */
  GltfSketch() {
    attribute("POSITION", FLOAT, "VEC3", -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0);
    attribute("TEXCOORD_0", FLOAT, "VEC2", 0, 1, 1, 1, 1, 0, 0, 0);
    indices(0, 1, 2, 0, 2, 3);
  }

  /** Puts lenient JSON at a path; the index after an array's last adds to it. */
  GltfSketch set(String path, Object value) {
    List<String> steps = List.of(path.split("/", -1));
    JsonNode owner = json;
    for (String step : steps.subList(0, steps.size() - 1)) {
      owner = owner.isArray() ? owner.get(Integer.parseInt(step)) : owner.get(step);
    }
    JsonNode parsed = lenient(value.toString());
    if (owner instanceof ArrayNode array) {
      array.add(parsed);
    } else {
      ((ObjectNode) owner).set(steps.get(steps.size() - 1), parsed);
    }
    return this;
  }

  /** Reads JSON in which names and plain words need no quotes. */
  private static JsonNode lenient(String text) {
    try {
      return LENIENT.readTree(
          BARE_WORD
              .matcher(text)
              .replaceAll(
                  word -> word.group(1) == null ? Matcher.quoteReplacement(word.group()) : "'$1'"));
    } catch (JsonProcessingException broken) {
      throw new IllegalArgumentException(text, broken);
    }
  }

  GltfSketch attribute(String name, int component, String type, double... values) {
    int index = accessor(component, type, values);
    return set(PRIMITIVE + "attributes/" + name, index)
        .set(
            "accessors/" + index + "/normalized", component != FLOAT && !name.startsWith("JOINTS"));
  }

  GltfSketch indices(double... corners) {
    return set(PRIMITIVE + "indices", accessor(UNSIGNED_SHORT, "SCALAR", corners));
  }

  int accessor(int component, String type, double... values) {
    int size =
        Objects.requireNonNull(
            Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16).get(type));
    int index = json.get("accessors").size();
    set(
        "accessors/" + index,
        "{bufferView: %s, componentType: %s, type: %s, count: %s}"
            .formatted(view(component, values), component, type, values.length / size));
    return index;
  }

  int view(int component, double... values) {
    int start = data.position();
    for (double value : values) {
      switch (component) {
        case FLOAT -> data.putFloat((float) value);
        case UNSIGNED_BYTE -> data.put((byte) value);
        default -> data.putShort((short) value);
      }
    }
    int index = json.get("bufferViews").size();
    set(
        "bufferViews/" + index,
        "{buffer: 0, byteOffset: %s, byteLength: %s}".formatted(start, data.position() - start));
    data.position((data.position() + 3) / 4 * 4);
    return index;
  }

  /** Textures 0, 1 and 2 show the image unfiltered: repeated, clamped and mirrored. */
  GltfSketch textures(byte[] image) {
    int view =
        view(UNSIGNED_BYTE, IntStream.range(0, image.length).mapToDouble(i -> image[i]).toArray());
    set("images", "[{bufferView: %s, mimeType: 'image/png'}]".formatted(view))
        .set("samplers", "[]")
        .set("textures", "[]");
    int[] wraps = {10497, 33071, 33648};
    for (int i = 0; i < wraps.length; i++) {
      set(
          "samplers/" + i,
          "{magFilter: 9728, minFilter: 9728, wrapS: %s, wrapT: %s}".formatted(wraps[i], wraps[i]));
      set("textures/" + i, "{source: 0, sampler: %s}".formatted(i));
    }
    return this;
  }

  GltfSketch printed() {
    return textures(StillFormat.png(Models.PRINT)).set(PBR + "baseColorTexture", "{index: 0}");
  }

  Path embedded(Path folder) {
    return referringTo(
        folder,
        "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bin()));
  }

  Path referringTo(Path folder, String uri) {
    set("buffers", "[{byteLength: %s, uri: '%s'}]".formatted(data.position(), uri));
    return Fixtures.write(folder.resolve("a.gltf"), json.toString());
  }

  byte[] bin() {
    return Arrays.copyOf(data.array(), data.position());
  }

  byte[] glb() {
    set("buffers", "[{byteLength: %s}]".formatted(data.position()));
    byte[] text = (json + "   ").getBytes(StandardCharsets.UTF_8);
    int length = text.length / 4 * 4;
    int total = 28 + length + data.position();
    return ByteBuffer.allocate(total)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(0x46546c67)
        .putInt(2)
        .putInt(total)
        .putInt(length)
        .putInt(0x4e4f534a)
        .put(text, 0, length)
        .putInt(data.position())
        .putInt(0x004e4942)
        .put(bin())
        .array();
  }
}
