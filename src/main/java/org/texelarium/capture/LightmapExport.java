package org.texelarium.capture;

import com.google.gson.GsonBuilder;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.Lightmap;
import org.texelarium.bake.LightmapAtlas;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.PendingFile;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.math.Affine;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.ShaderMap;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;
import org.texelarium.settings.TextureKind;
import org.texelarium.settings.UvSource;
import org.texelarium.settings.Wrap;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.WorldTriangles;

/**
 * Writes a lightmap as EXR, and the meshes in it as glTF with its coordinates as their second set.
 */
public final class LightmapExport {
  private static final int FLOAT = 5126;
  private static final int ARRAY_BUFFER = 34962;
  private static final Map<Wrap, Integer> WRAPS =
      Map.of(Wrap.REPEAT, 10497, Wrap.MIRROR, 33648, Wrap.CLAMP, 33071, Wrap.BORDER, 33071);

  private final Path folder;
  private final String name;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final Map<String, List<Object>> lists = new LinkedHashMap<>();
  private final Map<ImageSource, Integer> textures = new HashMap<>();
  private final Map<Path, byte[]> files = new LinkedHashMap<>();

  /** Fails now if the folder cannot be written. */
  public LightmapExport(Path folder, String scene) {
    this.folder = folder;
    this.name = scene;
    Stream.of("lightmap.exr", "lightmapped.bin", "lightmapped.gltf")
        .forEach(file -> new PendingFile(folder.resolve(file)).discard());
  }

