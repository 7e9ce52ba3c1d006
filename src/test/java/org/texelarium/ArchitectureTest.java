package org.texelarium;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texelarium.util.Clock;

class ArchitectureTest {
  /**
   * Every package. Each may use only those before it, so there is no cycle even among subpackages.
   */
  private static final List<String> LAYERS =
      List.of(
          """
          util platform math image metrics mesh text settings
          procedural.sky procedural.mesh procedural.texture mapping scene take
          io.file io.cache io.image io.model io.toml trace bake impostor particle gl
          render.frame render.surface render.sky render.lightmap render.reflection render.foliage render.particle
          render.shadow render.debug render.post render.reference render compare
          capture measure doctor app.input
          app.player app.session app.loading app.recording app.control app.hud.widget
          app.hud.panel app.hud.overlay app.hud app bench cli
          """
              .strip()
              .split("\\s+", -1));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.texelarium");

  @Test
  void packagesDependOnlyOnEarlierOnes() {
    ArchRuleDefinition.classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      forbid(LAYERS.subList(layer, layer + 1), packages(LAYERS.subList(layer + 1, LAYERS.size())));
    }
  }

  @Test
  void theMathematicsAndTheFilesKnowNoOpenGl() {
    forbid(
        LAYERS.subList(0, LAYERS.indexOf("gl")),
        "org.lwjgl.opengl..",
        "org.lwjgl.glfw..",
        "com.jme3.renderer..",
        "com.jme3.material..",
        "com.jme3.scene..");
  }

  @Test
  void onlyTheClockCallsSystemTimeAndNoRandomIsUnseeded() {
    ArchRuleDefinition.noClasses()
        .that()
        .doNotBelongToAnyOf(Clock.class)
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(Random.class)
        .check(PRODUCT);
  }

  @Test
  void nothingOpensAConnection() {
    ArchRuleDefinition.noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(.*Socket|.*Connection|http\\..*)")
        .check(PRODUCT);
  }

  private static void forbid(List<String> layers, String... targets) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(packages(layers))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(targets)
        .check(PRODUCT);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.texelarium." + layer).toArray(String[]::new);
  }
}
