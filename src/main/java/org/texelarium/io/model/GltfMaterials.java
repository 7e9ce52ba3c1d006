package org.texelarium.io.model;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialNormalTextureInfo;
import de.javagl.jgltf.impl.v2.MaterialOcclusionTextureInfo;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.impl.v2.TextureInfo;
import de.javagl.jgltf.model.GltfConstants;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.math.Vec2;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.MagFilter;
import org.texelarium.settings.MinFilter;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shading;
import org.texelarium.settings.Wrap;

/** Turns the materials of a glTF file into ours. */
final class GltfMaterials {
  /** By the sampler codes of glTF, which are OpenGL's. */
  private static final Map<Integer, MinFilter> FILTERS =
      Map.of(
          9728,
          MinFilter.NEAREST,
          9729,
          MinFilter.BILINEAR,
          9984,
          MinFilter.MIPMAP,
          9985,
          MinFilter.MIPMAP,
          9986,
          MinFilter.TRILINEAR,
          9987,
          MinFilter.TRILINEAR);

  private final GltfFile file;
  private final ModelBuilder modelBuilder;
  private final Map<Integer, ImportedMaterial> converted = new HashMap<>();
  private final Map<Integer, Optional<ImageSource>> images = new HashMap<>();

  GltfMaterials(GltfFile file, ModelBuilder modelBuilder) {
    this.file = file;
    this.modelBuilder = modelBuilder;
  }

  /** Without an index, glTF's default material. */
  ImportedMaterial get(@Nullable Integer index) {
    return converted.computeIfAbsent(
        Objects.requireNonNullElse(index, -1),
        key ->
            index == null
                ? convert(new Material(), "plain")
                : convert(
                    GltfFile.item(file.json().getMaterials(), index, "material"),
                    "material-" + (index + 1)));
  }

  private ImportedMaterial convert(Material json, String unnamed) {
    MaterialPbrMetallicRoughness pbr = surface(json);
    VertexAttribute colour = VertexAttribute.of(pbr.getBaseColorFactor());
    List<ImportedMaterial.Use> uses =
        Stream.of(
                use(pbr.getBaseColorTexture(), MapSlot.COLOUR, 0, 1),
                use(pbr.getMetallicRoughnessTexture(), MapSlot.ROUGHNESS, 1, 1),
                use(pbr.getMetallicRoughnessTexture(), MapSlot.METALNESS, 2, 1),
                use(json.getEmissiveTexture(), MapSlot.EMISSION, 0, 1),
                use(
                    json.getOcclusionTexture(),
                    MapSlot.OCCLUSION,
                    0,
                    Optional.ofNullable(json.getOcclusionTexture())
                        .map(MaterialOcclusionTextureInfo::getStrength)
                        .orElse(1f)),
                use(
                    json.getNormalTexture(),
                    MapSlot.NORMAL,
                    0,
                    Optional.ofNullable(json.getNormalTexture())
                        .map(MaterialNormalTextureInfo::getScale)
                        .orElse(1f)))
            .flatMap(Optional::stream)
            .toList();
    // If the emission map is missing, the glow must not cover the whole surface.
    boolean glowLost =
        json.getEmissiveTexture() != null
            && uses.stream().noneMatch(use -> use.slot() == MapSlot.EMISSION);
    double glow =
        glowLost
            ? 0
            : Math.max(
                0,
                GltfFile.number(
                    GltfFile.extension(json, "KHR_materials_emissive_strength"),
                    "emissiveStrength",
                    1));
    return ImportedMaterial.of(
        MaterialSpec.plain(
                json.getName() == null || json.getName().isBlank() ? unnamed : json.getName(),
                colour.colour(1))
            .withReflectance(
                MaterialSpec.Reflectance.of(
                    Objects.requireNonNullElse(pbr.getRoughnessFactor(), 1f),
                    Objects.requireNonNullElse(pbr.getMetallicFactor(), 1f)))
            .withEmission(VertexAttribute.of(json.getEmissiveFactor()).colour(0).times(glow))
            .withTransparency(
                new MaterialSpec.Transparency(
                    colour.get(0, 3, 1),
                    Objects.requireNonNullElse(json.getAlphaCutoff(), 0.5f),
                    Boolean.TRUE.equals(json.isDoubleSided())))
            .withSettings(settings(json, pbr)),
        uses);
  }

  /** The older specular-glossiness model is taken as a dielectric of its diffuse colour. */
  private static MaterialPbrMetallicRoughness surface(Material json) {
    JsonNode older = GltfFile.extension(json, "KHR_materials_pbrSpecularGlossiness");
    if (older.size() == 0) {
      return Objects.requireNonNullElseGet(
          json.getPbrMetallicRoughness(), MaterialPbrMetallicRoughness::new);
    }
    MaterialPbrMetallicRoughness pbr = new MaterialPbrMetallicRoughness();
    pbr.setBaseColorFactor(GltfFile.property(older, "diffuseFactor", float[].class));
    pbr.setBaseColorTexture(GltfFile.property(older, "diffuseTexture", TextureInfo.class));
    pbr.setMetallicFactor(0f);
    pbr.setRoughnessFactor(
        (float)
            (older.has("specularGlossinessTexture")
                ? 0.5
                : 1 - GltfFile.number(older, "glossinessFactor", 1)));
    return pbr;
  }

