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
  /** A URL or a Windows share. Merely checking that one exists would open a connection. */
  private static final Pattern REMOTE = Pattern.compile("(?is)[a-z][a-z0-9+.-]+://.*|[\\\\/]{2}.*");

  private static final List<String> USUAL_FOLDERS =
      List.of("", "textures/", "../textures/", "images/", "maps/");

  private FileReferences() {}

  /**
   * Tries the path as written, then a file of that name beside the referring file or in a usual
   * folder, in case it was moved from the author's machine.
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

  /** Like {@link #find}, for a URI whose percent escapes may or may not be literal. */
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

  /** Resolves a path written in a level, material or take. It must not name another machine. */
  public static Path local(Path from, String written) {
    if (isRemote(written)) {
      throw new UserError(whyMissing(from, written));
    }
    return UserFiles.resolve(UserFiles.folderOf(from), written);
  }

  /** Like {@link #local}, for a file that must exist. */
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
