package org.texelarium.importer.model;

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
import org.texelarium.geometry.Vec2;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.importer.file.Intake;
import org.texelarium.importer.file.References;
import org.texelarium.importer.image.ImageDecoder;
import org.texelarium.importer.image.ImageFiles;
import org.texelarium.importer.image.MapName;
import org.texelarium.mapping.UvMatrix;
import org.texelarium.mapping.UvTransform;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.Slot;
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
  private static final List<Map.Entry<String, Slot>> MAPS =
      List.of(
          Map.entry("map_kd", Slot.COLOUR),
          Map.entry("map_d", Slot.ALPHA),
          Map.entry("map_ks", Slot.SPECULAR),
          Map.entry("map_ns", Slot.SHININESS),
          Map.entry("map_pr", Slot.ROUGHNESS),
          Map.entry("map_pm", Slot.METALNESS),
          Map.entry("map_ke", Slot.EMISSION),
          Map.entry("bump", Slot.HEIGHT),
          Map.entry("map_bump", Slot.HEIGHT),
          Map.entry("disp", Slot.HEIGHT),
          Map.entry("map_disp", Slot.HEIGHT),
          Map.entry("norm", Slot.NORMAL),
          Map.entry("map_kn", Slot.NORMAL));

  Surfacing convert(Intake intake) {
    double opacity = number("d").or(() -> number("tr").map(clear -> 1 - clear)).orElse(1.0);
    // Exporters disagree on which way Tr runs, and none means a surface that cannot be seen.
    boolean blends = opacity > 0 && opacity < 1;
    MaterialSpec material =
        MaterialSpec.plain(name, colour("kd").orElse(MtlLibrary.UNPAINTED.material().colour()))
            .withFinish(finish())
            .withEmission(colour("ke").orElse(Rgb.BLACK))
            .withCover(
                new MaterialSpec.Cover(
                    blends ? opacity : 1, MaterialSpec.Cover.SOLID.cutoff(), true))
            .withSettings(blends ? Look.EMPTY.with(Settings.ALPHA, Alpha.BLEND) : Look.EMPTY);
    List<Surfacing.Use> uses =
        MAPS.stream()
            .filter(keyword -> !statements.getOrDefault(keyword.getKey(), "").isEmpty())
            .flatMap(
                keyword ->
                    use(statements.getOrDefault(keyword.getKey(), ""), keyword.getValue(), intake)
                        .stream())
            .toList();
    for (Surfacing.Use use : uses) {
      // Exporters leave a grey or a zero beside a map that is meant to replace it; Ke is meant.
      boolean tinted = use.slot() == Slot.EMISSION && material.emission().brightest() > 0;
      material = tinted ? material : material.showing(use.slot(), use.map());
    }
    return Surfacing.of(material, uses);
  }

  private MaterialSpec.Finish finish() {
    double highlight = colour("ks").map(Rgb::brightest).orElse(0f);

    Optional<Double> fromExponent =
        number("ns")
            .filter(exponent -> highlight > 0 && exponent >= 0)
            .map(exponent -> MaterialSpec.Finish.ofExponent(exponent).roughness());
    return MaterialSpec.Finish.of(
        Numbers.share(
            number("pr").or(() -> fromExponent).orElse(MaterialSpec.Finish.MATTE.roughness())),
        Numbers.share(number("pm").orElse(0.0)));
  }

  private Optional<Surfacing.Use> use(String statement, Slot named, Intake intake) {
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
    Optional<Path> image = References.find(file, reference, intake);
    Wrap wrap = options.getOrDefault("clamp", "").equals("on") ? Wrap.CLAMP : Wrap.REPEAT;
    UvMatrix matrix =
        UvMatrix.of(
            new UvTransform(
                pair(options.getOrDefault("s", ""), 1), 0, pair(options.getOrDefault("o", ""), 0)));
    return ImageFiles.referred(file, reference, named, intake)
        .map(
            source -> {
              Optional<MapName> role = image.flatMap(MapName::of);
              Slot slot = meant(named, role, source);
              int asked = List.of("r", "g", "b", "m").indexOf(options.getOrDefault("imfchan", ""));
              int usual =
                  slot == Slot.ALPHA
                          && image
                              .filter(found -> ImageDecoder.header(found).translucent())
                              .isPresent()
                      ? 3
                      : 0;
              MapSpec map = MapSpec.of(source, slot.isScalar() && asked >= 0 ? asked : usual);
              if (slot == Slot.NORMAL) {
                map =
                    map.withDirectX(role.filter(MapName::directX).isPresent())
                        .withStrength(Math.max(0, pair(options.getOrDefault("bm", ""), 1).x()));
              }
              return new Surfacing.Use(slot, map, 0, matrix, List.of(wrap, wrap));
            });
  }

  /** Blender and others write a normal map as a bump map, and a roughness map as an exponent's. */
  private static Slot meant(Slot named, Optional<MapName> role, ImageSource image) {
    Set<Slot> says = role.map(found -> found.channels().keySet()).orElse(Set.of());
    if (named == Slot.HEIGHT && (says.contains(Slot.NORMAL) || looksLikeNormals(image.load()))) {
      return Slot.NORMAL;
    }
    return named == Slot.SHININESS && says.contains(Slot.ROUGHNESS) ? Slot.ROUGHNESS : named;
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
