package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.io.file.FileStamp;
import org.texelarium.io.file.UserFiles;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;
import org.texelarium.testing.Pixels;

/** The zip that the build has made. */
@org.junit.jupiter.api.Tag("window")
class ZipTest {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Path zip = Path.of("target", "texelarium-" + System.getProperty("zip.platform") + ".zip");
    Path into = Files.createDirectory(folder.resolve("Program Files é"));
    try (Launched unzip =
        Launched.start(into, Map.of(), List.of("unzip", "-q", zip.toAbsolutePath().toString()))) {
      assertThat(unzip.status()).isZero();
    }
    home = UserFiles.list(into).stream().filter(Files::isDirectory).findFirst().orElseThrow();
  }

  @Test
  void itKnowsItsVersion() {
    try (Launched run =
        Launched.start(
            folder, Map.of(), List.of(home.resolve("texelarium").toString(), "--version"))) {
      assertThat(run.status()).isZero();
      assertThat(run.out()).matches("Texelarium \\d+\\.\\d+\\.\\d+\\R");
    }
  }

  @Test
  void itRunsQuietlyFromElsewhereAndWritesNothingWhereItIsInstalled() throws IOException {
    Map<Path, FileStamp> before = stamps();
    Path work = Files.createDirectory(folder.resolve("my work"));
    Map<String, String> places =
        Map.of("TEXELARIUM_CACHE", "", "XDG_CACHE_HOME", work.resolve("caches").toString());
    try (Launched render =
        Launched.start(
            work,
            places,
            List.of(
                home.resolve("texelarium").toString(),
                "render",
                "courtyard",
                "--size",
                "64x36",
                "-o",
                "a b.png"))) {
      assertThat(render.status()).as(render.err()).isZero();
      assertThat(render.err()).isEmpty();
    }

    assertThat(
            Pixels.shareDiffering(
                Fixtures.readPng(work.resolve("a b.png")), Fixtures.image(64, 36, (x, y) -> 0), 20))
        .isGreaterThan(0.9);
    assertThat(stamps()).isEqualTo(before);
    // The lightmap comes from the jar, so nothing is baked.
    assertThat(UserFiles.list(work.resolve("caches/texelarium")))
        .extracting(UserFiles::name)
        .containsExactly("images");
  }

  @Test
  void everyLibraryHasItsLicence() throws IOException {
    String notices = Files.readString(home.resolve("licences/README.md"));
    List<String> prefixes =
        Pattern.compile("`([\\w-]+)`")
            .matcher(notices)
            .results()
            .map(name -> name.group(1))
            .filter(name -> !name.equals("lib"))
            .toList();

    assertThat(UserFiles.list(home.resolve("lib")))
        .extracting(UserFiles::name)
        .isNotEmpty()
        .allMatch(jar -> prefixes.stream().anyMatch(jar::startsWith));
    assertThat(
            Pattern.compile("\\]\\(([^):]+)\\)")
                .matcher(notices)
                .results()
                .map(link -> home.resolve("licences").resolve(link.group(1))))
        .isNotEmpty()
        .allMatch(Files::exists);
  }

  private static Map<Path, FileStamp> stamps() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.collect(Collectors.toMap(file -> file, FileStamp::of));
    }
  }
}
