package org.texelarium.io.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.FileReferences;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.image.ImageDecoder;
import org.texelarium.io.image.ImageFiles;
import org.texelarium.io.image.MapFileName;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.math.Vec2;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Wrap;

/** One material of an MTL file: what follows each keyword, by the keyword in lower case. */
record MtlMaterial(String name, Path file, Map<String, String> statements) {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern OPTION =
      Pattern.compile(
          "(?i)-(?:(o|s|t|mm|bm|boost|texres)((?:\\s+"
              + NUMBER
              + "){1,3})|(blendu|blendv|cc|clamp|imfchan|type|colorspace)\\s+(\\S+))\\s+");

  /** Of two keywords for one slot, the later wins. */
  private static final List<Map.Entry<String, MapSlot>> MAPS =
      List.of(
          Map.entry("map_kd", MapSlot.COLOUR),
          Map.entry("map_d", MapSlot.ALPHA),
          Map.entry("map_ks", MapSlot.SPECULAR),
          Map.entry("map_ns", MapSlot.SHININESS),
          Map.entry("map_pr", MapSlot.ROUGHNESS),
          Map.entry("map_pm", MapSlot.METALNESS),
          Map.entry("map_ke", MapSlot.EMISSION),
          Map.entry("bump", MapSlot.HEIGHT),
          Map.entry("map_bump", MapSlot.HEIGHT),
          Map.entry("disp", MapSlot.HEIGHT),
          Map.entry("map_disp", MapSlot.HEIGHT),
          Map.entry("norm", MapSlot.NORMAL),
          Map.entry("map_kn", MapSlot.NORMAL));

  ImportedMaterial convert(LoadContext loadContext) {
    double opacity = number("d").or(() -> number("tr").map(clear -> 1 - clear)).orElse(1.0);
    // Exporters disagree on which way Tr runs, and none intends an invisible surface.
    boolean blends = opacity > 0 && opacity < 1;
    MaterialSpec material =
        MaterialSpec.plain(name, colour("kd").orElse(MtlLibrary.UNPAINTED.material().colour()))
            .withReflectance(reflectance())
            .withEmission(colour("ke").orElse(Rgb.BLACK))
            .withTransparency(
                new MaterialSpec.Transparency(
                    blends ? opacity : 1, MaterialSpec.Transparency.SOLID.cutoff(), true))
            .withSettings(blends ? Look.EMPTY.with(Settings.ALPHA, Alpha.BLEND) : Look.EMPTY);
    List<ImportedMaterial.Use> uses =
        MAPS.stream()
            .filter(keyword -> !statements.getOrDefault(keyword.getKey(), "").isEmpty())
            .flatMap(
                keyword ->
                    use(
                        statements.getOrDefault(keyword.getKey(), ""),
                        keyword.getValue(),
                        loadContext)
                        .stream())
            .toList();
    for (ImportedMaterial.Use use : uses) {
      // Exporters leave a grey or zero colour beside a map that should replace it. Only Ke is
      // intentional.
      boolean tinted = use.slot() == MapSlot.EMISSION && material.emission().brightest() > 0;
      material = tinted ? material : material.showing(use.slot(), use.map());
    }
    return ImportedMaterial.of(material, uses);
  }

  private MaterialSpec.Reflectance reflectance() {
    double highlight = colour("ks").map(Rgb::brightest).orElse(0f);

    Optional<Double> fromExponent =
        number("ns")
            .filter(exponent -> highlight > 0 && exponent >= 0)
            .map(exponent -> MaterialSpec.Reflectance.ofExponent(exponent).roughness());
    return MaterialSpec.Reflectance.of(
        Numbers.share(
            number("pr").or(() -> fromExponent).orElse(MaterialSpec.Reflectance.MATTE.roughness())),
        Numbers.share(number("pm").orElse(0.0)));
  }

