package org.texelarium.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.io.file.UserFiles;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.settings.SettingGroup;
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
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    int links = 0;
    for (Path page : pages()) {
      for (String link : matches(page, "\\]\\(([^)]+)\\)")) {
        String[] parts = link.split("#", -1);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertThat(target).as("in %s", page).exists();
        if (parts.length > 1) {
          assertThat(matches(target, "(?m)^#+ (.*)$"))
              .as("%s in %s", link, page)
              .map(
                  heading ->
                      heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
              .contains(parts[1]);
        }
        links++;
      }
    }
    assertThat(links).isGreaterThan(50);
  }

  private static List<Path> pages() {
    return Stream.concat(
            Stream.of(Path.of("README.md")),
            UserFiles.list(Path.of("docs")).stream()
                .filter(each -> UserFiles.hasExtension(each, "md"))
                .sorted())
        .toList();
  }

  private static List<String> matches(String pattern) throws IOException {
    List<String> found = new ArrayList<>();
    for (Path page : pages()) {
      found.addAll(matches(page, pattern));
    }
    return found;
  }

  private static List<String> matches(Path page, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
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
    for (SettingGroup group : SettingGroup.values()) {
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
