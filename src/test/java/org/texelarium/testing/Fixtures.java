package org.texelarium.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.texelarium.capture.StillFormat;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.io.toml.MaterialLibrary;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.Level;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.take.Take;

/** Small files and images that tests make for themselves. */
public final class Fixtures {
  private Fixtures() {}

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Path png(Path file, Bitmap image) {
    return write(file, StillFormat.png(image));
  }

  /** Opens a scene, and fails on any warning. */
  public static Take open(Object scene) {
    return new SceneReader(loadContext(), Optional.empty()).open(scene.toString());
  }

  /** Fails on any warning. */
  public static LoadContext loadContext() {
    return new LoadContext(
        warning -> {
          throw new AssertionError(warning);
        });
  }

  public static MaterialLibrary materials(MaterialSpec... own) {
    return new MaterialLibrary(List.of(own), Path.of(""), loadContext());
  }

  public static ImageSource imageFile(Path file) {
    return ImageFiles.upright(file, loadContext());
  }

  public static Level level(Path folder, String toml) {
    return open(write(folder.resolve("level.toml"), "format = 1\n" + toml)).level();
  }

  /** Opaque, with every channel of every texel drawn at random. */
  public static Bitmap noise(int width, int height, long seed) {
    Random random = new Random(seed);
    return image(width, height, (x, y) -> random.nextInt(1 << 24));
  }

  /** Opaque, from each texel's {@code 0xrrggbb}. */
  public static Bitmap image(int width, int height, IntBinaryOperator rgb) {
    Bitmap image = new Bitmap(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setArgb(x, y, 0xff000000 | rgb.applyAsInt(x, y));
      }
    }
    return image;
  }

  /** A material file with a map of noise in every slot that a setting can switch. */
  public static Path materialWithEveryMap(Path folder) {
    png(folder.resolve("noise.png"), noise(20, 20, 1));
    return write(
        folder.resolve("every.toml"),
        Stream.of(
                "colour",
                "alpha",
                "specular",
                "roughness",
                "metalness",
                "emission",
                "occlusion",
                "height")
            .map(slot -> "maps." + slot + " = \"noise.png\"\n")
            .collect(Collectors.joining("", "format = 1\nemission_strength = 0.1\n", "")));
  }

  /** Decoded by ImageIO alone. */
  public static Bitmap readPng(Path file) {
    try {
      BufferedImage image = ImageIO.read(file.toFile());
      return image(
          image.getWidth(),
          image.getHeight(),
          (x, y) -> image.getRGB(x, image.getHeight() - 1 - y));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * A glTF of one square in the XY plane, two units wide, with the image on it the right way up.
   *
   * @param node further members of the node's JSON object, each with its leading comma
   * @param sampler the sampler's JSON object
   */
  public static Path gltfSquare(Path file, String imageUri, String node, String sampler) {
    ByteBuffer data = ByteBuffer.allocate(92).order(ByteOrder.LITTLE_ENDIAN);
    for (float value :
        new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0}) {
      data.putFloat(value);
    }
    for (short index : new short[] {0, 1, 2, 0, 2, 3}) {
      data.putShort(index);
    }
    return write(
        file,
        """
        {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
         "nodes": [{"name": "square", "mesh": 0 %s}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "indices": 2, "material": 0}]}],
         "materials": [{"name": "print", "pbrMetallicRoughness": {"baseColorTexture": {"index": 0}, "metallicFactor": 0}}],
         "textures": [{"source": 0, "sampler": 0}], "images": [{"uri": "%s"}], "samplers": [%s],
         "accessors": [
           {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3", "min": [-1, -1, 0], "max": [1, 1, 0]},
           {"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 4, "type": "VEC2"},
           {"bufferView": 0, "byteOffset": 80, "componentType": 5123, "count": 6, "type": "SCALAR"}],
         "bufferViews": [{"buffer": 0, "byteLength": 92}],
         "buffers": [{"byteLength": 92, "uri": "data:application/octet-stream;base64,%s"}]}
        """
            .formatted(node, imageUri, sampler, Base64.getEncoder().encodeToString(data.array())));
  }

  public static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (JsonProcessingException broken) {
      throw new AssertionError("not JSON: " + text, broken);
    }
  }
}
