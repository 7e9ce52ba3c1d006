package org.texelarium.io.image;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texelarium.image.Bitmap;
import org.texelarium.io.file.FileBundle;
import org.texelarium.io.file.FileLimits;
import org.texelarium.io.file.LoadContext;
import org.texelarium.io.file.UserFiles;
import org.texelarium.procedural.sky.Panorama;
import org.texelarium.procedural.sky.SkyLayouts;
import org.texelarium.scene.ImageSource;
import org.texelarium.scene.SkySource;
import org.texelarium.settings.SkyLayout;

/** Users' skies: one image in any layout, or six faces. */
public final class SkyFiles {
  /** In OpenGL's order. Faces named for an axis are as OpenGL has them. */
  private static final List<String> AXIS_NAMES =
      Stream.of("x", "y", "z")
          .flatMap(
              axis ->
                  Stream.of(
                      "(p|pos|positive[_-]?|\\+)" + axis + "|" + axis + "[_-]?(pos|\\+)",
                      "(n|neg|negative[_-]?|-)" + axis + "|" + axis + "[_-]?(neg|-)"))
          .toList();

  /** Faces named for a side are as seen from inside, facing −Z: OpenGL's, mirrored in z. */
  private static final List<String> SIDE_NAMES =
      List.of(
          "right|rt|east",
          "left|lf|west",
          "top|up",
          "bottom|down|dn",
          "front|ft|north",
          "back|bk|south");

  private SkyFiles() {}

  /** {@code path} is an image, one of six faces, or a folder or zip that holds either. */
  public static SkySource open(Path path, SkyLayout layout, LoadContext loadContext) {
    if (!FileBundle.isBundle(path)) {
      UserFiles.check(loadContext.watch(path), FileLimits.FILE_BYTES);
      return siblings(path)
          .filter(unused -> layout == SkyLayout.AUTO)
          .flatMap(files -> sixFaces(files, loadContext))
          .orElseGet(() -> single(path, layout, loadContext));
    }
    try (FileBundle bundle = FileBundle.open(path, loadContext)) {
      List<Path> images = bundle.files().stream().filter(ImageDecoder::hasImageName).toList();
      return sixFaces(images, loadContext)
          .or(
              () ->
                  images.stream()
                      .filter(
                          file -> images.size() == 1 || UserFiles.hasExtension(file, "hdr", "exr"))
                      .findFirst()
                      .map(file -> single(file, layout, loadContext)))
          .orElseThrow(
              () ->
                  UserFiles.mistake(
                      path,
                      "it holds no sky; six faces are named px, nx, py, ny, pz and nz, or right, left, top, bottom, front and back"));
    }
  }

  public static boolean areSixFaces(List<Path> files) {
    return inOrder(files, AXIS_NAMES).or(() -> inOrder(files, SIDE_NAMES)).isPresent();
  }

  public static boolean isOneOfSix(Path file) {
    return siblings(file).filter(SkyFiles::areSixFaces).isPresent();
  }

  /** Whether an image is more likely a sky than a map: HDR, and not named for a slot. */
  public static boolean isSky(Path image) {
    return ImageDecoder.header(image).format().isHighRange() && MapFileName.of(image).isEmpty();
  }

  /** Empty where the shape does not tell. */
  public static Optional<SkyLayout> layoutOf(ImageHeader image) {
    int longer = Math.max(image.width(), image.height());
    int shorter = Math.min(image.width(), image.height());
    if (Math.abs(image.width() - 2 * image.height()) <= 1 && longer > shorter) {
      return Optional.of(SkyLayout.EQUIRECTANGULAR);
    }
    return 3 * longer == 4 * shorter
        ? Optional.of(SkyLayout.CROSS)
        : longer == 6 * shorter ? Optional.of(SkyLayout.STRIP) : Optional.empty();
  }

  private static SkySource single(Path file, SkyLayout asked, LoadContext loadContext) {
    ImageHeader header = ImageDecoder.header(file);
    String size = "the image is " + header.width() + "x" + header.height();
    SkyLayout layout =
        asked != SkyLayout.AUTO
            ? asked
            : layoutOf(header)
                .orElseThrow(
                    () ->
                        UserFiles.mistake(
                            file,
                            size
                                + ", which does not tell its layout; set environment.layout to mirror-ball, angular or equirectangular"));
    if ((layout == SkyLayout.CROSS || layout == SkyLayout.STRIP)
        && !layoutOf(header).equals(Optional.of(layout))) {
      throw UserFiles.mistake(
          file,
          size
              + (layout == SkyLayout.CROSS
                  ? "; a cross is 4 by 3 or 3 by 4"
                  : "; a strip is 6 by 1 or 1 by 6"));
    }
    return new Single(ImageFiles.upright(file, loadContext), layout);
  }

  /** The files beside a face whose names differ from its own only in the face. */
  private static Optional<List<Path>> siblings(Path file) {
    return prefixOfAnyFace(file)
        .map(
            prefix ->
                UserFiles.list(UserFiles.folderOf(file)).stream()
                    .filter(
                        other ->
                            UserFiles.name(other).startsWith(prefix)
                                && prefixOfAnyFace(other).equals(Optional.of(prefix)))
                    .toList());
  }

  private static Optional<String> prefixOfAnyFace(Path file) {
    return Stream.concat(AXIS_NAMES.stream(), SIDE_NAMES.stream())
        .flatMap(face -> prefix(file, face).stream())
        .findFirst();
  }

  private static Optional<SkySource> sixFaces(List<Path> files, LoadContext loadContext) {
    Optional<List<Path>> byAxis = inOrder(files, AXIS_NAMES);
    return byAxis
        .or(() -> inOrder(files, SIDE_NAMES))
        .map(
            faces ->
                new Faces(
                    faces.stream().map(face -> ImageFiles.upright(face, loadContext)).toList(),
                    byAxis.isEmpty()));
  }

  private static Optional<List<Path>> inOrder(List<Path> files, List<String> names) {
    List<Path> faces =
        names.stream()
            .flatMap(
                face ->
                    files.stream()
                        .filter(
                            file ->
                                ImageDecoder.hasImageName(file) && prefix(file, face).isPresent())
                        .limit(1))
            .toList();
    return faces.stream().distinct().count() == 6 ? Optional.of(faces) : Optional.empty();
  }

  /** What comes before the face in a file's name, if the name ends with that face. */
  private static Optional<String> prefix(Path file, String face) {
    Matcher name =
        Pattern.compile("(?s)(|.*\\P{L}|.*\\p{Ll}(?=\\p{Lu})|.*(?=[+-]))(?i:" + face + ")")
            .matcher(UserFiles.stem(file));
    return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
  }

  private record Single(ImageSource image, SkyLayout layout) implements SkySource {
    @Override
    public boolean isUsers() {
      return true;
    }

    @Override
    public Panorama load() {
      Bitmap texels = image.load();
      return switch (layout) {
        case AUTO, EQUIRECTANGULAR -> SkyLayouts.equirectangular(texels);
        case CROSS -> SkyLayouts.cross(texels);
        case STRIP -> SkyLayouts.strip(texels);
        case MIRROR_BALL -> SkyLayouts.mirrorBall(texels);
        case ANGULAR -> SkyLayouts.angular(texels);
      };
    }
  }

  private record Faces(List<ImageSource> faces, boolean seenFromInside) implements SkySource {
    @Override
    public boolean isUsers() {
      return true;
    }

    @Override
    public Panorama load() {
      return SkyLayouts.cube(faces.stream().map(ImageSource::load).toList(), seenFromInside);
    }
  }
}
