package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Launched;

/**
 * The shell launcher in a project of its own, with stand-ins for Maven and Java that log their
 * calls.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has texelarium.cmd")
class LauncherTest {
  @TempDir Path folder;
  private Path project;

  @BeforeEach
  void layOut() throws IOException {
    project = folder.resolve("a project");
    for (String file : List.of("pom.xml", "src/main/A.java", "assets/a.toml", "matdefs/A.j3md")) {
      Fixtures.write(project.resolve(file), "");
    }
    Files.createSymbolicLink(
        folder.resolve("link"),
        Files.copy(
            Path.of("texelarium"),
            project.resolve("texelarium"),
            StandardCopyOption.COPY_ATTRIBUTES));
    script(
        "mvn",
        "echo noise; echo built >> ../builds; mkdir -p target/lib; touch target/texelarium.jar");
    script("java", "echo $$; for word; do echo \"$word\"; done; exit 7");
    script("uname", "echo Linux");
  }

  @Test
  void itBuildsOnlyWhenStaleAndThenBecomesJava() throws IOException {
    try (Launched first = launch()) {
      assertThat(first.status()).isEqualTo(7);
      assertThat(first.err()).hasLineCount(1).startsWith("Building");
      // The same process, so every signal reaches Java.
      assertThat(first.out().lines())
          .startsWith(String.valueOf(first.process().pid()))
          .doesNotContain("noise")
          .endsWith("-jar", project.resolve("target/texelarium.jar").toString(), "two words", "*");
    }
    assertThat(buildsAfterALaunch()).isEqualTo(1);
    Files.setLastModifiedTime(
        project.resolve("matdefs/A.j3md"),
        java.nio.file.attribute.FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(buildsAfterALaunch()).isEqualTo(2);
    // The file is still dated in the future, but has not changed again.
    assertThat(buildsAfterALaunch()).isEqualTo(2);
  }

  @Test
  void aFailedBuildShowsItsErrorAndRunsNothing() {
    script("mvn", "echo '[INFO] noise'; echo '[ERROR] release 17 not supported'; exit 1");
    try (Launched run = launch()) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .contains("release 17 not supported", "build.log")
          .doesNotContain("noise");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void onMacOsJavaStartsOnTheFirstThread() {
    script("uname", "echo Darwin");
    try (Launched run = launch()) {
      assertThat(run.status()).isEqualTo(7);
      assertThat(run.out().lines()).contains("-XstartOnFirstThread");
    }
  }

  @Test
  void onlyAWindowWritesTheArchiveOfClassesWhichEveryCommandThenReads() {
    script("java", "[ \"$2\" = -version ] && exit; for word; do echo \"$word\"; done");
    assertThat(archiveOption("", "forest")).isEmpty();
    for (String command :
        Main.commands(Run.terminal(new StringWriter(), new StringWriter()))
            .getSubcommands()
            .keySet()) {
      assertThat(archiveOption(":1", command)).as(command).isEmpty();
    }
    String archive =
        archiveOption(":1", "forest").orElseThrow().replace("-XX:ArchiveClassesAtExit=", "");
    assertThat(Path.of(archive)).hasParentRaw(folder.resolve("a cache/classes"));

    Fixtures.write(Path.of(archive), "classes");
    assertThat(archiveOption("", "render")).contains("-XX:SharedArchiveFile=" + archive);
    Fixtures.write(project.resolve("target/texelarium.jar"), "another build");
    assertThat(archiveOption("", "render")).isEmpty();
  }

  private Optional<String> archiveOption(String display, String word) {
    try (Launched run =
        Launched.start(
            folder,
            Map.of(
                "PATH",
                folder.resolve("bin") + ":" + System.getenv("PATH"),
                "JAVA_HOME",
                "",
                "DISPLAY",
                display,
                "TEXELARIUM_CACHE",
                folder.resolve("a cache").toString()),
            List.of("./link", word))) {
      assertThat(run.status()).isZero();
      return run.out().lines().filter(line -> line.contains("Archive")).findFirst();
    }
  }

  private int buildsAfterALaunch() throws IOException {
    try (Launched run = launch()) {
      assertThat(run.status()).isEqualTo(7);
    }
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  private Launched launch() {
    return Launched.start(
        folder,
        Map.of("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"), "JAVA_HOME", ""),
        List.of("./link", "two words", "*"));
  }

  private void script(String name, String body) {
    assertThat(
            Fixtures.write(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + body + "\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }
}
