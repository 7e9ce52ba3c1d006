package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texelarium.gl.Gpu;

/** Keeps {@code Surface.j3md} in step with itself, and with the Java that fills it. */
class SurfaceDefinitionTest {
  private static final Path DEFINITION = Path.of("matdefs/Surface.j3md");

  /** The single shadow map is for games that use the material; this product draws its own. */
  private static final Set<String> FOR_GAMES =
      Set.of("ShadowMap", "ShadowFromWorld", "ShadowNormalOffset");

  /** jME has no way to share defines between techniques. */
  @Test
  void theTessellatedTechniqueHasTheDefinesOfTheFirst() throws IOException {
    String text = Files.readString(DEFINITION);
    List<MatchResult> lists =
        Pattern.compile("Defines \\{[^}]*\\}").matcher(text).results().toList();
    assertThat(lists).hasSize(2);
    // The tessellator does not carry a quad's corners.
    String copy = lists.get(0).group().replaceAll(" *INTERPOLATION_BILINEAR_QUAD .*\\R", "");
    String expected =
        text.substring(0, lists.get(1).start()) + copy + text.substring(lists.get(1).end());
    if (System.getProperty("docs.update") != null) {
      Files.writeString(DEFINITION, expected);
    }

    assertThat(Files.readString(DEFINITION)).as("run mvn verify -Ddocs.update").isEqualTo(expected);
  }

  @Test
  void aSearchForAParameterFindsTheJavaThatSetsIt() throws IOException {
    Set<String> literals = new HashSet<>();
    Pattern literal = Pattern.compile("\"(\\w+)\"");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        literal
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> literals.add(found.group(1)));
      }
    }
    MaterialDef surface =
        new Material(Gpu.newAssetManager(), "matdefs/Surface.j3md").getMaterialDef();

    assertThat(
            surface.getMaterialParams().stream()
                .map(MatParam::getName)
                .filter(name -> !literals.contains(name)))
        .containsExactlyInAnyOrderElementsOf(FOR_GAMES);
  }
}
