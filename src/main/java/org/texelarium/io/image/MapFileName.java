package org.texelarium.io.image;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texelarium.io.file.UserFiles;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;

/**
 * What a file's name says of its place in a texture set.
 *
 * @param set the words before the role, which all files of one set share
 * @param channels the channel that each slot reads
 * @param rank of two files for one slot, the one with the lower rank is taken
 */
public record MapFileName(String set, Map<MapSlot, Integer> channels, boolean directX, int rank) {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** What follows a role: a size, a format, a tile's number, a colour space. */
  private static final Pattern TRAILER =
      Pattern.compile(
          "\\d+k?|\\d+x\\d+|\\d*bit|var\\d+|v\\d+|map|tex|texture|srgb|s|rgb|raw|linear|lin|"
              + ImageFormat.EXTENSIONS);

  private static final int LONGEST_ROLE = 4;

  private record Role(String names, Map<MapSlot, Integer> channels, boolean directX, int rank) {
    Role(String names, MapSlot slot, int rank) {
      this(names, Map.of(slot, 0), false, rank);
    }
  }

  private static final List<Role> ROLES =
      List.of(
          new Role(
              "(base|diffuse)?colou?r|col|diff|diffuse|albedo|alb|albedotransparency",
              MapSlot.COLOUR,
              0),
          new Role("(nor|normal|nrm)(gl|ogl|opengl)", MapSlot.NORMAL, 0),
          new Role("nor|norm|normals?|nrm|nml", MapSlot.NORMAL, 1),
          new Role("(nor|normal|nrm)(dx|directx)", Map.of(MapSlot.NORMAL, 0), true, 2),
          new Role("displacement|displace|disp(16)?|height", MapSlot.HEIGHT, 0),
          new Role("bump(16)?", MapSlot.HEIGHT, 1),
          new Role("rough(ness)?|rgh|specularroughness", MapSlot.ROUGHNESS, 0),
          new Role("gloss(iness)?|smoothness", MapSlot.SHININESS, 0),
          new Role("metal(ness|lic)?|basemetalness", MapSlot.METALNESS, 0),
          new Role("ao|(ambient)?occlusion|occ", MapSlot.OCCLUSION, 0),
          new Role("mixedao", MapSlot.OCCLUSION, 1),
          new Role("opacity|alpha", MapSlot.ALPHA, 0),
          new Role("emission|emissive|emit|emissioncolou?r", MapSlot.EMISSION, 0),
          new Role("spec|specular(level)?", MapSlot.SPECULAR, 0),
          new Role(
              "arm|orm|occlusionroughnessmetal(lic|ness)?",
              Map.of(MapSlot.OCCLUSION, 0, MapSlot.ROUGHNESS, 1, MapSlot.METALNESS, 2),
              false,
              3),
          new Role(
              "metallicroughness|roughnessmetallic",
              Map.of(MapSlot.ROUGHNESS, 1, MapSlot.METALNESS, 2),
              false,
              3),
          new Role(
              "metallicsmoothness", Map.of(MapSlot.METALNESS, 0, MapSlot.SHININESS, 3), false, 3));

  /** The role is looked for at the end, so that the set's own name may be "rough_metal". */
  public static Optional<MapFileName> of(Path file) {
    return of(UserFiles.name(file));
  }

  /** An image in a slot: the right channel of a packed one, and a normal map the right way up. */
  public static MapSpec mapFor(MapSlot slot, ImageSource image) {
    return of(image.name())
        .filter(name -> name.channels().containsKey(slot))
        .map(name -> name.map(slot, image))
        .orElse(MapSpec.of(image, 0));
  }

  /**
   * The roles of files that came together. Comparing their names resolves ambiguities:
   * "steel_metallic_roughness" beside "steel_metallic_color" is not packed, and "rusty_metal"
   * beside "rusty_metal_normal" has no role.
   */
  static Map<Path, MapFileName> ofAll(List<Path> files) {
    Map<Path, List<MapFileName>> readings = new LinkedHashMap<>();
    files.forEach(file -> readings.put(file, readings(UserFiles.name(file))));
    Map<String, Long> support =
        readings.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(name -> letters(name.set()), Collectors.counting()));
    ToLongFunction<String> filesOfSet = set -> support.getOrDefault(letters(set), 0L);
    Map<Path, MapFileName> names = new LinkedHashMap<>();
    readings.forEach(
        (file, possible) ->
            possible.stream()
                .min(Comparator.comparingLong(name -> -filesOfSet.applyAsLong(name.set())))
                .filter(
                    name ->
                        filesOfSet.applyAsLong(name.set())
                            > filesOfSet.applyAsLong(UserFiles.stem(file)))
                .ifPresent(name -> names.put(file, name)));
    return names;
  }

  /** Whether the file's name is just the name of this texture set. */
  boolean isOfSetNamed(Path file) {
    return letters(set).equals(letters(UserFiles.stem(file)));
  }

  private static String letters(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  private static Optional<MapFileName> of(String fileName) {
    return readings(fileName).stream().findFirst();
  }

  /** The possible interpretations of a file name, longest role first. */
  private static List<MapFileName> readings(String fileName) {
    List<MapFileName> readings = new ArrayList<>();
    List<String> words =
        new ArrayList<>(
            BETWEEN_WORDS
                .splitAsStream(fileName)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList());
    while (!words.isEmpty() && TRAILER.matcher(words.get(words.size() - 1)).matches()) {
      words.remove(words.size() - 1);
    }
    for (int from = Math.max(0, words.size() - LONGEST_ROLE); from < words.size(); from++) {
      String ending = String.join("", words.subList(from, words.size()));
      for (Role role : ROLES) {
        if (ending.matches(role.names())) {
          readings.add(
              new MapFileName(
                  String.join(" ", words.subList(0, from)),
                  role.channels(),
                  role.directX(),
                  role.rank()));
        }
      }
    }
    return readings;
  }

  /** The material with this image in each slot that the name gives it. */
  public MaterialSpec putInto(MaterialSpec material, ImageSource image) {
    MaterialSpec changed = material;
    for (MapSlot slot : new TreeSet<>(channels.keySet())) {
      changed = changed.showing(slot, map(slot, image));
    }
    return changed;
  }

  MapSpec map(MapSlot slot, ImageSource image) {
    return MapSpec.of(image, channels.getOrDefault(slot, 0)).withDirectX(directX);
  }
}
