package org.texelarium.impostor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texelarium.compare.Frame;
import org.texelarium.image.FloatImage;
import org.texelarium.io.cache.ImageCache;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.Level;
import org.texelarium.scene.LookReport;
import org.texelarium.scene.Scenery;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.testing.Fixtures;
import org.texelarium.testing.TestGpu;
import org.texelarium.util.UserError;

class ForestQuadtreeTest {
  private static final String FOREST =
      """
      [forest]
      plants = ["spruce"]
      spacing = 5
      hills = 40
      clearings = [{ centre = [30, 12, 0], radius = 20 }]
      trail = [[-60, 0, -30], [60, 0, -30]]
      """;

  @TempDir Path folder;

  @Test
  void itHasJustItsTreesAndGrowsOutwardsAtOneDensity() {
    Scenery.Forest forest = forest();
    Set<Vec3> smaller = Set.of();
    for (int count : new int[] {1000, 31_337, 1_000_000}) {
      ForestQuadtree quadtree = ForestScatter.quadtree(forest, count);
      Set<Vec3> trees = feet(quadtree);
      assertThat(trees.size()).isEqualTo(count);
      assertThat(trees.containsAll(smaller)).isTrue();
      assertThat(Math.PI * quadtree.radius() * quadtree.radius() / 25)
          .isCloseTo(count + 80, withinPercentage(3));
      smaller = trees;
    }
  }

  @Test
  void aForestFromTheCacheIsTheOneThatWasSownAndARegionGetsAllOfItsTrees() {
    ForestQuadtree sown = ForestScatter.quadtree(forest(), 3000);
    ImageCache cache = new ImageCache(folder);
    cache.store("forest", sown.stored());
    ForestQuadtree found = new ForestQuadtree(cache.find("forest").orElseThrow());
    Vec3 centre = new Vec3(-40, 10, 55);
    Set<Vec3> near = feet(found, (x, y, z, radius) -> centre.distanceTo(x, y, z) < radius + 30);

    assertThat(found.radius()).isEqualTo(sown.radius());
    assertThat(feet(found)).isEqualTo(feet(sown));
    assertThat(feet(sown).stream().filter(foot -> foot.distanceTo(centre) < 30))
        .hasSizeGreaterThan(20)
        .isSubsetOf(near);
    assertThat(near).hasSizeLessThan(500);
  }

  @Test
  void treesStandOnTheMeshAndKeepOutOfTheClearingAndOffTheTrail() {
    Scenery.Forest forest = forest();
    TriangleMesh ground = forest.terrain().mesh();
    List<Vec3> feet = List.copyOf(feet(ForestScatter.quadtree(forest, 5000)));
    assertThat(feet)
        .noneMatch(
            foot ->
                Math.hypot(foot.x() - 30, foot.z()) < 20
                    || (Math.abs(foot.x()) < 55 && Math.abs(foot.z() + 30) < 1.5));
    for (Vec3 foot : feet.subList(0, 40)) {
      assertThat(
              IntStream.range(0, ground.triangleCount())
                  .mapToObj(triangle -> under(ground, triangle, foot))
                  .flatMapToDouble(OptionalDouble::stream)
                  .findFirst()
                  .orElseThrow())
          .isCloseTo(foot.y(), within(1e-3));
    }
    assertThat(forest.terrain().height(44, 13)).isCloseTo(12, within(1e-6));
    assertThat(feet.stream().mapToDouble(Vec3::y).summaryStatistics().getMin()).isLessThan(5);
  }

  @Test
  void theGroundIsPaintedUnderTheForestAndNotBeyondIt() {
    Level level =
        Fixtures.level(
            folder,
            FOREST.replace("hills = 40", "material = 'blue'")
                + "[materials.blue]\ncolour = '#0000ff'\n[ambient]\nintensity = 1\n");
    ToDoubleBiFunction<String, Double> blue =
        (technique, z) -> {
          FloatImage seen =
              TestGpu.radiance(
                  level,
                  Frame.single(
                      Look.parse("impostors=" + technique, "forest.trees=1000", "shading=lambert"),
                      new View(new Vec3(0, 200, z), new Vec3(0, 0, z), 8),
                      new FrameSize(48, 48)));
          return IntStream.range(0, 48 * 48)
              .mapToDouble(i -> seen.floats()[4 * i + 2])
              .average()
              .orElseThrow();
        };
    double bare = blue.applyAsDouble("octahedral", 900.0);
    assertThat(blue.applyAsDouble("ground", 60.0) / bare)
        .isLessThan(0.5)
        .isCloseTo(blue.applyAsDouble("octahedral", 60.0) / bare, within(0.2));
    assertThat(blue.applyAsDouble("ground", 140.0)).isCloseTo(bare, withinPercentage(1));
  }

