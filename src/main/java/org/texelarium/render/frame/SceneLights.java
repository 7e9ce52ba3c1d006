package org.texelarium.render.frame;

import com.jme3.scene.Geometry;
import org.texelarium.gl.Gpu;
import org.texelarium.scene.Lighting;

/** One look's lights, at their positions in the current frame. */
public final class SceneLights {
  private static final Dependencies DEPENDENCIES = Dependencies.on(PassInput.LIGHTS);

  private final Lighting resting;
  private final boolean liveSun;
  private final EngineLights engineLights;
  private final PassCache cache = new PassCache();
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

  public void draw(Gpu gpu, Geometry geometry) {
    engineLights.draw(gpu, geometry);
  }
}