  /** A warning, if the glTF will not colour some objects as they were baked. */
  public static Optional<String> omission(BakeRequest request) {
    List<String> names =
        IntStream.range(0, request.objects().size())
            .filter(i -> !isPlain(request.objects().get(i), request.appearances().get(i)))
            .mapToObj(i -> request.objects().get(i).name())
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the glTF leaves out the projections, solid textures, maps' own coordinates or vertex colours of "
                + String.join(", ", names));
  }

  private static boolean isPlain(SceneObject object, Appearance appearance) {
    Look look = appearance.look();
    return Set.of(TextureKind.TWO_D, TextureKind.IMAGE).contains(look.get(Settings.TEXTURE_KIND))
        && look.effective(Settings.UV_SOURCE) == UvSource.AUTHORED
        && !(object.mesh().hasColours() && look.get(Settings.MAPS_VERTEX) == Switch.ON)
        && appearance.material().maps().values().stream()
            .map(MapSpec::textureTransform)
            .allMatch(
                textureTransform ->
                    !textureTransform.secondSet()
                        && textureTransform.matrix().equals(UvMatrix.IDENTITY));
  }

  /** Returns the files written. */
  public List<Path> write(BakeRequest request, Lightmap map, ImageSupply images) {
    files.put(folder.resolve("lightmap.exr"), ExrEncoder.encode(map.light()));
    WorldTriangles triangles = new WorldTriangles(request.objects(), object -> Affine.IDENTITY);
    List<Integer> materials =
        IntStream.range(0, request.objects().size())
            .mapToObj(i -> material(request.objects().get(i), request.appearances().get(i), images))
            .toList();
    Vec3 origin = request.level().local(Vec3.ZERO).times(-1);
    List<Integer> nodes = new ArrayList<>();
    for (WorldTriangles.Placed placed : triangles.placed()) {
      Object primitive =
          Map.of(
              "attributes",
              attributes(
                  triangles, placed, request.appearances().get(placed.object()), map.atlas()),
              "material",
              materials.get(placed.object()));
      nodes.add(
          add(
              "nodes",
              Map.of(
                  "name",
                  request.objects().get(placed.object()).name(),
                  "mesh",
                  add("meshes", Map.of("primitives", List.of(primitive))),
                  "translation",
                  List.of(origin.x() + 0.0, origin.y() + 0.0, origin.z() + 0.0))));
    }
    add(
        "scenes",
        Map.of("name", name, "nodes", nodes, "extras", Map.of("lightmap", "lightmap.exr")));
    add("buffers", Map.of("uri", "lightmapped.bin", "byteLength", buffer.size()));
    Map<String, Object> json =
        new LinkedHashMap<>(
            Map.of("asset", new TreeMap<>(Map.of("version", "2.0", "generator", "Texelarium"))));
    json.put("scene", 0);
    json.putAll(lists);
    files.put(folder.resolve("lightmapped.bin"), buffer.toByteArray());
    files.put(
        folder.resolve("lightmapped.gltf"),
        new GsonBuilder()
            .setPrettyPrinting()
            .create()
            .toJson(json)
            .getBytes(StandardCharsets.UTF_8));
    PendingFile.writeAll(files);
    return List.copyOf(files.keySet());
  }

  /** A back that is lit becomes a face of its own, since glTF has one second set for both sides. */
  private Map<String, Integer> attributes(
      WorldTriangles triangles,
      WorldTriangles.Placed placed,
      Appearance appearance,
      LightmapAtlas atlas) {
    List<List<Vec3>> columns =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    UvMatrix transform = UvMatrix.FLIP.times(UvMatrix.of(UvTransform.of(appearance.look())));
    for (int triangle = placed.first();
        triangle < placed.first() + placed.mesh().triangleCount();
        triangle++) {
      int sides =
          appearance.material().transparency().doubleSided() && !atlas.isHidden(triangle, true)
              ? 2
              : 1;
      for (int i = 0; i < 3 * sides; i++) {
        int corner = i < 3 ? i : 5 - i;
        Vec2 uv = transform.apply(placed.mesh().corner(triangle - placed.first(), corner).uv());
        Vec2 second = UvMatrix.FLIP.apply(atlas.corner(triangle, corner, i >= 3));
        columns.get(0).add(triangles.corner(triangle, corner));
        columns.get(1).add(triangles.normal(triangle, corner).times(i < 3 ? 1 : -1));
        columns.get(2).add(new Vec3(uv.x(), uv.y(), 0));
        columns.get(3).add(new Vec3(second.x(), second.y(), 0));
      }
    }
    return new TreeMap<>(
        Map.of(
            "POSITION",
            accessor(columns.get(0), 3),
            "NORMAL",
            accessor(columns.get(1), 3),
            "TEXCOORD_0",
            accessor(columns.get(2), 2),
            "TEXCOORD_1",
            accessor(columns.get(3), 2)));
  }

  private int accessor(List<Vec3> values, int size) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * size * values.size()).order(ByteOrder.LITTLE_ENDIAN);
    values.forEach(
        value -> IntStream.range(0, size).forEach(axis -> bytes.putFloat((float) value.get(axis))));
    int view =
        add(
            "bufferViews",
            Map.of(
                "buffer",
                0,
                "byteOffset",
                buffer.size(),
                "byteLength",
                bytes.capacity(),
                "target",
                ARRAY_BUFFER));
    buffer.writeBytes(bytes.array());
    Bounds range = values.stream().reduce(Bounds.EMPTY, Bounds::including, Bounds::union);
    Function<Vec3, List<Double>> listed =
        corner ->
            IntStream.range(0, size).mapToObj(axis -> (double) (float) corner.get(axis)).toList();
    return add(
        "accessors",
        Map.of(
            "bufferView",
            view,
            "componentType",
            FLOAT,
            "count",
            values.size(),
            "type",
            "VEC" + size,
            "min",
            listed.apply(range.min()),
            "max",
            listed.apply(range.max())));
  }

  private int material(SceneObject object, Appearance appearance, ImageSupply images) {
    MaterialSpec material = appearance.material();
    Map<String, Object> surface =
        new TreeMap<>(
            Map.of(
                "baseColorFactor",
                List.of(
                    material.colour().r(),
                    material.colour().g(),
                    material.colour().b(),
                    material.transparency().opacity()),
                "metallicFactor",
                0));
    Map<String, Object> json =
        new TreeMap<>(Map.of("name", object.material().name(), "pbrMetallicRoughness", surface));
    ShaderMap.COLOUR
        .in(appearance)
        .ifPresent(
            source -> surface.put("baseColorTexture", texture(source, appearance.look(), images)));
    ShaderMap.EMISSION
        .in(appearance)
        .ifPresent(
            source -> json.put("emissiveTexture", texture(source, appearance.look(), images)));
    Rgb glow = appearance.emission();
    float strength = Math.max(1, glow.brightest());
    json.put(
        "emissiveFactor", List.of(glow.r() / strength, glow.g() / strength, glow.b() / strength));
    if (strength > 1) {
      json.put(
          "extensions",
          Map.of("KHR_materials_emissive_strength", Map.of("emissiveStrength", strength)));
      lists.put("extensionsUsed", List.of("KHR_materials_emissive_strength"));
    }
    Alpha alpha = appearance.look().get(Settings.ALPHA);
    json.putAll(
        alpha == Alpha.CUTOUT
            ? Map.of("alphaMode", "MASK", "alphaCutoff", material.transparency().cutoff())
            : Map.of("alphaMode", alpha == Alpha.OPAQUE ? "OPAQUE" : "BLEND"));
    return add("materials", json);
  }

  private Map<String, Integer> texture(ImageSource source, Look look, ImageSupply images) {
    int image =
        textures.computeIfAbsent(
            source,
            unused -> {
              String file = "texture-" + (textures.size() + 1) + ".png";
              files.put(folder.resolve(file), StillFormat.PNG.encode(images.loaded(source)));
              return add("images", Map.of("uri", file));
            });
    int sampler =
        add(
            "samplers",
            Map.of(
                "wrapS",
                Objects.requireNonNull(WRAPS.get(look.get(Settings.WRAP_U))),
                "wrapT",
                Objects.requireNonNull(WRAPS.get(look.get(Settings.WRAP_V)))));
    return Map.of("index", add("textures", Map.of("source", image, "sampler", sampler)));
  }

  /** Adds to one of the file's lists, and returns the place in it. */
  private int add(String list, Map<String, ?> item) {
    List<Object> items = lists.computeIfAbsent(list, unused -> new ArrayList<>());
    items.add(new TreeMap<>(item));
    return items.size() - 1;
  }
}
