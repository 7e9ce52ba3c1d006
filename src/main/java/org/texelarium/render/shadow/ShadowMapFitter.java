package org.texelarium.render.shadow;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texelarium.math.Basis;
import org.texelarium.math.Bounds;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Light;
import org.texelarium.scene.View;

/**
 * Fits one light's shadow maps to the casters and the eye, and refits only when something has
 * moved.
 */
public final class ShadowMapFitter {
  /**
   * Texels kept empty round a tile, so that what lies beside a map reads as lit, and filters stay
   * inside.
   */
  static final int RIM = 3;

  private static final double NEAR_METRES = 0.04;
  private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);
  private static final List<Basis> FACES =
      IntStream.range(0, 6).mapToObj(ShadowMapFitter::face).toList();

  private final int size;
  private final int count;
  private final double metre;
  private @Nullable Light fitted;
  private Bounds held = Bounds.EMPTY;
  private @Nullable ShadowCascades cascades;
  private List<LightView> lampViews = List.of();

  /** {@code size} is a map's side in texels, and {@code count} the number of cascades for a sun. */
  public ShadowMapFitter(int size, int count, double metre) {
    this.size = size;
    this.count = count;
    this.metre = metre;
  }

  /** A sun's cascades, the coarsest first; a spotlight's one view; or a point light's six. */
  public List<LightView> of(Light light, Bounds casters, View eye) {
    if (!light.equals(fitted) || !casters.equals(held)) {
      fitted = light;
      held = casters;
      cascades =
          light instanceof Light.Sun sun
              ? new ShadowCascades(sun, casters, size, count, metre)
              : null;
      lampViews = light instanceof Light.Lamp lamp ? from(lamp, casters) : List.of();
    }
    return cascades == null ? lampViews : cascades.fittedTo(eye);
  }

  private List<LightView> from(Light.Lamp lamp, Bounds casters) {
    double near = NEAR_METRES * metre;
    double far = 2 * near + lamp.position().distanceTo(casters.centre()) + casters.radius();
    if (lamp.cone().isPresent()) {
      double half =
          Math.tan(Math.toRadians(Math.min(85, lamp.cone().get().outer())))
              * size
              / (size - 2 * RIM);
      return List.of(
          new LightView(
              lamp.position(),
              LightView.facing(lamp.cone().get().direction()),
              false,
              Vec2.ZERO,
              half,
              near,
              far,
              new PixelRect(0, 0, size, size)));
    }
    int side = size / 2;
    LightView[] views = new LightView[FACES.size()];
    for (int i = 0; i < views.length; i++) {
      views[i] =
          new LightView(
              lamp.position(),
              FACES.get(i),
              false,
              Vec2.ZERO,
              (double) side / (side - 2 * RIM),
              near,
              far,
              new PixelRect(i % 3 * side, i / 3 * side, side, side));
    }
    return List.of(views);
  }

  private static Basis face(int number) {
    Vec3 out = AXES.get(number % 3).times(number < 3 ? 1 : -1);
    Vec3 up = AXES.get((number + 2) % 3);
    return new Basis(out.cross(up), up, out);
  }
}
