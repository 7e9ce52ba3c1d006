package org.texelarium.render.frame;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Light;
import org.texelarium.scene.View;

/**
 * What all panes of a frame share.
 *
 * @param time in seconds
 * @param highlight a triangle to highlight
 * @param movedLights the position, or for a sun the direction, of each light that the user has
 *     moved
 * @param blasts the explosions that the user has set off
 */
public record FrameState(
    View view,
    double time,
    Optional<TriangleHighlight> highlight,
    Map<Light, Vec3> movedLights,
    List<Blast> blasts) {
  public FrameState {
    movedLights = Map.copyOf(movedLights);
    blasts = List.copyOf(blasts);
  }

  public static FrameState of(View view, double time) {
    return new FrameState(view, time, Optional.empty(), Map.of(), List.of());
  }

  public FrameState with(View other) {
    return new FrameState(other, time, highlight, movedLights, blasts);
  }

  public FrameState at(double otherTime) {
    return new FrameState(view, otherTime, highlight, movedLights, blasts);
  }
}
