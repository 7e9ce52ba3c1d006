package org.texelarium.render;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.Renderer;
import com.jme3.shader.DefineList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.texelarium.gl.Gpu;
import org.texelarium.testing.TestGpu;

/** Every technique of every material definition compiles and links, whichever defines are set. */
class DefinesTest {
  private static final AssetManager ASSETS = Gpu.newAssetManager();
  private static final List<String> ENGINE_DEFINES = List.of("SINGLE_PASS_LIGHTING", "NB_LIGHTS");

  static Stream<Arguments> techniques() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("matdefs"))) {
      return files
          .map(file -> file.toString().replace('\\', '/'))
          .filter(name -> name.endsWith(".j3md"))
          .sorted()
          .flatMap(
              name ->
                  definition(name).getTechniqueDefsNames().stream()
                      .map(technique -> Arguments.of(name, technique)))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("techniques")
  void everyPairOfDefinesLinksOnAndOff(String file, String name) {
    for (TechniqueDef technique : definition(file).getTechniqueDefs(name)) {
      for (BitSet row : coveringArray(switches(technique).size())) {
        link(technique, row.stream().mapToObj(switches(technique)::get).toList());
      }
    }
  }

  /** Among many others, a define late in a chain of {@code #elif} would hardly ever be reached. */
  @ParameterizedTest
  @MethodSource("techniques")
  void everyDefineLinksAlone(String file, String name) {
    for (TechniqueDef technique : definition(file).getTechniqueDefs(name)) {
      link(technique, List.of());
      switches(technique).forEach(define -> link(technique, List.of(define)));
    }
  }

  private static MaterialDef definition(String file) {
    return new Material(ASSETS, file).getMaterialDef();
  }

  private static List<String> switches(TechniqueDef technique) {
    return Stream.of(technique.getDefineNames())
        .filter(define -> !ENGINE_DEFINES.contains(define))
        .toList();
  }

  private static void link(TechniqueDef technique, List<String> set) {
    Renderer renderer = TestGpu.get().renderer();
    assumeTrue(
        !technique.getName().equals("Tessellated") || TestGpu.get().capabilities().tessellates());
    DefineList defines = technique.createDefineList();
    String[] names = technique.getDefineNames();
    for (int id = 0; id < names.length; id++) {
      if (names[id].equals("NB_LIGHTS")) {
        defines.set(id, 3); // The vectors of one light.
      } else if (set.contains(names[id]) || ENGINE_DEFINES.contains(names[id])) {
        defines.set(id, true);
      }
    }
    assertThatCode(
            () -> renderer.setShader(technique.getShader(ASSETS, renderer.getCaps(), defines)))
        .as("with %s", set)
        .doesNotThrowAnyException();
  }

  /**
   * Rows in which any two columns take all four pairs of values; each is the best of many tried.
   */
  private static List<BitSet> coveringArray(int columns) {
    Random random = new Random(1);
    List<BitSet> rows = new ArrayList<>();
    BitSet covered = new BitSet();
    while (covered.cardinality() < 2 * columns * (columns - 1)) {
      BitSet best =
          Stream.generate(() -> randomRow(columns, random))
              .limit(50)
              .max(
                  Comparator.comparingInt(
                      row -> {
                        BitSet fresh = pairs(row, columns);
                        fresh.andNot(covered);
                        return fresh.cardinality();
                      }))
              .orElseThrow();
      rows.add(best);
      covered.or(pairs(best, columns));
    }
    return rows;
  }

  private static BitSet randomRow(int columns, Random random) {
    BitSet row = new BitSet();
    IntStream.range(0, columns).forEach(column -> row.set(column, random.nextBoolean()));
    return row;
  }

  private static BitSet pairs(BitSet row, int columns) {
    BitSet pairs = new BitSet();
    for (int a = 0; a < columns; a++) {
      for (int b = 0; b < a; b++) {
        pairs.set(4 * (a * columns + b) + (row.get(a) ? 2 : 0) + (row.get(b) ? 1 : 0));
      }
    }
    return pairs;
  }
}
