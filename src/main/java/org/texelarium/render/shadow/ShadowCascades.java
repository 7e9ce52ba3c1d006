package org.texelarium.render.shadow;

import java.util.List;
import org.texelarium.math.Basis;
import org.texelarium.math.Bounds;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Light;
import org.texelarium.scene.View;

/**
 * A sun's shadow cascades (CSM). No cascade's size depends on the eye, and each moves by whole
 * texels, so shadow edges do not shimmer.
 */
final class ShadowCascades {
  /** The finest cascade reaches about this many of the level's metres from its centre. */
  private static final double FINEST_METRES = 4;

  /** A cascade moves in steps of its width divided by this, so it is seldom redrawn. */
  private static final int STEPS = 8;

  private final Bounds casters;
  private final int size;
  private final double metre;
  private final Basis basis;
  private final Vec3 origin;

  /** How far the casters reach from their middle, along each of the light's axes. */
  private final Vec3 reach;

  private final double whole;
  private final double ratio;
  private final LightView[] latest;
  private List<LightView> views = List.of();

  ShadowCascades(Light.Sun sun, Bounds casters, int size, int count, double metre) {
    this.casters = casters;
    this.size = size;
    this.metre = metre;
    basis = LightView.facing(sun.direction());
    origin = casters.centre();
    reach =
        new Vec3(
            reachAlong(basis.right(), casters),
            reachAlong(basis.up(), casters),
            reachAlong(basis.out(), casters));
    whole = Math.max(reach.x(), reach.y()) * size / (size - 2 * ShadowMapFitter.RIM - 1);
    ratio = Math.max(1.6, Math.pow(whole / (FINEST_METRES * metre), 1.0 / Math.max(1, count - 1)));
    latest = new LightView[count];
  }

  /** The coarsest first. Returns the same list object until one of them moves. */
  List<LightView> fittedTo(View eye) {
    Vec3 ahead = eye.direction();
    double toCasters =
        casters.holds(eye.position(), 2 * metre)
            ? 0
            : Math.max(0, origin.dot(ahead) - eye.position().dot(ahead) - casters.radius() / 2);
    boolean moved = false;
    for (int i = 0; i < latest.length; i++) {
      double half = whole / Math.pow(ratio, i);
      double x = centre(0, i, half, eye.position(), ahead, toCasters + 0.6 * half);
      double y = centre(1, i, half, eye.position(), ahead, toCasters + 0.6 * half);
      if (latest[i] == null || latest[i].centre().x() != x || latest[i].centre().y() != y) {
        latest[i] =
            new LightView(
                origin,
                basis,
                true,
                new Vec2(x, y),
                half,
                -reach.z(),
                reach.z(),
                new PixelRect(i % 2 * size, i / 2 * size, size, size));
        moved = true;
      }
    }
    views = moved ? List.of(latest) : views;
    return views;
  }

  /**
   * A cascade's centre on one axis, as near as allowed to the point {@code metres} ahead of the
   * eye.
   */
  private double centre(int axis, int cascade, double half, Vec3 eye, Vec3 ahead, double metres) {
    Vec3 along = axis == 0 ? basis.right() : basis.up();
    double step = 2 * half / size * (cascade == 0 ? 1 : Math.max(1, size / STEPS));
    double room = cascade == 0 ? 0 : Math.max(0, reach.get(axis) - half);
    // Snap to a grid in world space, since the casters' bounds can move too.
    double shift = origin.dot(along);
    double wanted = eye.dot(along) + metres * ahead.dot(along) - shift;
    return step * Math.rint((shift + Math.max(-room, Math.min(room, wanted))) / step) - shift;
  }

  private static double reachAlong(Vec3 direction, Bounds box) {
    double reach = 0.01 * box.radius();
    for (int axis = 0; axis < 3; axis++) {
      reach += Math.abs(direction.get(axis)) * (box.max().get(axis) - box.min().get(axis)) / 2;
    }
    return reach;
  }
}
