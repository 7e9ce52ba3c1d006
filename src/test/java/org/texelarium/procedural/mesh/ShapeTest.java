package org.texelarium.procedural.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.texelarium.math.Spline;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;

class ShapeTest {
  private static final Vec3 SIZE = new Vec3(2, 3, 2);

  static Stream<ParametricSurface> surfaces() {
    return Stream.of(
        ParametricSurfaces.plane(SIZE),
        ParametricSurfaces.panel(SIZE),
        ParametricSurfaces.cylinder(SIZE),
        ParametricSurfaces.trapezoid(SIZE),
        ParametricSurfaces.cone(SIZE),
        ParametricSurfaces.sphere(SIZE),
        ParametricSurfaces.torus(SIZE),
        ParametricSurfaces.wavyTube(SIZE),
        ParametricSurfaces.vase(SIZE));
  }

  @ParameterizedTest
  @MethodSource("surfaces")
  void tangentsAreTheDerivatives(ParametricSurface surface) {
    Random random = new Random(3);
    double step = 1e-6;
    for (int i = 0; i < 50; i++) {
      double u = random.nextDouble();
      double v = random.nextDouble();
      Vec3 alongU =
          surface
              .at(u + step, v)
              .position()
              .minus(surface.at(u - step, v).position())
              .times(0.5 / step);
      Vec3 alongV =
          surface
              .at(u, v + step)
              .position()
              .minus(surface.at(u, v - step).position())
              .times(0.5 / step);
      assertThat(surface.at(u, v).alongU().minus(alongU).length()).isLessThan(1e-5);
      assertThat(surface.at(u, v).alongV().minus(alongV).length()).isLessThan(1e-5);
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void shapesStandInTheirBoxAndFaceTheWayTheirNormalsSay(Shape shape) {
    TriangleMesh mesh = shape.mesh(SIZE, OptionalDouble.empty());
    assertThat(mesh.bounds().min().y()).isCloseTo(0, within(0.01));
    assertThat(mesh.bounds().size().x()).isCloseTo(2, within(0.1));
    assertThat(mesh.bounds().max().y()).isLessThan(3.1);
    assertThat(mesh.bounds().size().z()).isLessThan(2.1);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vertex a = mesh.corner(triangle, 0);
      Vertex b = mesh.corner(triangle, 1);
      Vertex c = mesh.corner(triangle, 2);
      Vec3 area = b.position().minus(a.position()).cross(c.position().minus(a.position()));
      assertThat(a.normal().length()).isCloseTo(1, within(1e-5));
      assertThat(a.normal().dot(a.tangent())).isCloseTo(0, within(1e-5));
      assertThat(area.dot(a.normal().plus(b.normal()).plus(c.normal()))).isGreaterThan(-1e-6);
    }
  }

  @Test
  void closedShapesEncloseTheirVolumes() {
    assertThat(volume(Shape.BOX, SIZE)).isCloseTo(12, withinPercentage(0.01));
    assertThat(volume(Shape.GABLE, SIZE)).isCloseTo(6, withinPercentage(0.01));
    assertThat(volume(Shape.CYLINDER, SIZE)).isCloseTo(3 * Math.PI, withinPercentage(0.5));
    assertThat(volume(Shape.SPHERE, SIZE)).isCloseTo(2 * Math.PI, withinPercentage(1));
    assertThat(volume(Shape.TORUS, new Vec3(4, 1, 4)))
        .isCloseTo(2 * Math.PI * Math.PI * 1.5 * 0.25, withinPercentage(2));
  }

  @Test
  void theCylindersSeamIsDoubled() {
    TriangleMesh mesh = Shape.CYLINDER.mesh(SIZE, OptionalDouble.empty());
    List<Double> seam =
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(mesh::vertex)
            .filter(
                vertex ->
                    vertex.position().minus(new Vec3(0, 0, -1)).length() < 1e-6
                        && vertex.normal().z() < -0.9)
            .map(vertex -> vertex.uv().x())
            .toList();
    assertThat(seam).containsExactly(0.0, 1.0);
  }

  @Test
  void aTileSizeMeasuresTheTextureInMetres() {
    assertThat(Shape.PLANE.mesh(new Vec3(8, 0, 5), OptionalDouble.of(2)).uvs())
        .containsExactly(0, 0, 4, 0, 0, 2.5f, 4, 2.5f);
  }

  @Test
  void aSplinePassesThroughItsPointsAndKeepsAStraightRunSteady() {
    Spline line = new Spline(List.of(Vec3.ZERO, Vec3.X, Vec3.X.times(2)), false);
    assertThat(line.at(0.1).x()).isCloseTo(0.2, within(1e-12));
    Spline loop = new Spline(List.of(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO), true);
    assertThat(List.of(loop.at(0), loop.at(0.5), loop.at(1)))
        .containsExactly(Vec3.X, Vec3.Z, Vec3.X);
  }

  /** By the divergence theorem; wrong if the surface has a hole or a face is inside out. */
  private static double volume(Shape shape, Vec3 size) {
    TriangleMesh mesh = shape.mesh(size, OptionalDouble.empty());
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(
            i ->
                mesh.corner(i, 0)
                        .position()
                        .plus(Vec3.Y)
                        .dot(
                            mesh.corner(i, 1)
                                .position()
                                .plus(Vec3.Y)
                                .cross(mesh.corner(i, 2).position().plus(Vec3.Y)))
                    / 6)
        .sum();
  }
}
