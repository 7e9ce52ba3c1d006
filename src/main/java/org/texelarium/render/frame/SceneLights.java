package org.texelarium.render.frame;

import com.jme3.scene.Geometry;
import java.util.IdentityHashMap;
import java.util.Set;
import org.texelarium.gl.Gpu;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;

/** One look's lights, at their positions in the current frame. */
public final class SceneLights {
  /** The mask of every light. */
  public static final int ALL = -1;

  private static final Dependencies DEPENDENCIES = Dependencies.on(PassInput.LIGHTS);

  private final Lighting resting;
  private final boolean liveSun;
  private final EngineLights engineLights;
  private final PassCache cache = new PassCache();
  private final IdentityHashMap<Renderable, Integer> masks = new IdentityHashMap<>();
  private Set<Light> moved = Set.of();
  private Lighting placed;
  private Lighting shining;

  /** With {@code liveSun}, all lights but the sun are in the lightmap. */
  public SceneLights(Lighting resting, boolean liveSun) {
    this.resting = resting;
    this.liveSun = liveSun;
    engineLights = new EngineLights(resting);
    placed = resting;
    shining = resting;
  }

  /** Returns whether the lights have moved. With a lightmap, they stay at their rest positions. */
  public boolean place(FrameInputs inputs, boolean baked) {
    if (!cache.renew(inputs, DEPENDENCIES)) {
      return false;
    }
    placed = resting.at(baked ? 0 : inputs.state().time(), inputs.state().movedLights());
    if (!moved.equals(inputs.state().movedLights().keySet())) {
      moved = inputs.state().movedLights().keySet();
      masks.clear();
    }
    shining = liveSun ? placed.leadingSunAlone() : placed;
    engineLights.set(shining, inputs.flashes());
    return true;
  }

  public Lighting placed() {
    return placed;
  }

  /** The lights that are passed to the shader. */
  public Lighting shining() {
    return shining;
  }

  /** A bit for each shining light that may reach an object, the first light's being the lowest. */
  public int reaching(Renderable object) {
    Integer mask = masks.get(object);
    if (mask == null) {
      mask = liveSun ? ALL : LightCulling.reaching(object, resting.lights(), moved);
      masks.put(object, mask);
    }
    return mask;
  }

  /** Whether any of the lights in a mask is a spot light. */
  public boolean hasSpot(int mask) {
    for (int i = 0; i < shining.lights().size(); i++) {
      if ((mask >> i & 1) == 1
          && shining.lights().get(i) instanceof Light.Lamp lamp
          && lamp.cone().isPresent()) {
        return true;
      }
    }
    return false;
  }

  public void draw(Gpu gpu, Geometry geometry) {
    draw(gpu, geometry, ALL);
  }

  /** Draws with only the lights in a mask. */
  public void draw(Gpu gpu, Geometry geometry, int mask) {
    engineLights.draw(gpu, geometry, mask);
  }
}
