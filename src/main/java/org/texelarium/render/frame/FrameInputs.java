package org.texelarium.render.frame;

import java.util.List;
import java.util.Optional;
import org.texelarium.bake.Lightmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.scene.Light;

/**
 * All that can differ between two frames of one look.
 *
 * @param clip the part of the picture that is drawn
 * @param lightsMove whether the level's lights move by themselves
 * @param explodes whether the level or the user has any explosion
 * @param flashes the lights that explosions add just now
 * @param lightmap the best one that has been baked so far
 * @param mode whether slow steps may be left for later frames
 */
public record FrameInputs(
    FrameState state,
    FrameSize size,
    PixelRect clip,
    boolean lightsMove,
    boolean explodes,
    List<Light> flashes,
    Optional<Lightmap> lightmap,
    RenderMode mode) {
  public boolean draft() {
    return mode == RenderMode.DRAFT;
  }

  public FrameInputs with(FrameState other) {
    return new FrameInputs(other, size, clip, lightsMove, explodes, flashes, lightmap, mode);
  }
}
