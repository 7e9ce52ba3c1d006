package org.texelarium.io.toml;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.UserFiles;
import org.texelarium.io.image.GeneratedImages;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.TextureTransform;
import org.texelarium.settings.Numbers;

/** Writes a material file that reads back as the same material. */
public final class MaterialWriter {
  private MaterialWriter() {}

  /** The files to write: each image that was embedded in a model, and then {@code file}. */
  public static Map<Path, byte[]> files(MaterialSpec material, Path file) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    Rgb glow = material.emission();
    double strength = Math.max(1, glow.brightest());
    List<String> lines =
        new ArrayList<>(
            List.of(
                "format = " + TomlSection.FORMAT,
                "description = " + TomlText.quoted(material.description()),
                "colour = " + TomlText.quoted(material.colour().toHex()),
                number("roughness", material.reflectance().roughness()),
                number("metalness", material.reflectance().metalness()),
                number("specular", material.reflectance().specular()),
                number("shininess", material.reflectance().shininess()),
                "emission = " + TomlText.quoted(glow.times(1 / strength).toHex()),
                number("emission_strength", strength),
                number("opacity", material.transparency().opacity()),
                number("cutoff", material.transparency().cutoff()),
                "double_sided = " + material.transparency().doubleSided(),
                "",
                "[maps]"));
    Map<MapSlot, MapSpec> maps = new TreeMap<>(material.maps());
    maps.values().removeIf(map -> map.source() instanceof ImageFiles.StandIn);
    maps.forEach(
        (slot, map) -> {
          List<String> keys = new ArrayList<>(List.of(origin(map.source(), slot, file, files)));
          if (slot.isScalar()) {
            keys.add("channel = " + TomlText.quoted(MaterialReader.CHANNELS.get(map.channel())));
          }
          if (slot == MapSlot.NORMAL) {
            keys.add("directx = " + map.directX());
          }
          if (slot == MapSlot.NORMAL || map.strength() != 1) {
            keys.add(number("strength", map.strength()));
          }
          keys.addAll(transformKeys(map.textureTransform()));
          if (!map.enabled()) {
            keys.add("enabled = false");
          }
          lines.add(slot.key() + " = { " + String.join(", ", keys) + " }");
        });
    lines.addAll(List.of("", "[settings]"));
    material
        .settings()
        .settings()
        .forEach(
            setting ->
                lines.add(
                    TomlText.quoted(setting.key())
                        + " = "
                        + TomlText.quoted(setting.textIn(material.settings()))));
    files.put(file, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    return files;
  }

  private static String origin(
      ImageSource source, MapSlot slot, Path file, Map<Path, byte[]> files) {
    if (source instanceof GeneratedImages.Generated generated) {
      return "recipe = " + TomlText.quoted(generated.name()) + ", size = " + generated.size();
    }
    if (source instanceof ImageFiles.OnDisk onDisk) {
      return "file = " + TomlText.quoted(onDisk.path().toString());
    }
    ImageFiles.Embedded embedded = (ImageFiles.Embedded) source;
    String name = UserFiles.stem(file) + "-" + slot.key() + "." + embedded.extension();
    files.put(file.resolveSibling(name), embedded.content().bytes());
    return "file = " + TomlText.quoted(name);
  }

  private static List<String> transformKeys(TextureTransform textureTransform) {
    List<String> keys =
        new ArrayList<>(textureTransform.secondSet() ? List.of("uv_set = 2") : List.of());
    UvMatrix matrix = textureTransform.matrix();
    if (!matrix.equals(UvMatrix.IDENTITY)) {
      keys.add(
          "uv_matrix = "
              + Stream.of(matrix.alongU(), matrix.alongV(), matrix.offset())
                  .flatMap(pair -> Stream.of(pair.x(), pair.y()))
                  .toList());
    }
    if (!textureTransform.wrap().isEmpty()) {
      keys.add(
          "wrap = "
              + textureTransform.wrap().stream().map(mode -> TomlText.quoted(mode.key())).toList());
    }
    return keys;
  }

  private static String number(String key, double value) {
    return key + " = " + Numbers.format(Math.round(value * 1e6) / 1e6);
  }
}
