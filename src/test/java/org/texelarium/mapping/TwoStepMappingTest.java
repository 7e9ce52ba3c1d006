package org.texelarium.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.procedural.mesh.Shape;
import org.texelarium.settings.Look;
import org.texelarium.settings.UvRay;
import org.texelarium.settings.UvSource;

/** The plain Java projections against closed forms, and meshes unfolded by them. */
class TwoStepMappingTest {
  private static final ProjectionBounds ENCLOSURE =
      new ProjectionBounds(Vec3.ZERO, new Vec3(0, -1, 0), new Vec3(4, 2, 4), 5, 5);

  /** From (3, 0, 0), whose normal is +Z, seen along (0, 0.6, -0.8). */
  @ParameterizedTest
  @CsvSource({
    "PLANE, SHAPE_NORMAL, 3, 0, 5, 0.875, 0.5",
    "PLANE, REFLECTION, 3, 3.75, 5, 0.875, 1.4375",
    "CYLINDER, SHAPE_NORMAL, 5, 0, 0, 0.75, 0.5",
    "CYLINDER, OBJECT_NORMAL, 3, 0, 4, 0.602416, 0.5",
    "CYLINDER, CENTROID, 5, 0.666667, 0, 0.75, 0.666667",
    "CYLINDER, REFLECTION, 3, 3, 4, 0.602416, 1.25",
    "SPHERE, SHAPE_NORMAL, 5, 0, 0, 0.75, 0.5",
    "SPHERE, REFLECTION, 3, 2.4, 3.2, 0.619868, 0.659363",
    "BOX, SHAPE_NORMAL, 3, 0, 4, 0.875, 0.5",
    "BOX, CENTROID, 4, 0.333333, 0, 0.5, 0.583333",
    "BOX, REFLECTION, 3, 2, 2.666667, 0.875, 0.166667"
  })
  void aRayLandsWhereGeometrySays(
      UvSource shape, UvRay ray, double x, double y, double z, double u, double v) {
    TwoStepMapping.Intersection landing =
        new TwoStepMapping(ENCLOSURE, shape, ray)
            .intersect(new Vec3(3, 0, 0), Vec3.Z, new Vec3(0, 0.6, -0.8));
    assertThat(landing.point().minus(new Vec3(x, y, z)).length()).isLessThan(1e-5);
    assertThat(landing.uv().minus(new Vec2(u, v)).length()).isLessThan(1e-5);
  }

  @Test
  void theCentroidIsThatOfTheAreaNotOfTheBox() {
    // A trapezoid with sides a below and b above has it at h (a + 2b) / 3 (a + b).
    ProjectionBounds projectionBounds =
        ProjectionBounds.of(Shape.TRAPEZOID.mesh(new Vec3(5, 3, 0), OptionalDouble.empty()));
    assertThat(projectionBounds.centre().plus(projectionBounds.centroid()).y())
        .isCloseTo(3 * (5 + 4) / (3.0 * 7), within(1e-6));
    assertThat(
            ProjectionBounds.of(Shape.PLANE.mesh(new Vec3(5, 0, 3), OptionalDouble.empty()))
                .planeNormal())
        .isEqualTo(Vec3.Y);
  }

  @Test
  void aCubeHasTwelveSeamsAndItsSixFacesShareTheTexture() {
    UvLayout cube = unfold(Shape.BOX);
    assertThat(cube.seams()).hasSize(2 * 12);
    assertThat(cube.coverage(Vec2.ZERO, 8, 8)).containsOnly(6);
  }

  @Test
  void aSphereHasOneSeamFromPoleToPoleAndSharesNothing() {
    UvLayout sphere = unfold(Shape.SPHERE);
    assertThat(
            sphere.seams().stream()
                .filter(
                    side ->
                        sphere.corner(side.triangle(), side.corner()).x() % 1 == 0
                            && sphere.corner(side.triangle(), side.corner() + 1).x() % 1 == 0))
        .hasSize(2 * 24);
    assertThat(sphere.coverage(Vec2.ZERO, 32, 32)).containsOnly(1);
  }

  @Test
  void onlyAProjectionAtTheVerticesSmearsATriangleAcrossItsSeam() {
    assertThat(widestTriangle(unfold(Shape.TORUS, "uv.source=cylinder", "uv.computed=vertex")))
        .isGreaterThan(0.9);
    assertThat(widestTriangle(unfold(Shape.TORUS, "uv.source=cylinder")))
        .isCloseTo(1.0 / 48, within(1e-3));
  }

  private static double widestTriangle(UvLayout uvLayout) {
    return IntStream.range(0, 3 * uvLayout.triangleCount())
        .mapToDouble(
            i ->
                Math.abs(uvLayout.corner(i / 3, i % 3).x() - uvLayout.corner(i / 3, i % 3 + 1).x()))
        .max()
        .orElseThrow();
  }

  private static UvLayout unfold(Shape shape, String... settings) {
    TriangleMesh mesh = shape.mesh(new Vec3(2, 0.5, 2), OptionalDouble.empty());
    return UvLayout.of(mesh, ProjectionBounds.of(mesh), Look.parse(settings), 1, Vec3.ZERO);
  }
}
