package org.texelarium;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texelarium.report.Clock;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "report",
          "platform",
          "image",
          "metrics",
          "geometry",
          "sky",
          "settings",
          "mapping",
          "text",
          "texture",
          "scene",
          "importer",
          "trace",
          "bake",
          "impostor",
          "particle",
          "render",
          "compare",
          "capture",
          "measure",
          "doctor",
          "sandbox",
          "bench",
          "cli");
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
        LAYERS.subList(0, LAYERS.indexOf("render")),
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
    return layers.stream().map(layer -> "org.texelarium." + layer + "..").toArray(String[]::new);
  }
}
