package org.texelarium.capture;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.impl.v2.Scene;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.impl.v2.TextureInfo;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.io.GltfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private static final String EMISSIVE_STRENGTH = "KHR_materials_emissive_strength";

  private final Path folder;
  private final String name;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final GlTF gltf = new GlTF();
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
    Scene scene = new Scene();
    scene.setName(name);
    scene.setExtras(Map.of("lightmap", "lightmap.exr"));
    for (WorldTriangles.Placed placed : triangles.placed()) {
      MeshPrimitive primitive = new MeshPrimitive();
      addAttributes(
          primitive, triangles, placed, request.appearances().get(placed.object()), map.atlas());
      primitive.setMaterial(materials.get(placed.object()));
      Mesh mesh = new Mesh();
      mesh.addPrimitives(primitive);
      gltf.addMeshes(mesh);
      Node node = new Node();
      node.setName(request.objects().get(placed.object()).name());
      node.setMesh(last(gltf.getMeshes()));
      node.setTranslation(
          new float[] {(float) origin.x() + 0f, (float) origin.y() + 0f, (float) origin.z() + 0f});
      gltf.addNodes(node);
      scene.addNodes(last(gltf.getNodes()));
    }
    gltf.addScenes(scene);
    gltf.setScene(0);
    files.put(folder.resolve("lightmapped.bin"), buffer.toByteArray());
    files.put(folder.resolve("lightmapped.gltf"), json());
    PendingFile.writeAll(files);
    return List.copyOf(files.keySet());
  }

  private byte[] json() {
    Buffer data = new Buffer();
    data.setUri("lightmapped.bin");
    data.setByteLength(buffer.size());
    gltf.addBuffers(data);
    Asset asset = new Asset();
    asset.setVersion("2.0");
    asset.setGenerator("Texelarium");
    gltf.setAsset(asset);
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      new GltfWriter().write(gltf, json);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return json.toByteArray();
  }

  /** A lit back face becomes a separate face, since glTF has one second UV set for both sides. */
  private void addAttributes(
      MeshPrimitive primitive,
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
    primitive.addAttributes("POSITION", accessor(columns.get(0), 3));
    primitive.addAttributes("NORMAL", accessor(columns.get(1), 3));
    primitive.addAttributes("TEXCOORD_0", accessor(columns.get(2), 2));
    primitive.addAttributes("TEXCOORD_1", accessor(columns.get(3), 2));
  }

  private int accessor(List<Vec3> values, int size) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * size * values.size()).order(ByteOrder.LITTLE_ENDIAN);
    values.forEach(
        value -> IntStream.range(0, size).forEach(axis -> bytes.putFloat((float) value.get(axis))));
    BufferView view = new BufferView();
    view.setBuffer(0);
    view.setByteOffset(buffer.size());
    view.setByteLength(bytes.capacity());
    view.setTarget(GltfConstants.GL_ARRAY_BUFFER);
    gltf.addBufferViews(view);
    buffer.writeBytes(bytes.array());
    Bounds range = values.stream().reduce(Bounds.EMPTY, Bounds::including, Bounds::union);
    Function<Vec3, Number[]> listed =
        corner ->
            IntStream.range(0, size)
                .mapToObj(axis -> (double) (float) corner.get(axis))
                .toArray(Number[]::new);
    Accessor accessor = new Accessor();
    accessor.setBufferView(last(gltf.getBufferViews()));
    accessor.setComponentType(GltfConstants.GL_FLOAT);
    accessor.setCount(values.size());
    accessor.setType("VEC" + size);
    accessor.setMin(listed.apply(range.min()));
    accessor.setMax(listed.apply(range.max()));
    gltf.addAccessors(accessor);
    return last(gltf.getAccessors());
  }

  private int material(SceneObject object, Appearance appearance, ImageSupply images) {
    MaterialSpec spec = appearance.material();
    Rgb colour = spec.colour();
    MaterialPbrMetallicRoughness surface = new MaterialPbrMetallicRoughness();
    // glTF allows no factor above 1.
    surface.setBaseColorFactor(
        new float[] {
          Math.min(1, colour.r()),
          Math.min(1, colour.g()),
          Math.min(1, colour.b()),
          (float) Math.min(1, spec.transparency().opacity())
        });
    surface.setMetallicFactor(0f);
    ShaderMap.COLOUR
        .in(appearance)
        .ifPresent(
            source -> surface.setBaseColorTexture(texture(source, appearance.look(), images)));
    Material material = new Material();
    material.setName(object.material().name());
    material.setPbrMetallicRoughness(surface);
    ShaderMap.EMISSION
        .in(appearance)
        .ifPresent(
            source -> material.setEmissiveTexture(texture(source, appearance.look(), images)));
    Rgb glow = appearance.emission();
    float strength = Math.max(1, glow.brightest());
    material.setEmissiveFactor(
        new float[] {glow.r() / strength, glow.g() / strength, glow.b() / strength});
    if (strength > 1) {
      material.addExtensions(EMISSIVE_STRENGTH, Map.of("emissiveStrength", strength));
      gltf.setExtensionsUsed(List.of(EMISSIVE_STRENGTH));
    }
    Alpha alpha = appearance.look().get(Settings.ALPHA);
    material.setAlphaMode(
        alpha == Alpha.OPAQUE ? "OPAQUE" : alpha == Alpha.CUTOUT ? "MASK" : "BLEND");
    if (alpha == Alpha.CUTOUT) {
      material.setAlphaCutoff((float) spec.transparency().cutoff());
    }
    gltf.addMaterials(material);
    return last(gltf.getMaterials());
  }

  private TextureInfo texture(ImageSource source, Look look, ImageSupply images) {
    Texture texture = new Texture();
    texture.setSource(
        textures.computeIfAbsent(
            source,
            unused -> {
              Image image = new Image();
              image.setUri("texture-" + (textures.size() + 1) + ".png");
              files.put(
                  folder.resolve(image.getUri()), StillFormat.PNG.encode(images.loaded(source)));
              gltf.addImages(image);
              return last(gltf.getImages());
            }));
    Sampler sampler = new Sampler();
    sampler.setWrapS(wrap(look.get(Settings.WRAP_U)));
    sampler.setWrapT(wrap(look.get(Settings.WRAP_V)));
    gltf.addSamplers(sampler);
    texture.setSampler(last(gltf.getSamplers()));
    gltf.addTextures(texture);
    TextureInfo reference = new TextureInfo();
    reference.setIndex(last(gltf.getTextures()));
    return reference;
  }

  private static int wrap(Wrap wrap) {
    return switch (wrap) {
      case REPEAT -> GltfConstants.GL_REPEAT;
      case MIRROR -> GltfConstants.GL_MIRRORED_REPEAT;
      case CLAMP, BORDER -> GltfConstants.GL_CLAMP_TO_EDGE;
    };
  }

  /** The index of what was just added. */
  private static int last(List<?> items) {
    return items.size() - 1;
  }
}
