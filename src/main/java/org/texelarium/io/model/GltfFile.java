package org.texelarium.io.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.GlTFProperty;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorDatas;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.Accessors;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.io.JacksonUtils;
import de.javagl.jgltf.model.io.JsonError;
import de.javagl.jgltf.model.io.RawGltfData;
import de.javagl.jgltf.model.io.RawGltfDataReader;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.TextDecoding;
import org.texelarium.io.file.UserFiles;
import org.texelarium.util.Failures;
import org.texelarium.util.UserError;

/** A glTF file's description, parsed by JglTF, and the data that it refers to. */
final class GltfFile {
  private static final ObjectMapper EXTENSIONS =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  private static final int GLB_HEADER = 12;
  private static final int CHUNK_HEADER = 8;

  private final GltfAssetV2 asset;
  private final ModelBuilder modelBuilder;
  private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

  private GltfFile(GltfAssetV2 asset, ModelBuilder modelBuilder) {
    this.asset = asset;
    this.modelBuilder = modelBuilder;
  }

  static GltfFile parse(byte[] bytes, ModelBuilder modelBuilder) {
    boolean binary = bytes[0] == 'g';
    if (binary) {
      checkChunks(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    }
    List<JsonError> invalid = new ArrayList<>();
    GltfAssetV2 asset;
    try {
      asset =
          asset(
              binary ? bytes : TextDecoding.lenient(bytes).getBytes(StandardCharsets.UTF_8),
              invalid);
    } catch (JsonProcessingException broken) {
      String cause =
          String.valueOf(broken.getOriginalMessage())
              .replaceAll("(?s)\\s*(\\(start marker|\\R|, from `).*", "");
      throw new UserError(
          cause.contains("end-of-input")
                  || (!binary
                      && cause.startsWith("Unrecognized token")
                      && isUnclosed(TextDecoding.lenient(bytes).strip()))
              ? "the model is cut short"
              : "its JSON cannot be read"
                  + (broken.getLocation() == null
                      ? ""
                      : " at line " + broken.getLocation().getLineNr())
                  + " ("
                  + cause
                  + ")",
          broken);
    } catch (IOException failure) {
      throw new UserError("the model is damaged (" + Failures.message(failure) + ")", failure);
    }

    // Errors without a cause are only unknown properties, and an empty list does no harm.
    invalid.stream()
        .filter(
            error ->
                error.getThrowable() != null
                    && !String.valueOf(error.getMessage()).contains("elements is < 1"))
        .findFirst()
        .ifPresent(
            error ->
                modelBuilder.warn(
                    "the invalid value of " + error.getJsonPathString() + " is ignored"));
    return new GltfFile(asset, modelBuilder);
  }

  /** Not through JglTF's own readers, which log invalid values and never hand them over. */
  private static GltfAssetV2 asset(byte[] bytes, List<JsonError> invalid) throws IOException {
    RawGltfData raw = RawGltfDataReader.read(new ByteArrayInputStream(bytes));
    JsonNode tree = JacksonUtils.readJson(raw.getJsonData());
    if (!tree.path("asset").path("version").asText().startsWith("2")) {
      throw new UserError("this is not glTF 2.0; a file of glTF 1 must be converted");
    }
    return new GltfAssetV2(
        JacksonUtils.createObjectMapper(invalid::add).treeToValue(tree, GlTF.class),
        raw.getBinaryData());
  }

  private static boolean isUnclosed(String json) {
    return json.startsWith("{") && !json.endsWith("}");
  }

  private static void checkChunks(ByteBuffer file) {
    if (file.limit() < GLB_HEADER || Integer.toUnsignedLong(file.getInt(8)) > file.limit()) {
      throw new UserError("the model is cut short");
    }
    // JglTF would loop for ever on a chunk of negative length.
    for (long at = GLB_HEADER; file.getInt(4) == 2 && at < file.getInt(8); ) {
      at +=
          CHUNK_HEADER
              + (at + CHUNK_HEADER > file.limit()
                  ? 0
                  : Integer.toUnsignedLong(file.getInt((int) at)));
      if (at > file.limit()) {
        throw new UserError("the model is damaged (a chunk runs past its end)");
      }
    }
  }

  GlTF json() {
    return asset.getGltf();
  }

  /** JglTF has null for an empty list. */
  static <T> List<T> all(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  static <T> T item(@Nullable List<T> list, @Nullable Integer index, String kind) {
    if (index == null || index < 0 || index >= all(list).size()) {
      throw new UserError(
          "the model is damaged (it refers to " + kind + " " + index + ", which it does not have)");
    }
    return all(list).get(index);
  }

  /** An extension's object, or else JSON that has nothing in it. */
  static JsonNode extension(GlTFProperty owner, String name) {
    return owner.getExtensions() != null
            && EXTENSIONS.valueToTree(owner.getExtensions().get(name)) instanceof ObjectNode found
        ? found
        : EXTENSIONS.createObjectNode();
  }

  /** A property of an extension, or null if it has none. A value of another type is an error. */
  static <T> @Nullable T property(JsonNode owner, String key, Class<T> type) {
    try {
      return owner.has(key) ? EXTENSIONS.treeToValue(owner.get(key), type) : null;
    } catch (JsonProcessingException wrong) {
      throw new UserError("the model is damaged (the value of " + key + " is invalid)", wrong);
    }
  }

  static double number(JsonNode owner, String key, double fallback) {
    Double number = property(owner, key, Double.class);
    return number != null && Math.abs(number) < Float.MAX_VALUE ? number : fallback;
  }

  static VertexAttribute numbers(JsonNode owner, String key) {
    return VertexAttribute.of(property(owner, key, float[].class));
  }

  Accessor accessor(@Nullable Integer index) {
    return item(json().getAccessors(), index, "accessor");
  }

  /** An accessor's numbers; absent without an index. */
  VertexAttribute column(@Nullable Integer index) {
    if (index == null) {
      return VertexAttribute.ABSENT;
    }
    Accessor accessor = accessor(index);
    int size = ElementType.forString(accessor.getType()).getNumComponents();
    int type = accessor.getComponentType();
    double unit =
        !Boolean.TRUE.equals(accessor.isNormalized()) || AccessorDatas.isFloatType(type)
            ? 1
            : 1
                / (Math.pow(
                        2,
                        Accessors.getNumBytesForAccessorComponentType(type) * 8
                            - (type == GltfConstants.GL_BYTE || type == GltfConstants.GL_SHORT
                                ? 1
                                : 0))
                    - 1);
    IntToDoubleFunction stored = stored(accessor);
    float[] values = new float[accessor.getCount() * size];
    for (int i = 0; i < values.length; i++) {
      // A signed normalised integer has two codes for −1.
      values[i] =
          (float)
              (unit == 1 ? stored.applyAsDouble(i) : Math.max(-1, unit * stored.applyAsDouble(i)));
    }
    return new VertexAttribute(FloatBuffer.wrap(values), size);
  }

  /** As whole numbers, since a float cannot hold an index above 16 million. */
  int[] indices(int index) {
    IntToDoubleFunction stored = stored(accessor(index));
    return IntStream.range(0, accessor(index).getCount())
        .map(i -> (int) stored.applyAsDouble(i))
        .toArray();
  }

  ByteBuffer view(@Nullable Integer index) {
    BufferView view = item(json().getBufferViews(), index, "buffer view");
    ByteBuffer buffer = buffers.computeIfAbsent(view.getBuffer(), this::buffer);
    int offset = Objects.requireNonNullElse(view.getByteOffset(), 0);
    if ((long) offset + view.getByteLength() > buffer.limit()) {
      String uri = json().getBuffers().get(view.getBuffer()).getUri();
      throw new UserError(
          (uri == null || embedded(uri).isPresent() ? "its data" : uri) + " is cut short");
    }
    return buffer.slice(offset, view.getByteLength()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The content of a data URI; empty for any other. */
  static Optional<byte[]> embedded(String uri) {
    return uri.regionMatches(true, 0, "data:", 0, 5)
        ? Optional.of(Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1)))
        : Optional.empty();
  }

  private ByteBuffer buffer(@Nullable Integer index) {
    String uri = item(json().getBuffers(), index, "buffer").getUri();
    if (uri == null) {
      return Objects.requireNonNullElse(asset.getBinaryData(), ByteBuffer.allocate(0));
    }
    return ByteBuffer.wrap(
        embedded(uri)
            .or(
                () ->
                    FileReferences.findUri(modelBuilder.file(), uri, modelBuilder.loadContext())
                        .map(file -> UserFiles.bytes(file, FileLimits.FILE_BYTES)))
            .orElseThrow(
                () ->
                    new UserError(
                        "its data is missing: "
                            + FileReferences.whyMissing(
                                modelBuilder.file(), FileReferences.percentDecoded(uri)))));
  }

  /** Each component by its number, with any sparse changes made. */
  private IntToDoubleFunction stored(Accessor accessor) {
    ElementType element = ElementType.forString(accessor.getType());
    int size = element.getNumComponents();
    FileLimits.check(
        (long) accessor.getCount() * size, 12 * FileLimits.TRIANGLES, "numbers in one accessor");
    IntToDoubleFunction dense =
        accessor.getBufferView() == null
            ? i -> 0
            : read(
                accessor.getComponentType(),
                accessor.getBufferView(),
                accessor.getByteOffset(),
                accessor.getCount(),
                element);
    AccessorSparse sparse = accessor.getSparse();
    if (sparse == null) {
      return dense;
    }
    IntToDoubleFunction places =
        read(
            sparse.getIndices().getComponentType(),
            sparse.getIndices().getBufferView(),
            sparse.getIndices().getByteOffset(),
            sparse.getCount(),
            ElementType.SCALAR);
    IntToDoubleFunction changes =
        read(
            accessor.getComponentType(),
            sparse.getValues().getBufferView(),
            sparse.getValues().getByteOffset(),
            sparse.getCount(),
            element);
    int[] changed =
        IntStream.range(0, sparse.getCount()).map(i -> (int) places.applyAsDouble(i)).toArray();
    return i -> {
      int found = Arrays.binarySearch(changed, i / size);
      return found < 0 ? dense.applyAsDouble(i) : changes.applyAsDouble(found * size + i % size);
    };
  }

  private IntToDoubleFunction read(
      int type, Integer view, @Nullable Integer offset, int count, ElementType element) {
    ByteBuffer bytes = view(view);
    if (count > bytes.limit()) {
      throw new UserError("the model is damaged (an accessor is longer than its data)");
    }
    AccessorData data =
        AccessorDatas.create(
            type,
            bytes,
            Objects.requireNonNullElse(offset, 0),
            count,
            element,
            json().getBufferViews().get(view).getByteStride());
    if (data instanceof AccessorFloatData floats) {
      return floats::get;
    }
    if (data instanceof AccessorIntData ints) {
      return i -> (double) ints.getLong(i);
    }
    return data instanceof AccessorShortData shorts
        ? shorts::getInt
        : ((AccessorByteData) data)::getInt;
  }
}