  private Optional<ImportedMaterial.Use> use(
      String statement, MapSlot named, LoadContext loadContext) {
    Map<String, String> options = new HashMap<>();
    Matcher option = OPTION.matcher(statement);
    while (option.lookingAt()) {
      int group = option.group(1) == null ? 3 : 1;
      options.put(
          option.group(group).toLowerCase(Locale.ROOT),
          option.group(group + 1).toLowerCase(Locale.ROOT));
      option.region(option.end(), statement.length());
    }
    String reference = statement.substring(option.regionStart()).replace("\"", "");
    Optional<Path> image = FileReferences.find(file, reference, loadContext);
    Wrap wrap = options.getOrDefault("clamp", "").equals("on") ? Wrap.CLAMP : Wrap.REPEAT;
    UvMatrix matrix =
        UvMatrix.of(
            new UvTransform(
                pair(options.getOrDefault("s", ""), 1), 0, pair(options.getOrDefault("o", ""), 0)));
    return ImageFiles.referred(file, reference, named, loadContext)
        .map(
            source -> {
              Optional<MapFileName> role = image.flatMap(MapFileName::of);
              MapSlot slot = meant(named, role, source);
              int asked = List.of("r", "g", "b", "m").indexOf(options.getOrDefault("imfchan", ""));
              int usual =
                  slot == MapSlot.ALPHA
                          && image
                              .filter(found -> ImageDecoder.header(found).translucent())
                              .isPresent()
                      ? 3
                      : 0;
              MapSpec map = MapSpec.of(source, slot.isScalar() && asked >= 0 ? asked : usual);
              if (slot == MapSlot.NORMAL) {
                map =
                    map.withDirectX(role.filter(MapFileName::directX).isPresent())
                        .withStrength(Math.max(0, pair(options.getOrDefault("bm", ""), 1).x()));
              }
              return new ImportedMaterial.Use(slot, map, 0, matrix, List.of(wrap, wrap));
            });
  }

  /**
   * Blender and others write a normal map as a bump map, and a roughness map as a specular exponent
   * map.
   */
  private static MapSlot meant(MapSlot named, Optional<MapFileName> role, ImageSource image) {
    Set<MapSlot> says = role.map(found -> found.channels().keySet()).orElse(Set.of());
    if (named == MapSlot.HEIGHT
        && (says.contains(MapSlot.NORMAL) || looksLikeNormals(image.load()))) {
      return MapSlot.NORMAL;
    }
    return named == MapSlot.SHININESS && says.contains(MapSlot.ROUGHNESS)
        ? MapSlot.ROUGHNESS
        : named;
  }

  /** Whether its diagonal is mostly blue, as no height map's is. */
  private static boolean looksLikeNormals(Bitmap image) {
    int side = Math.min(image.width(), image.height());
    return IntStream.range(0, side)
            .mapToDouble(
                i -> image.stored(i, i, 2) - (image.stored(i, i, 0) + image.stored(i, i, 1)) / 2)
            .average()
            .orElseThrow()
        > 0.25;
  }

  private Optional<Double> number(String keyword) {
    return numbers(statements.getOrDefault(keyword, "")).stream().findFirst();
  }

  private Optional<Rgb> colour(String keyword) {
    List<Float> parts =
        numbers(statements.getOrDefault(keyword, "")).stream()
            .map(part -> (float) Math.max(0, part))
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            parts.size() < 3
                ? Rgb.WHITE.times(parts.get(0))
                : new Rgb(parts.get(0), parts.get(1), parts.get(2)));
  }

  private static Vec2 pair(String text, double fallback) {
    List<Double> parts = numbers(text);
    return new Vec2(
        parts.isEmpty() ? fallback : parts.get(0), parts.size() < 2 ? fallback : parts.get(1));
  }

  private static List<Double> numbers(String text) {
    return Stream.of(text.replace(',', '.').split("\\s+", -1))
        .filter(word -> word.matches(NUMBER))
        .map(Double::valueOf)
        .filter(value -> Math.abs(value) < 1e9)
        .toList();
  }
}
