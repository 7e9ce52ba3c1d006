package org.texelarium.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.jme3.material.MaterialDef;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texelarium.testing.Internals;

/** The first promise: what a release has offered keeps working. */
class ReleasedInterfaceTest {
  @TempDir Path output;

  static List<String> commands() {
    return Release.lines("commands");
  }

  static Stream<String> reports() {
    return Release.lines("json-fields").stream()
        .filter(line -> !line.startsWith("slow ") || System.getProperty("soak") != null)
        .map(line -> line.replaceFirst("^slow ", ""));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandAndFlagRuns(String line) {
    Release.run(line, output).succeeded();

    assertThat(Release.words(line))
        .filteredOn(word -> word.matches("OUT/[^%]*") && !word.equals("OUT/captures"))
        .allSatisfy(word -> assertThat(output.resolve(word.substring(4))).exists());
  }

  @ParameterizedTest
  @MethodSource("reports")
  void everyJsonFieldIsPrinted(String line) throws JsonProcessingException {
    String[] sides = line.split(" -> ", -1);

    assertThat(fieldsPrintedBy(sides[0])).containsAll(Release.words(sides[1]));
  }

  @Test
  void everySettingTakesEveryValue() {
    for (String line : Release.lines("settings")) {
      List<String> words = Release.words(line);
      assertThat(words.subList(1, words.size()))
          .isNotEmpty()
          .allSatisfy(
              value ->
                  assertThatCode(() -> Internals.parseSetting(words.get(0) + "=" + value))
                      .doesNotThrowAnyException());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"levels", "materials", "takes"})
  void everyBuiltInSceneKeepsItsName(String kind) throws JsonProcessingException {
    assertThat(fieldsPrintedBy("list " + kind + " --json"))
        .containsAll(
            Release.lines("built-in").stream()
                .filter(line -> line.startsWith(kind))
                .map(line -> line.replace(kind + " ", "name="))
                .toList());
  }

  @Test
  void theSurfaceMaterialKeepsEveryParameterAndItsType() {
    MaterialDef surface = Internals.materialDefinition("matdefs/Surface.j3md");

    assertThat(surface.getMaterialParams())
        .map(parameter -> parameter.getVarType() + " " + parameter.getName())
        .containsAll(
            Release.lines("surface-parameters").stream()
                .map(line -> line.replaceFirst("^Color ", "Vector4 "))
                .toList());
    assertThat(surface.getTechniqueDefsNames()).contains("Default", "Tessellated");
  }

  private Set<String> fieldsPrintedBy(String line) throws JsonProcessingException {
    Set<String> fields = new HashSet<>();
    collect(new ObjectMapper().readTree(Release.run(line, output).succeeded().out()), "", fields);
    return fields;
  }

  private static void collect(JsonNode node, String prefix, Set<String> fields) {
    if (node.isArray()) {
      node.forEach(entry -> collect(entry, prefix, fields));
    }
    node.properties()
        .forEach(
            field -> {
              fields.add(prefix + field.getKey());
              fields.add(prefix + field.getKey() + "=" + field.getValue().asText());
              collect(field.getValue(), prefix + field.getKey() + ".", fields);
            });
  }
}
