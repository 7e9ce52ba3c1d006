package org.texelarium.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texelarium.geometry.Vec3;
import org.texelarium.render.guide.Highlight;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Light;
import org.texelarium.scene.View;

/**
 * What all panes of a frame share.
 *
 * @param time in seconds
 * @param highlight a triangle to light up
 * @param movedLights the position, or for a sun the direction, of each light that the user has
 *     moved
 * @param blasts those that the user has set off
 */
public record Moment(
    View view,
    double time,
    Optional<Highlight> highlight,
    Map<Light, Vec3> movedLights,
    List<Blast> blasts) {
  public Moment {
    movedLights = Map.copyOf(movedLights);
    blasts = List.copyOf(blasts);
  }

  public static Moment of(View view, double time) {
    return new Moment(view, time, Optional.empty(), Map.of(), List.of());
  }

  public Moment with(View other) {
    return new Moment(other, time, highlight, movedLights, blasts);
  }

  Moment at(double otherTime) {
    return new Moment(view, otherTime, highlight, movedLights, blasts);
  }
}