  private Look settings(Material json, MaterialPbrMetallicRoughness pbr) {
    Sampler sampler =
        Stream.of(pbr.getBaseColorTexture(), json.getEmissiveTexture())
            .filter(Objects::nonNull)
            .findFirst()
            .map(this::sampler)
            .orElseGet(Sampler::new);
    Look look = Look.EMPTY;
    MinFilter filter = FILTERS.get(Objects.requireNonNullElse(sampler.getMinFilter(), 0));
    if (filter != null) {
      look = look.with(Settings.FILTER_MIN, filter);
    }
    if (Objects.equals(sampler.getMagFilter(), GltfConstants.GL_NEAREST)) {
      look = look.with(Settings.FILTER_MAG, MagFilter.NEAREST);
    }
    if (json.getExtensions() != null && json.getExtensions().containsKey("KHR_materials_unlit")) {
      look = look.with(Settings.SHADING, Shading.UNLIT);
    }
    return switch (Objects.requireNonNullElse(json.getAlphaMode(), "")) {
      case "MASK" -> look.with(Settings.ALPHA, Alpha.CUTOUT);
      case "BLEND" -> look.with(Settings.ALPHA, Alpha.BLEND);
      default -> look;
    };
  }

  private Optional<ImportedMaterial.Use> use(
      @Nullable TextureInfo info, MapSlot slot, int channel, double strength) {
    if (info == null) {
      return Optional.empty();
    }
    JsonNode transform = GltfFile.extension(info, "KHR_texture_transform");
    VertexAttribute scale = GltfFile.numbers(transform, "scale");
    // glTF's v runs down, so its anticlockwise UV rotation is clockwise here.
    UvMatrix fromTop =
        UvMatrix.of(
            new UvTransform(
                new Vec2(scale.get(0, 0, 1), scale.get(0, 1, 1)),
                -Math.toDegrees(GltfFile.number(transform, "rotation", 0)),
                GltfFile.numbers(transform, "offset").pair(0)));
    UvMatrix matrix =
        transform.size() == 0
            ? UvMatrix.IDENTITY
            : UvMatrix.FLIP.times(fromTop).times(UvMatrix.FLIP);
    int set =
        (int)
            GltfFile.number(
                transform, "texCoord", Objects.requireNonNullElse(info.getTexCoord(), 0));
    Sampler sampler = sampler(info);
    return image(texture(info), slot)
        .map(
            image ->
                new ImportedMaterial.Use(
                    slot,
                    MapSpec.of(image, channel).withStrength(strength),
                    set,
                    matrix,
                    List.of(wrap(sampler.getWrapS()), wrap(sampler.getWrapT()))));
  }

  private Texture texture(TextureInfo info) {
    return GltfFile.item(file.json().getTextures(), info.getIndex(), "texture");
  }

  private Sampler sampler(TextureInfo info) {
    Integer index = texture(info).getSampler();
    return index == null
        ? new Sampler()
        : GltfFile.item(file.json().getSamplers(), index, "sampler");
  }

  private static Wrap wrap(@Nullable Integer code) {
    return switch (Objects.requireNonNullElse(code, 0)) {
      case GltfConstants.GL_CLAMP_TO_EDGE -> Wrap.CLAMP;
      case GltfConstants.GL_MIRRORED_REPEAT -> Wrap.MIRROR;
      default -> Wrap.REPEAT;
    };
  }

  private Optional<ImageSource> image(Texture texture, MapSlot slot) {
    Optional<Integer> index =
        Optional.ofNullable(texture.getSource())
            .or(
                () ->
                    Stream.of("EXT_texture_webp", "MSFT_texture_dds", "KHR_texture_basisu")
                        .map(name -> GltfFile.extension(texture, name))
                        .flatMap(
                            other ->
                                Stream.ofNullable(
                                    GltfFile.property(other, "source", Integer.class)))
                        .findFirst());
    if (index.isEmpty()) {
      return ImageFiles.missing(
          UserFiles.describe(modelBuilder.file()) + ": a texture has no image",
          slot,
          modelBuilder.loadContext());
    }
    Image image = GltfFile.item(file.json().getImages(), index.get(), "image");
    return images
        .computeIfAbsent(index.get(), number -> load(image, number))
        .or(
            () ->
                ImageFiles.missing(
                    FileReferences.whyMissing(
                        modelBuilder.file(), FileReferences.percentDecoded(image.getUri())),
                    slot,
                    modelBuilder.loadContext()));
  }

  private Optional<ImageSource> load(Image image, int index) {
    String name = UserFiles.describe(modelBuilder.file()) + ", image " + (index + 1);
    if (image.getUri() == null) {
      ByteBuffer view = file.view(image.getBufferView());
      byte[] bytes = new byte[view.remaining()];
      view.get(bytes);
      return Optional.of(ImageFiles.embedded(name, bytes));
    }
    return GltfFile.embedded(image.getUri())
        .map(bytes -> ImageFiles.embedded(name, bytes))
        .or(
            () ->
                FileReferences.findUri(
                        modelBuilder.file(), image.getUri(), modelBuilder.loadContext())
                    .map(found -> ImageFiles.asStored(found, modelBuilder.loadContext())));
  }
}
