package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.settings.Group;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ValueType;
import org.texelarium.testing.Fixtures;

/** Holds the manual to the product. */
class DocsTest {
  @TempDir Path folder;

  @Test
  void theSettingsPageIsTheRegistry() {
    Path page = Path.of("docs/settings.md");
    if (System.getProperty("docs.update") != null) {
      Fixtures.write(page, settingsPage());
    }
    assertThat(page)
        .as("run mvn verify -Ddocs.update")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(settingsPage());
  }

  @Test
  void everyExampleFileOpensAndDraws() throws IOException {
    List<String> examples = matches("(?s)```toml\n(.*?)```");
    assertThat(examples).hasSizeGreaterThanOrEqualTo(3);
    for (String example : examples) {
      assertThat(
              Run.line(
                      "render --size 32x18 -o",
                      folder.resolve("a.png"),
                      Fixtures.write(folder.resolve("a.toml"), example))
                  .succeeded()
                  .err())
          .isEmpty();
    }
  }

  @Test
  void everyExampleCommandRuns() throws IOException {
    List<String> commands =
        matches("(?s)```sh\n(.*?)```").stream()
            .flatMap(String::lines)
            .filter(line -> line.matches("\\./texelarium \\w.*"))
            .map(line -> line.substring("./texelarium ".length()))
            .map(
                line -> line.startsWith("render bounces") ? line + " --set lightmap.size=64" : line)
            .map(line -> line.startsWith("measure") ? line + " --frames 0..1" : line)
            .toList();
    assertThat(commands).hasSizeGreaterThanOrEqualTo(6);
    for (String command : commands) {
      String small =
          command.startsWith("record")
              ? " --size 32x18 --seconds 0.1"
              : command.matches("(render|measure) .*") ? " --size 32x18" : "";
      Object[] words =
          Stream.of((command + small).split(" ", -1))
              .map(
                  word ->
                      word.matches(".*\\.(png|exr|mp4|html)|baked") ? folder.resolve(word) : word)
              .toArray();
      assertThat(Run.of(words).succeeded().err()).as(command).doesNotContain("warning");
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<String> links = matches("\\]\\((?:docs/)?([^)#]+)[^)]*\\)");
    assertThat(links).isNotEmpty().allSatisfy(link -> assertThat(Path.of("docs", link)).exists());
  }

  private static List<String> matches(String pattern) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Path.of("README.md")),
                  pages.filter(each -> each.toString().endsWith(".md")).sorted())
              .toList()) {
        Pattern.compile(pattern)
            .matcher(Files.readString(page))
            .results()
            .forEach(match -> found.add(match.group(1)));
      }
    }
    return found;
  }

  private static String settingsPage() {
    StringBuilder page =
        new StringBuilder(
            """
        # Settings

        <!-- Made from the registry by: mvn verify -Ddocs.update -->

        Set these with `--set KEY=VALUE`, in a file's `[settings]` table, or in the window's panel. Left
        unset, a setting is as the level or material has it, and else has the default shown here.
        """);
    for (Group group : Group.values()) {
      page.append("\n## ").append(group.title()).append('\n');
      Settings.all().stream()
          .filter(setting -> setting.group() == group)
          .forEach(setting -> describe(setting, page));
    }
    return page.toString();
  }

  private static void describe(Setting<?> setting, StringBuilder page) {
    String fallback = setting.textIn(Look.EMPTY);
    page.append("\n### `").append(setting).append("`\n\n").append(setting.help());
    if (!setting.needs().isEmpty()) {
      page.append(" Needs ").append(setting.needsText()).append('.');
    }
    if (setting.type() instanceof ValueType.OneOf<?> oneOf) {
      page.append("\n\n| Value | Meaning |\n|---|---|\n");
      oneOf
          .choices()
          .forEach(
              choice ->
                  page.append(
                      "| `%s`%s | %s |\n"
                          .formatted(
                              choice.key(),
                              choice.key().equals(fallback) ? " (default)" : "",
                              choice.help())));
    } else {
      page.append(" Takes ")
          .append(setting.type().range())
          .append(fallback.isEmpty() ? "" : "; the default is `" + fallback + "`")
          .append(".\n");
    }
  }
}
