package org.texelarium.io.toml;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.io.image.GeneratedImages;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.math.Vec2;
import org.texelarium.procedural.texture.TextureRecipe;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.TextureTransform;
import org.texelarium.settings.Choice;
import org.texelarium.settings.Wrap;
import org.texelarium.util.NameLookup;

/** Reads a material file, or a material's table in a level. */
final class MaterialReader {
  static final List<String> KEYS =
      List.of(
          "format",
          "description",
          "colour",
          "roughness",
          "metalness",
          "specular",
          "shininess",
          "emission",
          "emission_strength",
          "opacity",
          "cutoff",
          "double_sided",
          "maps",
          "settings");
  static final List<String> CHANNELS = List.of("r", "g", "b", "a");

  private MaterialReader() {}

  /** A parameter that has a map is 1 unless given, so that the map alone decides. */
  static MaterialSpec read(String name, TomlSection table) {
    table.allow(KEYS);
    Map<MapSlot, MapSpec> maps = table.section("maps").map(MaterialReader::maps).orElse(Map.of());
    MaterialSpec.Reflectance reflectance =
        MaterialSpec.Reflectance.of(
            table
                .number("roughness", 0, 1)
                .orElse(
                    maps.containsKey(MapSlot.ROUGHNESS) || maps.containsKey(MapSlot.SHININESS)
                        ? 1
                        : MaterialSpec.Reflectance.MATTE.roughness()),
            table
                .number("metalness", 0, 1)
                .orElse(maps.containsKey(MapSlot.METALNESS) ? 1.0 : 0.0));
    return new MaterialSpec(
        name,
        table.text("description").orElse(""),
        maps,
        table.colour("colour").orElse(Rgb.WHITE),
        new MaterialSpec.Reflectance(
            reflectance.roughness(),
            reflectance.metalness(),
            table.number("specular", 0, 1).orElse(reflectance.specular()),
            table.number("shininess", 1, 10_000).orElse(reflectance.shininess())),
        table
            .colour("emission")
            .orElse(maps.containsKey(MapSlot.EMISSION) ? Rgb.WHITE : Rgb.BLACK)
            .times(table.number("emission_strength", 0, 60_000).orElse(1.0)),
        new MaterialSpec.Transparency(
            table.number("opacity", 0, 1).orElse(1.0),
            table.number("cutoff", 0, 1).orElse(MaterialSpec.Transparency.SOLID.cutoff()),
            table.flag("double_sided", false)),
        LookReader.surfaceSettings(table),
        List.of());
  }

  /** A {@code recipe} fills every slot that it has a map for; a slot's own key wins. */
  private static Map<MapSlot, MapSpec> maps(TomlSection table) {
    table.allow(
        Stream.concat(Stream.of(MapSlot.values()).map(MapSlot::key), Stream.of("recipe", "size"))
            .toList());
    Map<MapSlot, MapSpec> maps = new EnumMap<>(MapSlot.class);
    for (MapSlot slot : MapSlot.values()) {
      if (table.has("recipe")) {
        generated(table, slot).ifPresent(map -> maps.put(slot, map));
      }
      if (table.has(slot.key())) {
        (table.isTable(slot.key())
                ? detailed(table.section(slot.key()).orElseThrow(), slot)
                : table.image(slot.key(), slot).map(image -> MapSpec.of(image, 0)))
            .ifPresent(map -> maps.put(slot, map));
      }
    }
    return maps;
  }

  private static Optional<MapSpec> detailed(TomlSection table, MapSlot slot) {
    table.allow(
        "file",
        "recipe",
        "size",
        "channel",
        "directx",
        "strength",
        "enabled",
        "uv_set",
        "uv_matrix",
        "wrap");
    if (table.has("file") == table.has("recipe")) {
      throw table.mistake("file", "a map needs either a 'file' or a 'recipe'");
    }
    Map<String, Boolean> fitting =
        Map.of(
            "channel",
            slot.isScalar(),
            "directx",
            slot == MapSlot.NORMAL,
            "strength",
            slot == MapSlot.NORMAL || slot == MapSlot.OCCLUSION);
    for (String key : table.keys()) {
      if (!fitting.getOrDefault(key, true)) {
        throw table.mistake(key, "a map of " + slot.key() + " has no '" + key + "'");
      }
    }
    Optional<Integer> channel =
        table.parsed(
            "channel",
            text -> CHANNELS.indexOf(NameLookup.byName("channel", text, CHANNELS, name -> name)));
    boolean directX = table.flag("directx", false);
    double strength = table.number("strength", slot == MapSlot.NORMAL ? -100 : 0, 100).orElse(1.0);
    boolean enabled = table.flag("enabled", true);
    TextureTransform textureTransform = textureTransform(table);
    Optional<MapSpec> found =
        table.has("file")
            ? table.image("file", slot).map(image -> MapSpec.of(image, 0))
            : Optional.of(
                generated(table, slot)
                    .orElseThrow(
                        () -> table.mistake("recipe", "this recipe has no map of " + slot.key())));
    return found.map(
        map ->
            new MapSpec(
                map.source(),
                channel.orElse(map.channel()),
                directX,
                strength,
                enabled,
                textureTransform));
  }

  private static TextureTransform textureTransform(TomlSection table) {
    List<Double> m = table.numbers("uv_matrix", 6);
    List<String> modes = table.texts("wrap");
    if (modes.size() > 2) {
      throw table.mistake("wrap", "'wrap' takes one mode, or one for u and one for v");
    }
    return new TextureTransform(
        table.integer("uv_set", 1, 2).orElse(1) == 2,
        m.isEmpty()
            ? UvMatrix.IDENTITY
            : new UvMatrix(
                new Vec2(m.get(0), m.get(1)),
                new Vec2(m.get(2), m.get(3)),
                new Vec2(m.get(4), m.get(5))),
        modes.isEmpty()
            ? List.of()
            : table.at(
                "wrap",
                () ->
                    Stream.of(modes.get(0), modes.get(modes.size() - 1))
                        .map(mode -> Choice.parse(Wrap.class, "wrap", mode))
                        .toList()));
  }

  private static Optional<MapSpec> generated(TomlSection table, MapSlot slot) {
    TextureRecipe recipe = table.constant("recipe", TextureRecipe.class).orElseThrow();
    int size = table.integer("size", 1, 8192).orElse(1024);
    BiFunction<TextureRecipe.Layer, Integer, Optional<MapSpec>> map =
        (layer, channel) ->
            Optional.of(MapSpec.of(new GeneratedImages.Generated(recipe, size, layer), channel))
                .filter(unused -> layer == TextureRecipe.Layer.COLOUR || recipe.hasRelief());
    return switch (slot) {
      case COLOUR -> map.apply(TextureRecipe.Layer.COLOUR, 0);
      case OCCLUSION -> map.apply(TextureRecipe.Layer.FINISH, 0);
      case ROUGHNESS -> map.apply(TextureRecipe.Layer.FINISH, 1);
      case METALNESS ->
          map.apply(TextureRecipe.Layer.FINISH, 2).filter(unused -> recipe.hasMetal());
      case SPECULAR -> map.apply(TextureRecipe.Layer.FINISH, 3);
      case HEIGHT -> map.apply(TextureRecipe.Layer.HEIGHT, 0);
      case EMISSION -> map.apply(TextureRecipe.Layer.EMISSION, 0).filter(unused -> recipe.glows());
      default -> Optional.empty();
    };
  }
}