  @Test
  void aCrowdWalksAtAHumanPaceInTheWayThatItFaces() {
    Scenery.Crowd crowd = new Scenery.Crowd(2000, new Vec3(5, 2, 0), 4, 30);
    float[] before = CrowdAnimation.at(crowd, 3, new float[PackedInstance.STRIDE * crowd.count()]);
    float[] after =
        CrowdAnimation.at(crowd, 3.25, new float[PackedInstance.STRIDE * crowd.count()]);
    for (int at = 0; at < 2000 * PackedInstance.STRIDE; at += PackedInstance.STRIDE) {
      Vec3 step =
          new Vec3(
              after[at] - before[at],
              after[at + 1] - before[at + 1],
              after[at + 2] - before[at + 2]);
      assertThat(step.length() / 0.25).isBetween(1.0, 1.6);
      assertThat(step.unit().dot(Vec3.Z.turned(Vec3.Y, 360.0 / 128 * ((int) before[at + 3] & 127))))
          .isGreaterThan(0.99);
      assertThat(Math.floorMod(((int) after[at + 3] >> 20) - ((int) before[at + 3] >> 20), 8))
          .isBetween(1, 3);
      assertThat(Math.hypot(before[at] - 5, before[at + 2])).isBetween(3.8, 30.2);
    }
  }

  @Test
  void mistakesAreNamedAndMethodsThatNeedTrianglesSaySo() {
    assertThatThrownBy(() -> Fixtures.level(folder, FOREST.replace("spruce", "spruse")))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("level.toml:3", "did you mean 'spruce'");
    assertThatThrownBy(() -> Fixtures.level(folder, FOREST.replace(", [60, 0, -30]", "")))
        .hasMessageContaining("two points or more");
    Level level = Fixtures.level(folder, FOREST);
    for (String asked : List.of("lighting=reference", "shadows=volume", "reflection=reference")) {
      Look look = Look.parse(asked);
      assertThat(new LookReport(level, look).unmetNeed(look.settings().iterator().next()))
          .as(asked)
          .hasValueSatisfying(need -> assertThat(need).contains("without impostors"));
      assertThat(level.isTraced(look)).isFalse();
    }
  }

  private Scenery.Forest forest() {
    return Fixtures.level(folder, FOREST).scenery().forest().orElseThrow();
  }

  private static Set<Vec3> feet(ForestQuadtree quadtree) {
    return feet(quadtree, (x, y, z, radius) -> true);
  }

  private static Set<Vec3> feet(ForestQuadtree quadtree, ForestQuadtree.Region region) {
    Set<Vec3> feet = new HashSet<>();
    quadtree.visit(
        region,
        Vec3.ZERO,
        (trees, end) -> {
          for (int at = 0; at < end; at += PackedInstance.STRIDE) {
            feet.add(new Vec3(trees[at], trees[at + 1], trees[at + 2]));
          }
        });
    return feet;
  }

  private static OptionalDouble under(TriangleMesh mesh, int triangle, Vec3 point) {
    Vec3 origin = mesh.position(mesh.index(triangle, 0));
    Vec3 a = mesh.position(mesh.index(triangle, 1)).minus(origin);
    Vec3 b = mesh.position(mesh.index(triangle, 2)).minus(origin);
    double second = point.minus(origin).cross(b).y() / a.cross(b).y();
    double third = a.cross(point.minus(origin)).y() / a.cross(b).y();
    return a.cross(b).y() > 0 && second >= 0 && third >= 0 && second + third <= 1
        ? OptionalDouble.of(origin.y() + second * a.y() + third * b.y())
        : OptionalDouble.empty();
  }
}
