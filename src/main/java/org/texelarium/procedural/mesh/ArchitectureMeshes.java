package org.texelarium.procedural.mesh;

import java.util.List;
import org.texelarium.math.DualNumber;
import org.texelarium.math.Spline;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;

/** Building parts. Each fills a box of the given size that stands on the origin. */
final class ArchitectureMeshes {
  private static final double STEP_RISE = 0.17;
  private static final int FLUTES = 16;
  private static final int ARCH_SEGMENTS = 16;

  private ArchitectureMeshes() {}

  static void box(ShapeBuilder model, Vec3 size) {
    slab(model, size, 0, size.y());
  }

  /** A flight that climbs towards -Z in steps of about 17 cm. */
  static void stairs(ShapeBuilder model, Vec3 size) {
    int steps = (int) Math.max(1, Math.min(1000, Math.round(size.y() / STEP_RISE)));
    for (int step = 0; step < steps; step++) {
      double nose = size.z() * (0.5 - (double) step / steps);
      model.box(
          new Vec3(-size.x() / 2, size.y() * step / steps, -size.z() / 2),
          new Vec3(size.x() / 2, size.y() * (step + 1) / steps, nose));
    }
  }

  /** A triangular pediment or roof, its ridge along Z. */
  static void gable(ShapeBuilder model, Vec3 size) {
    model.extrude(
        List.of(new Vec2(-size.x() / 2, 0), new Vec2(size.x() / 2, 0), new Vec2(0, size.y())),
        -size.z() / 2,
        size.z() / 2);
  }

  /** A wall across X with a round-headed opening. */
  static void arch(ShapeBuilder model, Vec3 size) {
    double half = size.x() / 2;
    double front = size.z() / 2;
    double radius = Math.min(0.32 * size.x(), 0.4 * size.y());
    double spring = 0.82 * size.y() - radius;
    model.box(new Vec3(-half, 0, -front), new Vec3(-radius, size.y(), front));
    model.box(new Vec3(radius, 0, -front), new Vec3(half, size.y(), front));
    model.side(new Vec2(radius, size.y()), new Vec2(-radius, size.y()), -front, front);
    ParametricSurface soffit =
        (u, v) -> {
          DualNumber angle = v.times(Math.PI);
          return new ParametricSurface.Point(
              angle.cos().times(radius),
              angle.sin().times(radius).plus(spring),
              u.plus(-0.5).times(size.z()));
        };
    model.surface(soffit, 1, ARCH_SEGMENTS);
    for (int i = 0; i < ARCH_SEGMENTS; i++) {
      Vec3 right = soffit.at(0, (double) i / ARCH_SEGMENTS).position();
      Vec3 left = soffit.at(0, (i + 1.0) / ARCH_SEGMENTS).position();
      model.ends(
          List.of(
              new Vec2(left.x(), left.y()),
              new Vec2(right.x(), right.y()),
              new Vec2(right.x(), size.y()),
              new Vec2(left.x(), size.y())),
          -front,
          front);
    }
  }

  /** A plinth, a round base, a fluted and tapering shaft, a cushion and a square capital. */
  static void column(ShapeBuilder model, Vec3 size) {
    double block = Math.min(0.18 * size.x(), 0.1 * size.y());
    double foot = 2 * block / size.y();
    slab(model, size, 0, block);
    slab(model, size, size.y() - block, size.y());
    model.surface(
        ParametricSurfaces.lathe(
            size,
            List.of(
                new Vec2(0.44, foot / 2),
                new Vec2(0.48, 0.68 * foot),
                new Vec2(0.42, 0.88 * foot),
                new Vec2(0.35, 1.02 * foot))),
        16,
        3);
    model.surface(
        (u, v) -> {
          DualNumber taper = v.times(v).times(-0.06).plus(0.37);
          DualNumber flutes = u.times(2 * Math.PI * FLUTES).cos().times(0.022).plus(1);
          return ParametricSurfaces.revolve(
              size, u, taper.times(flutes), v.times(1 - 2 * foot).plus(foot));
        },
        3 * FLUTES,
        2);
    model.surface(
        ParametricSurfaces.lathe(
            size,
            List.of(
                new Vec2(0.29, 1 - 1.05 * foot),
                new Vec2(0.38, 1 - 0.9 * foot),
                new Vec2(0.47, 1 - 0.65 * foot),
                new Vec2(0.46, 1 - foot / 2))),
        16,
        3);
  }

  /** A cypress: a flame of foliage, roughened by a few crossing waves. */
  static void cypress(ShapeBuilder model, Vec3 size) {
    Spline outline =
        new Spline(
            List.of(
                new Vec3(0.12, 0, 0),
                new Vec3(0.4, 0.12, 0),
                new Vec3(0.45, 0.33, 0),
                new Vec3(0.36, 0.6, 0),
                new Vec3(0.19, 0.84, 0),
                new Vec3(0, 1, 0)),
            false);
    model.surface(
        (u, v) -> {
          Vec3 point = outline.at(v.value());
          Vec3 slope = outline.slope(v.value());
          DualNumber turn = u.times(2 * Math.PI);
          DualNumber tufts =
              turn.times(3)
                  .plus(v.times(23))
                  .sin()
                  .times(turn.times(2).plus(v.times(-31)).sin())
                  .times(0.12)
                  .plus(1);
          return ParametricSurfaces.revolve(
              size,
              u,
              v.through(point.x(), slope.x()).times(tufts),
              v.through(point.y(), slope.y()));
        },
        14,
        22);
  }

  private static void slab(ShapeBuilder model, Vec3 size, double bottom, double top) {
    model.box(
        new Vec3(-size.x() / 2, bottom, -size.z() / 2), new Vec3(size.x() / 2, top, size.z() / 2));
  }
}
