package org.texelarium.compare;

import com.jme3.scene.Geometry;
import org.texelarium.render.Gpu;
import org.texelarium.scene.Lighting;
/** One look's lights, where they are in the present frame. */
final class SceneLights {
  private static final Dependencies DEPENDENCIES = Dependencies.on(PassInput.LIGHTS);

  private final Lighting resting;
  private final boolean liveSun;
  private final EngineLights engineLights;
  private final PassCache cache = new PassCache();
  private Lighting placed;
  private Lighting shining;

  /** With {@code liveSun}, all lights but the sun are in the lightmap. */
  SceneLights(Lighting resting, boolean liveSun) {
    this.resting = resting;
    this.liveSun = liveSun;
    engineLights = new EngineLights(resting);
    placed = resting;
    shining = resting;
  }

  /** Returns whether they have moved. A lightmap has its lights where they rest. */
  boolean place(FrameInputs inputs, boolean baked) {
    if (!cache.renew(inputs, DEPENDENCIES)) {
      return false;
    }
    placed = resting.at(baked ? 0 : inputs.state().time(), inputs.state().movedLights());
    shining = liveSun ? placed.leadingSunAlone() : placed;
    engineLights.set(shining, inputs.flashes());
    return true;
  }

  Lighting placed() {
    return placed;
  }

  /** Those that the shader is given. */
  Lighting shining() {
    return shining;
  }

  void draw(Gpu gpu, Geometry geometry) {
    engineLights.draw(gpu, geometry);
  }
}
