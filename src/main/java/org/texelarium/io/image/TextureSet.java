package org.texelarium.io.image;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.texelarium.image.Rgb;
import org.texelarium.io.file.FileBundle;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.MapSlot;
import org.texelarium.scene.MapSpec;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.util.UserError;

/** Makes a material of images that are named for their roles. */
public final class TextureSet {
  private record Member(Path file, MapFileName name) {}

  private TextureSet() {}

  public static MaterialSpec read(FileBundle bundle, LoadContext loadContext) {
    List<Path> images = bundle.files().stream().filter(ImageDecoder::hasImageName).toList();
    if (images.isEmpty()) {
      throw UserFiles.mistake(bundle.path(), "it holds no image");
    }
    Map<Path, MapFileName> names = MapFileName.ofAll(images);
    List<Member> members = largestSet(bundle, names, loadContext);
    Map<Path, ImageSource> sources = new LinkedHashMap<>();
    MaterialSpec material = MaterialSpec.plain(UserFiles.stem(bundle.path()), Rgb.hex(0xbbbbbb));
    for (MapSlot slot : MapSlot.values()) {
      Optional<Member> best =
          members.stream()
              .filter(member -> member.name().channels().containsKey(slot))
              // The larger file is the finer one.
              .min(
                  Comparator.comparingInt((Member member) -> member.name().rank())
                      .thenComparingLong(member -> -UserFiles.size(member.file())));
      if (best.isPresent()
          && !(slot == MapSlot.SHININESS && material.map(MapSlot.ROUGHNESS).isPresent())) {
        material =
            material.showing(
                slot,
                best.get()
                    .name()
                    .map(
                        slot,
                        sources.computeIfAbsent(
                            best.get().file(), file -> ImageFiles.upright(file, loadContext))));
      }
    }
    if (material.colourMap().isEmpty()) {
      Optional<Path> unnamed = colourWithoutRole(images, names.keySet(), members);
      if (unnamed.isPresent()) {
        material =
            material.showing(
                MapSlot.COLOUR,
                MapSpec.of(
                    sources.computeIfAbsent(
                        unnamed.get(), file -> ImageFiles.upright(file, loadContext)),
                    0));
      }
      if (members.isEmpty() ? images.size() > 1 : unnamed.isEmpty()) {
        loadContext.warn(
            UserFiles.describe(bundle.path())
                + ": no image is named as a colour map is (Color, diff, albedo, BaseColor), so "
                + unnamed
                    .map(file -> UserFiles.name(file) + " is taken")
                    .orElse("the material is grey"));
      }
    }
    images.forEach(
        file -> spare(file, loadContext).ifPresent(source -> sources.putIfAbsent(file, source)));
    return material.withTextureSet(
        sources.values().stream().sorted(Comparator.comparing(ImageSource::name)).toList());
  }

  private static List<Member> largestSet(
      FileBundle bundle, Map<Path, MapFileName> names, LoadContext loadContext) {
    Map<String, List<Member>> sets =
        names.entrySet().stream()
            .map(named -> new Member(named.getKey(), named.getValue()))
            .collect(
                Collectors.groupingBy(
                    member -> UserFiles.folderOf(member.file()) + " " + member.name().set(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Member> all = sets.values().stream().flatMap(List::stream).toList();
    List<Member> colours =
        all.stream()
            .filter(member -> member.name().channels().containsKey(MapSlot.COLOUR))
            .toList();
    // With one colour map there is one set, however loosely its files are named.
    if (sets.size() <= 1 || colours.size() <= 1) {
      return all;
    }
    List<Member> largest =
        sets.values().stream().max(Comparator.comparingInt(List::size)).orElseThrow();
    loadContext.warn(
        UserFiles.describe(bundle.path())
            + ": it holds several texture sets; that of "
            + UserFiles.name(largest.get(0).file())
            + " is taken");
    return largest;
  }

  /** As in "wall.png" beside "wall_normal.png"; where no file has a role, the first. */
  private static Optional<Path> colourWithoutRole(
      List<Path> images, Set<Path> withRole, List<Member> members) {
    return images.stream()
        .filter(file -> !withRole.contains(file))
        .filter(file -> members.stream().allMatch(member -> member.name().isOfSetNamed(file)))
        .findFirst();
  }

  /** Errors in a file that is not used are harmless. */
  private static Optional<ImageSource> spare(Path file, LoadContext loadContext) {
    try {
      return Optional.of(ImageFiles.upright(file, loadContext));
    } catch (UserError unreadable) {
      return Optional.empty();
    }
  }
}
