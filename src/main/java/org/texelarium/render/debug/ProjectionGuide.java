package org.texelarium.render.debug;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.GuideMeshes;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.MeshCache;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.mapping.TwoStepMapping;
import org.texelarium.math.DualNumber;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;
import org.texelarium.procedural.mesh.ParametricSurface;
import org.texelarium.procedural.mesh.ParametricSurfaces;
import org.texelarium.procedural.mesh.ShapeBuilder;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.UvRay;
import org.texelarium.settings.UvSource;

/** The intermediate shape of a two-step mapping, drawn round its object with some of the rays. */
public final class ProjectionGuide implements AutoCloseable {
  private static final ColorRGBA SKIN = new ColorRGBA(0.25f, 0.7f, 1.2f, 0.07f);
  private static final ColorRGBA CAGE = new ColorRGBA(0.05f, 0.55f, 1.3f, 0.6f);
  private static final ColorRGBA RAY = new ColorRGBA(1.8f, 0.55f, 0.02f, 0.95f);
  private static final ColorRGBA HIDDEN_RAY = new ColorRGBA(1.8f, 0.55f, 0.02f, 0.07f);
  private static final int RAYS = 90;
  private static final int FEWEST_RAYS = 3;

  private final TwoStepMapping mapping;
  private final ProjectionBounds projectionBounds;
  private final double rodRadius;
  private final List<Vertex> starts;
  private final Mesh skin;
  private final Mesh cage;

  private final boolean skinned;
  private final Map<Placement, Geometry> places = new HashMap<>();
  private Mesh rays = new Mesh();
  private @Nullable Vec3 raysEye;

  /**
   * The parts of a model divide the rays among them, and the first part draws the shape for all.
   */
  public ProjectionGuide(SceneObject object, TwoStepMapping mapping) {
    this.skinned = object.mesh().equals(object.whole().get(0));
    this.mapping = mapping;
    this.projectionBounds = mapping.projectionBounds();
    this.rodRadius = 0.004 * projectionBounds.sphereRadius();
    this.starts = scatter(object.mesh(), Math.max(FEWEST_RAYS, RAYS / object.whole().size()));
    ShapeBuilder shape = new ShapeBuilder(OptionalDouble.empty());
    MeshBuilder rods = new MeshBuilder();
    boolean round = mapping.shape() == UvSource.CYLINDER || mapping.shape() == UvSource.SPHERE;
    for (ParametricSurface surface : surfaces()) {
      shape.surface(surface, round ? 32 : 1, round ? 16 : 1);
      rule(
          rods,
          round ? 12 : 4,
          round ? 16 : 1,
          (line, along) -> surface.at(line, along).position());
      rule(
          rods, round ? 6 : 4, round ? 36 : 1, (line, along) -> surface.at(along, line).position());
    }
    skin = JmeConversions.mesh(shape.build());
    cage = JmeConversions.mesh(rods.build());
  }

  /** Call after everything opaque. Reflected rays depend on the eye, given in world space. */
  public void draw(Gpu gpu, Placement placement, Vec3 eye) {
    Geometry centred = places.get(placement);
    if (centred == null) {
      centred = GuideMeshes.placed(gpu, cage, centred(placement));
      places.put(placement, centred);
    }
    Vec3 ownEye = mapping.ray() == UvRay.REFLECTION ? centred(placement).unapply(eye) : Vec3.ZERO;
    if (!ownEye.equals(raysEye)) {
      MeshCache.free(rays);
      rays = raysFrom(ownEye);
      raysEye = ownEye;
    }
    if (skinned) {
      GuideMeshes.draw(gpu, centred, skin, SKIN, true);
    }
    GuideMeshes.draw(gpu, centred, cage, CAGE, true);
    GuideMeshes.draw(gpu, centred, rays, HIDDEN_RAY, false);
    GuideMeshes.draw(gpu, centred, rays, RAY, true);
  }

  private Placement centred(Placement placement) {
    return new Placement(
        placement.apply(projectionBounds.centre()), placement.rotation(), placement.scale());
  }

