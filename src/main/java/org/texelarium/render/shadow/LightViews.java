package org.texelarium.render.shadow;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.texelarium.geometry.Basis;
import org.texelarium.geometry.Bounds;
import org.texelarium.geometry.Vec2;
import org.texelarium.geometry.Vec3;
import org.texelarium.render.Region;
import org.texelarium.scene.Light;
import org.texelarium.scene.View;

/** Fits a light's shadow maps to the casters and the eye. */
public final class LightViews {
  /**
   * Texels kept empty round a tile, so that what lies beside a map reads as lit, and filters stay
   * inside.
   */
  static final int RIM = 3;

  /** The finest cascade reaches about this many of the level's metres from its centre. */
  private static final double FINEST_METRES = 4;

  /** A cascade moves in steps of this share of its width, so it is seldom drawn again. */
  private static final int STEPS = 8;

  private static final double NEAR_METRES = 0.04;
  private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

  private LightViews() {}

  /** A sun's cascades, the coarsest first; a spot's one view; or a point light's six. */
  public static List<LightView> of(
      Light light, Bounds casters, View eye, int size, int cascades, double metre) {
    if (light instanceof Light.Sun sun) {
      return cascades(sun, casters, eye, size, cascades, metre);
    }
    Light.Lamp lamp = (Light.Lamp) light;
    double near = NEAR_METRES * metre;
    double far = 2 * near + lamp.position().minus(casters.centre()).length() + casters.radius();
    if (lamp.cone().isPresent()) {
      double half =
          Math.tan(Math.toRadians(Math.min(85, lamp.cone().get().outer())))
              * size
              / (size - 2 * RIM);
      return List.of(
          new LightView(
              lamp.position(),
              facing(lamp.cone().get().direction()),
              false,
              Vec2.ZERO,
              half,
              near,
              far,
              new Region(0, 0, size, size)));
    }
    int face = size / 2;
    return IntStream.range(0, 6)
        .mapToObj(
            i -> {
              Vec3 out = AXES.get(i % 3).times(i < 3 ? 1 : -1);
              Vec3 up = AXES.get((i + 2) % 3);
              return new LightView(
                  lamp.position(),
                  new Basis(out.cross(up), up, out),
                  false,
                  Vec2.ZERO,
                  (double) face / (face - 2 * RIM),
                  near,
                  far,
                  new Region(i % 3 * face, i / 3 * face, face, face));
            })
        .toList();
  }

  /** No cascade's size depends on the eye, and each moves by whole texels, so no edge crawls. */
  private static List<LightView> cascades(
      Light.Sun sun, Bounds casters, View eye, int size, int count, double metre) {
    Basis basis = facing(sun.direction());
    Vec3 origin = casters.centre();
    Bounds seen =
        casters.map(point -> basis.local(point.minus(origin))).grown(0.01 * casters.radius());
    double whole = Math.max(seen.max().x(), seen.max().y()) * size / (size - 2 * RIM - 1);
    double ratio =
        Math.max(1.6, Math.pow(whole / (FINEST_METRES * metre), 1.0 / Math.max(1, count - 1)));
    double toCasters =
        Math.max(0, origin.minus(eye.position()).dot(eye.direction()) - casters.radius() / 2);
    Vec3 start =
        casters.holds(eye.position(), 2 * metre)
            ? eye.position()
            : eye.position().plus(eye.direction().times(toCasters));
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double half = whole / Math.pow(ratio, i);
              double step = 2 * half / size * (i == 0 ? 1 : Math.max(1, size / STEPS));
              Vec3 wanted =
                  basis.local(start.plus(eye.direction().times(0.6 * half)).minus(origin));
              IntToDoubleFunction snapped =
                  axis -> {
                    double room = i == 0 ? 0 : Math.max(0, seen.max().get(axis) - half);
                    // On the world's own grid, since the casters' box can move too.
                    double shift = basis.local(origin).get(axis);
                    return step
                            * Math.rint(
                                (shift + Math.max(-room, Math.min(room, wanted.get(axis)))) / step)
                        - shift;
                  };
              return new LightView(
                  origin,
                  basis,
                  true,
                  new Vec2(snapped.applyAsDouble(0), snapped.applyAsDouble(1)),
                  half,
                  seen.min().z(),
                  seen.max().z(),
                  new Region(i % 2 * size, i / 2 * size, size, size));
            })
        .toList();
  }

  /** As a camera has it, with right = forward × up. */
  private static Basis facing(Vec3 forward) {
    Basis any = Basis.about(forward);
    return new Basis(any.right().times(-1), any.up(), forward);
  }
}
