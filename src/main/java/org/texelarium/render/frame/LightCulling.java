package org.texelarium.render.frame;

import java.util.List;
import java.util.Set;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Light;
import org.texelarium.settings.Shadows;

/** Per-object light lists: an object is not shaded with a spot light whose beam misses it. */
final class LightCulling {
  /** How many times a box is halved before a beam is taken to touch it. */
  private static final int HALVINGS = 6;

  /** jME rounds a cone's cosines, which can widen it by this many degrees. */
  private static final double SLACK_DEGREES = 3;

  private LightCulling() {}

  /**
   * A bit for each light that may reach the object. The first light always does, since ramps are
   * read by it, and so does any light that moves, so that its moving needs no other shader.
   */
  static int reaching(Renderable object, List<Light> lights, Set<Light> moved) {
    int mask = SceneLights.ALL;
    // Lightmap masks and stencil masks have a channel for each light, by its place among them all.
    if (object.appearance().isBakedLit()
        || (object.shadows() != Shadows.MAP && object.shadows() != Shadows.NONE)) {
      return mask;
    }
    for (int i = 1; i < lights.size(); i++) {
      if (lights.get(i) instanceof Light.Lamp lamp
          && lamp.cone().isPresent()
          && lamp.motion().isEmpty()
          && !moved.contains(lamp)
          && misses(lamp.position(), lamp.cone().get(), object)) {
        mask &= ~(1 << i);
      }
    }
    return mask;
  }

  private static boolean misses(Vec3 apex, Light.Cone cone, Renderable object) {
    double radians = Math.toRadians(cone.outer() + SLACK_DEGREES);
    return object.object().placements().stream()
        .map(placement -> object.object().reach(placement, object.boundsMargin()))
        .noneMatch(box -> touches(apex, cone.direction(), radians, box, HALVINGS));
  }

  private static boolean touches(Vec3 apex, Vec3 axis, double radians, Bounds box, int halvings) {
    double distance = apex.distanceTo(box.centre());
    if (distance > box.radius()) {
      double offAxis = Math.acos(Math.max(-1, Math.min(1, axis.dot(apex.towards(box.centre())))));
      if (offAxis > radians + Math.asin(box.radius() / distance)) {
        return false;
      }
    }
    return halvings == 0
        || box.halves().stream().anyMatch(half -> touches(apex, axis, radians, half, halvings - 1));
  }
}
