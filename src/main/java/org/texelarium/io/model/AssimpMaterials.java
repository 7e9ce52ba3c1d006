package org.texelarium.io.model;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.Assimp;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;

/** Turns the materials of an FBX, PLY or STL file, as Assimp gives them, into ours. */
record AssimpMaterials(ModelBuilder modelBuilder) {
  private static final Map<MapSlot, Integer> TEXTURE_TYPES =
      new TreeMap<>(
          Map.of(
              MapSlot.COLOUR, Assimp.aiTextureType_DIFFUSE,
              MapSlot.ALPHA, Assimp.aiTextureType_OPACITY,
              MapSlot.SPECULAR, Assimp.aiTextureType_SPECULAR,
              MapSlot.ROUGHNESS, Assimp.aiTextureType_DIFFUSE_ROUGHNESS,
              MapSlot.METALNESS, Assimp.aiTextureType_METALNESS,
              MapSlot.EMISSION, Assimp.aiTextureType_EMISSIVE,
              MapSlot.OCCLUSION, Assimp.aiTextureType_LIGHTMAP,
              MapSlot.NORMAL, Assimp.aiTextureType_NORMALS,
              MapSlot.HEIGHT, Assimp.aiTextureType_HEIGHT));

  static String name(AIMaterial material) {
    return text(material, Assimp.AI_MATKEY_NAME, Assimp.aiTextureType_NONE)
        .filter(found -> !found.isBlank())
        .orElse("material");
  }

  ImportedMaterial convert(AIScene scene, AIMaterial material) {
    MaterialSpec spec =
        MaterialSpec.plain(
                name(material), colour(material, Assimp.AI_MATKEY_COLOR_DIFFUSE, Rgb.WHITE))
            .withEmission(colour(material, Assimp.AI_MATKEY_COLOR_EMISSIVE, Rgb.BLACK))
            .withTransparency(MaterialSpec.Transparency.TWO_SIDED);
    for (Map.Entry<MapSlot, Integer> type : TEXTURE_TYPES.entrySet()) {
      Optional<ImageSource> image =
          text(material, Assimp._AI_MATKEY_TEXTURE_BASE, type.getValue())
              .flatMap(reference -> image(scene, reference, type.getKey()));
      if (image.isPresent()) {
        boolean isColoursAlpha = type.getKey() == MapSlot.ALPHA && spec.colourMap().equals(image);
        spec = spec.showing(type.getKey(), MapSpec.of(image.get(), isColoursAlpha ? 3 : 0));
      }
    }
    return ImportedMaterial.plain(spec);
  }

  private Optional<ImageSource> image(AIScene scene, String reference, MapSlot slot) {
    for (int i = 0; i < scene.mNumTextures(); i++) {
      AITexture texture = AITexture.create(Objects.requireNonNull(scene.mTextures()).get(i));
      // A height of 0 marks the bytes of an image file, as opposed to decoded texels.
      if (texture.mHeight() == 0
          && (reference.equals("*" + i) || reference.equals(texture.mFilename().dataString()))) {
        byte[] file = new byte[texture.mWidth()];
        texture.pcDataCompressed().get(file);
        return Optional.of(
            ImageFiles.embedded(
                UserFiles.describe(modelBuilder.file()) + ", image " + (i + 1), file));
      }
    }
    return ImageFiles.referred(modelBuilder.file(), reference, slot, modelBuilder.loadContext());
  }

  private static Optional<String> text(AIMaterial material, String key, int slot) {
    try (AIString text = AIString.calloc()) {
      return Assimp.aiGetMaterialString(material, key, slot, 0, text) == Assimp.aiReturn_SUCCESS
          ? Optional.of(text.dataString())
          : Optional.empty();
    }
  }

  private static Rgb colour(AIMaterial material, String key, Rgb fallback) {
    try (AIColor4D colour = AIColor4D.calloc()) {
      return Assimp.aiGetMaterialColor(material, key, Assimp.aiTextureType_NONE, 0, colour)
              == Assimp.aiReturn_SUCCESS
          ? new Rgb(colour.r(), colour.g(), colour.b())
          : fallback;
    }
  }
}
