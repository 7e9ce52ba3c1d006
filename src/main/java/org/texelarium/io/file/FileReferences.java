package org.texelarium.io.file;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texelarium.util.NearestName;
import org.texelarium.util.UserError;

/** Finds the file that another one refers to, whatever machine the reference was written on. */
public final class FileReferences {
  /** An address with a scheme, or a Windows share, which merely looking for would connect to. */
  private static final Pattern REMOTE = Pattern.compile("(?is)[a-z][a-z0-9+.-]+://.*|[\\\\/]{2}.*");

  private static final List<String> USUAL_FOLDERS =
      List.of("", "textures/", "../textures/", "images/", "maps/");

  private FileReferences() {}

  /**
   * Where it is as written; failing that, a file of its name beside the referring one or in a usual
   * folder, as after a move from the author's machine.
   */
  public static Optional<Path> find(Path from, String written, LoadContext loadContext) {
    String reference = written.replaceFirst("(?i)^file://(/(?=[a-z]:)|(?=/))", "");
    String name =
        reference.substring(Math.max(reference.lastIndexOf('/'), reference.lastIndexOf('\\')) + 1);
    return Stream.concat(
            Stream.of(reference).filter(each -> !isRemote(each)),
            USUAL_FOLDERS.stream().map(folder -> folder + name))
        .flatMap(candidate -> resolve(from, candidate).stream())
        .map(loadContext::watch)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The same for a URI, whose escapes may or may not be meant. */
  public static Optional<Path> findUri(Path from, String uri, LoadContext loadContext) {
    return find(from, percentDecoded(uri), loadContext).or(() -> find(from, uri, loadContext));
  }

  /** Why a reference was not found, with the nearest name in its folder. */
  public static String whyMissing(Path from, String written) {
    if (isRemote(written)) {
      return written + ": this is an address, and nothing is ever fetched";
    }
    return resolve(from, written)
        .map(FileReferences::noSuchFile)
        .orElse(written + ": no such file");
  }

  public static String noSuchFile(Path file) {
    String name = UserFiles.name(file);
    return UserFiles.describe(file)
        + ": no such file"
        + UserFiles.list(UserFiles.folderOf(file)).stream()
            .map(UserFiles::name)
            .filter(
                other ->
                    Math.abs(other.length() - name.length()) <= 2
                        && NearestName.editDistance(other, name) <= 2)
            .min(Comparator.comparingInt(other -> NearestName.editDistance(other, name)))
            .map(other -> " (did you mean '" + other + "'?)")
            .orElse("");
  }

  /** A path written in a level, material or take, which may name no other machine. */
  public static Path local(Path from, String written) {
    if (isRemote(written)) {
      throw new UserError(whyMissing(from, written));
    }
    return UserFiles.resolve(UserFiles.folderOf(from), written);
  }

  /** The same for one that must be there. */
  public static Path existing(Path from, String written, LoadContext loadContext) {
    Path file = loadContext.watch(local(from, written));
    if (!Files.exists(file)) {
      throw new UserError(noSuchFile(file));
    }
    return file;
  }

  public static String percentDecoded(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException bareSign) {
      return uri;
    }
  }

  private static boolean isRemote(String reference) {
    return REMOTE.matcher(reference).matches();
  }

  private static Optional<Path> resolve(Path from, String reference) {
    try {
      return Optional.of(local(from, reference));
    } catch (UserError impossibleName) {
      return Optional.empty();
    }
  }
}
