package org.texelarium.mapping;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.UvRay;
import org.texelarium.settings.UvSource;

/**
 * Two-step mapping (Bier and Sloan 1986): a ray takes a point to a simple shape, whose own
 * coordinates it borrows. Points are measured from the centre of the projection bounds.
 */
public record TwoStepMapping(ProjectionBounds projectionBounds, UvSource shape, UvRay ray) {
  /** The least cosine between a ray and the shape; a parallel ray would never arrive. */
  private static final double GRAZING = 1e-3;

  private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

  public static TwoStepMapping of(ProjectionBounds projectionBounds, Look look) {
    return new TwoStepMapping(
        projectionBounds, look.get(Settings.UV_SOURCE), look.get(Settings.UV_RAY));
  }

  /** Where the ray meets the shape, and the coordinates there. */
  public record Intersection(Vec3 point, Vec2 uv) {}

  /** {@code sight} is the direction in which the eye sees the point. */
  public Intersection intersect(Vec3 point, Vec3 normal, Vec3 sight) {
    Vec3 direction =
        switch (ray) {
          case SHAPE_NORMAL -> shapeNormal(point, normal);
          case OBJECT_NORMAL -> normal;
          case CENTROID -> point.minus(projectionBounds.centroid());
          case REFLECTION -> sight.mirrored(normal);
        };
    direction = direction.length() == 0 ? Vec3.Z : direction.unit();
    return switch (shape) {
      case PLANE ->
          onFace(point, direction, projectionBounds.planeNormal(), projectionBounds.sphereRadius());
      case BOX -> onBox(point, direction);
      case CYLINDER -> {
        Vec3 level = new Vec3(direction.x(), 0, direction.z());
        Vec3 leaning = level.length() < GRAZING ? new Vec3(0, direction.y(), GRAZING) : direction;
        Vec3 hit =
            point.plus(
                leaning.times(
                    exit(
                        new Vec3(point.x(), 0, point.z()),
                        new Vec3(leaning.x(), 0, leaning.z()),
                        projectionBounds.cylinderRadius())));
        yield new Intersection(
            hit, new Vec2(longitude(hit), 0.5 + 0.5 * hit.y() / projectionBounds.half().y()));
      }
      case SPHERE -> {
        Vec3 hit =
            point.plus(direction.times(exit(point, direction, projectionBounds.sphereRadius())));
        yield new Intersection(
            hit,
            new Vec2(
                longitude(hit), 0.5 + Math.atan2(hit.y(), Math.hypot(hit.x(), hit.z())) / Math.PI));
      }
      case AUTHORED, TRIPLANAR -> throw new IllegalStateException(shape + " is not a shape");
    };
  }

  /** The axis, with its sign, that is nearest to a direction. */
  public static Vec3 nearestFace(Vec3 direction) {
    int axis = direction.longestAxis();
    return AXES.get(axis).times(direction.get(axis) < 0 ? -1 : 1);
  }

  /** The direction of u on a face, such that the picture is unmirrored from outside. */
  public static Vec3 rightOf(Vec3 face) {
    return face.y() != 0 ? Vec3.X : Vec3.Y.cross(face);
  }

  private Vec3 shapeNormal(Vec3 point, Vec3 normal) {
    return switch (shape) {
      case PLANE -> projectionBounds.planeNormal();
      case CYLINDER -> new Vec3(point.x(), 0, point.z());
      case BOX -> nearestFace(normal);
      default -> point;
    };
  }

  private Intersection onBox(Vec3 point, Vec3 direction) {
    Vec3 face =
        IntStream.range(0, 3)
            .filter(axis -> Math.abs(direction.get(axis)) >= GRAZING)
            .mapToObj(axis -> AXES.get(axis).times(Math.signum(direction.get(axis))))
            .min(
                Comparator.comparingDouble(
                    each ->
                        (projectionBounds.extent(each) - point.dot(each)) / direction.dot(each)))
            .orElseThrow();
    return onFace(point, direction, face, projectionBounds.extent(face));
  }

  /** A ray that points away from the face is followed backwards. */
  private Intersection onFace(Vec3 point, Vec3 direction, Vec3 face, double distance) {
    double approach = direction.dot(face);
    Vec3 hit =
        point.plus(
            direction.times(
                (distance - point.dot(face))
                    / (Math.abs(approach) < GRAZING ? GRAZING : approach)));
    Vec3 right = rightOf(face);
    Vec3 up = face.cross(right);
    return new Intersection(
        hit,
        new Vec2(
            0.5 + 0.5 * hit.dot(right) / projectionBounds.extent(right),
            0.5 + 0.5 * hit.dot(up) / projectionBounds.extent(up)));
  }

  /** The larger root of |origin + t direction| = radius. */
  private static double exit(Vec3 origin, Vec3 direction, double radius) {
    double a = direction.dot(direction);
    double b = origin.dot(direction);
    return (Math.sqrt(Math.max(0, b * b + a * (radius * radius - origin.dot(origin)))) - b) / a;
  }

  /** The nudge puts a point on the seam on one side of it, whichever way it was rounded. */
  private static double longitude(Vec3 point) {
    return 0.5 + Math.atan2(point.x() + 1e-6 * point.length(), point.z()) / (2 * Math.PI);
  }

  /** One of the triplanar projections, through the face of a box that repeats at this size. */
  public static Vec2 triplanar(Vec3 point, Vec3 face, double size) {
    Vec3 right = rightOf(face);
    return new Vec2(0.5 + point.dot(right) / size, 0.5 + point.dot(face.cross(right)) / size);
  }
}
