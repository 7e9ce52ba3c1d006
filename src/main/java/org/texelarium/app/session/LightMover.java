package org.texelarium.app.session;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;

/** Picks lights up and carries them: a lamp before the eye, a sun under the crosshair. */
public final class LightMover {
  /** The cosine of the angle from the crosshair within which a light is in reach: 20 degrees. */
  private static final double REACH = 0.94;

  private static final double ARM_METRES = 2;

  private final Level level;
  private final Map<Light, Vec3> moved = new HashMap<>();
  private Optional<Light> held = Optional.empty();

  LightMover(Level level) {
    this.level = level;
  }

  public boolean isHolding() {
    return held.isPresent();
  }

  /**
   * Drops the carried light, or picks up the one nearest the crosshair. False if there is neither.
   */
  public boolean toggle(View view, double time, Look look) {
    if (held.isPresent()) {
      held = Optional.empty();
      return true;
    }
    ToDoubleFunction<Light> nearness =
        light ->
            towards(light.at(time, Optional.ofNullable(moved.get(light))), view)
                .dot(view.direction());
    held =
        level.lightingIn(look).lights().stream()
            .filter(light -> nearness.applyAsDouble(light) > REACH)
            .max(Comparator.comparingDouble(nearness));
    return held.isPresent();
  }

  /** Where each light that has been picked up is, with the eye at {@code view}. */
  Map<Light, Vec3> places(View view) {
    if (held.isEmpty() && moved.isEmpty()) {
      return Map.of();
    }
    held.ifPresent(
        light ->
            moved.put(
                light,
                light instanceof Light.Sun
                    ? view.direction().times(-1)
                    : view.position().plus(view.direction().times(ARM_METRES * level.scale()))));
    return Map.copyOf(moved);
  }

  public void putAllBack() {
    held = Optional.empty();
    moved.clear();
  }

  private static Vec3 towards(Light light, View view) {
    return light instanceof Light.Lamp lamp
        ? view.position().towards(lamp.position())
        : ((Light.Sun) light).direction().times(-1);
  }
}
