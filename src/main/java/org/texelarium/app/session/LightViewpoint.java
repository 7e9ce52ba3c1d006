package org.texelarium.app.session;

import java.util.List;
import java.util.function.Supplier;
import org.texelarium.math.Bounds;
import org.texelarium.render.shadow.ShadowMapFitter;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** Looking from each light that casts shadows, in turn. */
public final class LightViewpoint {
  private final Level level;

  /** The light's number; below 0 for the walker's own eyes. */
  private int chosen = -1;

  private long changes;

  LightViewpoint(Level level) {
    this.level = level;
  }

  public boolean isInUse() {
    return chosen >= 0;
  }

  long changes() {
    return changes;
  }

  /** Goes to the next light, and after the last, back to the player. Returns a message to show. */
  public String next(Look look) {
    int lights = level.lightingIn(look).shadowed().size();
    changes++;
    chosen = chosen + 1 < lights ? chosen + 1 : -1;
    return isInUse()
        ? "From light " + (chosen + 1) + " of " + lights + ": all that it sees is lit by it"
        : lights == 0 ? "No light casts shadows here" : "Back to your own eyes";
  }

  public void leave() {
    changes += isInUse() ? 1 : 0;
    chosen = -1;
  }

  /** A point light looks the way the walker does. */
  View view(View own, Supplier<Lighting> now) {
    List<Light> lights = isInUse() ? now.get().shadowed() : List.of();
    if (!isInUse() || chosen >= lights.size()) {
      return own;
    }
    Light light = lights.get(chosen);
    if (light instanceof Light.Lamp lamp && lamp.cone().isEmpty()) {
      return new View(lamp.position(), lamp.position().plus(own.direction()), 90);
    }
    Bounds casters =
        SceneObject.boundsOf(level.objects().stream().filter(SceneObject::castsShadow).toList())
            .union(level.scenery().bounds());
    return casters.isEmpty()
        ? own
        : new ShadowMapFitter(Settings.SHADOWS_SIZE.fallback(), 1, level.scale())
            .of(light, casters, own)
            .get(0)
            .view();
  }
}
