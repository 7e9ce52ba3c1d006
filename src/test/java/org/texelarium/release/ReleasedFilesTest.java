package org.texelarium.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.cli.Run;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.Internals;
import org.tomlj.Toml;

/** The second promise: files that were saved with a release open whole in every later one. */
class ReleasedFilesTest {
  /** Room for another driver's rounding and for better shading, but not for a lost light. */
  private static final double MOST_FLIP = 0.05;

  @TempDir Path output;

  static List<String> pictures() {
    return Release.lines("pictures");
  }

  @Test
  void theFixturesAreAsTheReleaseLeftThem() throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    try (Stream<Path> all = Files.walk(Release.FOLDER)) {
      List<String> names =
          all.filter(Files::isRegularFile)
              .map(file -> Release.FOLDER.relativize(file).toString().replace('\\', '/'))
              .filter(name -> !name.endsWith(".DS_Store"))
              .sorted()
              .toList();
      for (String name : names) {
        hasher.putString(name, StandardCharsets.UTF_8);
        hasher.putBytes(Files.readAllBytes(Release.FOLDER.resolve(name)));
      }
    }

    assertThat(hasher.hash().toString())
        .isEqualTo("475c28cec35aec37ffea372c7ff9d1e7f877daae90ad64cd29c0710ffd83fc2a");
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void aFileWithEveryKeyDrawsWhatItDrewThen(String line) throws IOException {
    String[] words = line.split(" ", 2);

    Run render =
        Release.run("render IN/" + words[1] + " --size 128x72 --no-labels -o OUT/now.png", output);

    assertThat(render.succeeded().err()).isEmpty();
    Path then = Release.FOLDER.resolve("pictures/" + words[0] + ".png");
    Run diff = Run.of("diff", then, output.resolve("now.png"), "--json").succeeded();
    assertThat(new ObjectMapper().readTree(diff.out()).get("flip").asDouble())
        .isLessThan(MOST_FLIP);
  }

  /** A video's comment is the take as the product has understood it. */
  @ParameterizedTest
  @ValueSource(strings = {"shadows-2026-12-21-042550.toml", "filtering-2026-12-21-042602.toml"})
  void aRecordedWalkAndASavedPathLoseNothing(String name) throws IOException {
    Run record = Release.run("record IN/" + name + " --frames 0..0 -o OUT/a.mkv", output);

    assertThat(record.succeeded().err()).doesNotContain("warning");
    assertHolds(
        // A comment puts ./ before the name of a file.
        tree(Internals.commentOf(output.resolve("a.mkv")).replace("\"./", "\"")),
        tree(Files.readString(Release.FILES.resolve(name))),
        name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"brick-edited-2026-12-21-042554.toml", "shadows-2026-12-21-042550-edit-1.toml"})
  void aSavedMaterialLosesNothing(String name) throws IOException {
    Path file = Release.FILES.resolve(name);

    assertHolds(tree(Internals.savedAgain(file)), tree(Files.readString(file)), name);
  }

  @Test
  void thePreferencesAreAllInForce() {
    assertThat(Internals.preferencesIn(Release.FILES))
        .containsEntry("window", "1440x900")
        .containsEntry("mouse_speed", 1.4)
        .containsEntry("invert_look", true)
        .containsEntry("lower_render_scale", false)
        .containsEntry("editor", "]")
        .containsEntry("fly", "Backspace")
        .containsEntry("next_exhibit", "N")
        .containsEntry("reset", "F11");
  }

  @Test
  void everyActionAndKeyCanStillBeNamedInThePreferences() {
    List<String> actions = Release.words(Release.lines("preference-names").get(0));
    List<String> keys = Release.words(Release.lines("preference-names").get(1));
    StringBuilder file = new StringBuilder("format = 1\n[keys]\n");
    for (String action : actions) {
      file.append("%s = ['F9', '%s']\n".formatted(action, String.join("', '", keys)));
    }
    Fixtures.write(output.resolve("preferences.toml"), file.toString());

    assertThat(actions).map(Internals.preferencesIn(output)::get).containsOnly("F9");
  }

  private static JsonNode tree(String toml) throws IOException {
    return new ObjectMapper().readTree(Toml.parse(toml).toJson());
  }

  /** Later releases may add keys, but every key, row and value of {@code then} must be there. */
  private static void assertHolds(JsonNode now, JsonNode then, String place) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              key ->
                  assertHolds(now.path(key.getKey()), key.getValue(), place + "/" + key.getKey()));
    } else if (then.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertHolds(now.get(i), then.get(i), place + "/" + i);
      }
    } else if (then.isNumber()) {
      // A length is rounded to whole frames.
      assertThat(now.asDouble(Double.NaN)).as(place).isCloseTo(then.asDouble(), within(5e-4));
    } else {
      assertThat(now.toString()).as(place).isEqualTo(then.toString());
    }
  }
}