  private Mesh raysFrom(Vec3 ownEye) {
    MeshBuilder rods = new MeshBuilder();
    for (Vertex start : starts) {
      Vec3 point = start.position().minus(projectionBounds.centre());
      Vec3 travel =
          mapping.intersect(point, start.normal(), point.minus(ownEye).unit()).point().minus(point);
      // A ray that grazes a plane or a cylinder lands very far away.
      Vec3 end =
          point.plus(
              travel.unit().times(Math.min(travel.length(), 2 * projectionBounds.sphereRadius())));
      GuideMeshes.rod(
          rods,
          mapping.ray() == UvRay.CENTROID ? projectionBounds.centroid() : point,
          end,
          1.3 * rodRadius);
      GuideMeshes.rod(rods, end.minus(travel.unit().times(7 * rodRadius)), end, 4.5 * rodRadius);
    }
    return JmeConversions.mesh(rods.build());
  }

  @Override
  public void close() {
    MeshCache.free(skin);
    MeshCache.free(cage);
    MeshCache.free(rays);
  }

  /** The shape, about the centre of the projection bounds. */
  private List<ParametricSurface> surfaces() {
    double across = 2 * projectionBounds.cylinderRadius();
    double diameter = 2 * projectionBounds.sphereRadius();
    return switch (mapping.shape()) {
      case CYLINDER ->
          List.of(
              lowered(
                  ParametricSurfaces.cylinder(
                      new Vec3(across, 2 * projectionBounds.half().y(), across)),
                  projectionBounds.half().y()));
      case SPHERE ->
          List.of(
              lowered(
                  ParametricSurfaces.sphere(new Vec3(diameter, diameter, diameter)),
                  projectionBounds.sphereRadius()));
      case BOX ->
          Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
              .flatMap(axis -> Stream.of(axis, axis.times(-1)))
              .map(face -> face(face, projectionBounds.extent(face)))
              .toList();
      default -> List.of(face(projectionBounds.planeNormal(), projectionBounds.sphereRadius()));
    };
  }

  private static ParametricSurface lowered(ParametricSurface surface, double by) {
    return (u, v) -> {
      ParametricSurface.Point point = surface.evaluate(u, v);
      return new ParametricSurface.Point(point.x(), point.y().plus(-by), point.z());
    };
  }

  private ParametricSurface face(Vec3 normal, double distance) {
    Vec3 right = TwoStepMapping.rightOf(normal);
    Vec3 up = normal.cross(right);
    return (u, v) -> {
      IntFunction<DualNumber> along =
          axis ->
              u.plus(-0.5)
                  .times(2 * projectionBounds.extent(right) * right.get(axis))
                  .plus(v.plus(-0.5).times(2 * projectionBounds.extent(up) * up.get(axis)))
                  .plus(distance * normal.get(axis));
      return new ParametricSurface.Point(along.apply(0), along.apply(1), along.apply(2));
    };
  }

  private void rule(
      MeshBuilder rods, int lines, int segments, BiFunction<Double, Double, Vec3> point) {
    for (int line = 0; line <= lines; line++) {
      for (int segment = 0; segment < segments; segment++) {
        GuideMeshes.rod(
            rods,
            point.apply((double) line / lines, (double) segment / segments),
            point.apply((double) line / lines, (segment + 1.0) / segments),
            rodRadius);
      }
    }
  }

  /** Points spread evenly over the mesh's area. */
  private static List<Vertex> scatter(TriangleMesh mesh, int rays) {
    double[] areaUpTo =
        IntStream.range(0, mesh.triangleCount())
            .mapToDouble(triangle -> mesh.areaNormal(triangle).length())
            .toArray();
    Arrays.parallelPrefix(areaUpTo, Double::sum);
    return IntStream.range(0, rays)
        .mapToObj(
            ray -> {
              int found =
                  Arrays.binarySearch(areaUpTo, (ray + 0.5) / rays * areaUpTo[areaUpTo.length - 1]);
              // A low-discrepancy sequence of two irrational steps fills a triangle evenly, for a
              // mesh with few triangles.
              double root = Math.sqrt((0.5 + ray * 0.7548776662) % 1);
              double turn = (0.5 + ray * 0.5698402910) % 1;
              return mesh.inside(found < 0 ? -found - 1 : found, root * (1 - turn), root * turn);
            })
        .toList();
  }
}
