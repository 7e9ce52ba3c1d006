package org.texelarium.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.texelarium.geometry.Curve;
import org.texelarium.geometry.Vec3;

/**
 * What happens in a take besides its camera and its looks.
 *
 * @param clock the level's time at each time of the take, if they differ
 */
public record Script(
    List<Caption> captions,
    Optional<Curve> clock,
    List<Detonation> explosions,
    List<Carry> lights) {
  public static final Script NONE = new Script(List.of(), Optional.empty(), List.of(), List.of());

  /** A stretch of the take's time, without its end. */
  public record Span(double from, double until) {
    public boolean holds(double time) {
      return time >= from && time < until;
    }
  }

  /** Words at the foot of the frame. */
  public record Caption(Span span, String text) {}

  /**
   * A blast is on the level's clock, which can run back, so it needs a span in which it is there at
   * all.
   */
  public record Detonation(Span span, Blast blast) {}

  /**
   * A light that is moved from its first key on.
   *
   * @param lamp counted from 0 among the lamps; empty for the sun
   * @param place x, y and z of a lamp's position, or of the sun's direction
   */
  public record Carry(OptionalInt lamp, List<Curve> place, double until) {
    public Optional<Light> lightIn(Lighting lighting) {
      return lamp.isEmpty()
          ? lighting.sun().map(Light.class::cast)
          : lighting.lamps().stream().skip(lamp.getAsInt()).findFirst();
    }
  }

  public Script {
    captions = List.copyOf(captions);
    explosions = List.copyOf(explosions);
    lights = List.copyOf(lights);
  }

  /** After the clock's last key, time runs on at its true speed. */
  public double levelTime(double time) {
    return clock.map(curve -> curve.at(time) + Math.max(0, time - curve.end())).orElse(time);
  }

  /** All that are on show, a line each; empty if there is none. */
  public String captionAt(double time) {
    return captions.stream()
        .filter(caption -> caption.span.holds(time))
        .map(Caption::text)
        .collect(Collectors.joining("\n"));
  }

  public List<Blast> blastsAt(double time) {
    return explosions.stream()
        .filter(each -> each.span.holds(time))
        .map(Detonation::blast)
        .toList();
  }

  public Map<Light, Vec3> movedLights(double time, Level level, List<LabelledLook> looks) {
    Map<Light, Vec3> moved = new HashMap<>();
    for (Carry carry : lights) {
      if (new Span(carry.place.get(0).start(), carry.until).holds(time)) {
        Vec3 place =
            new Vec3(
                carry.place.get(0).at(time),
                carry.place.get(1).at(time),
                carry.place.get(2).at(time));
        looks.forEach(
            pane ->
                carry
                    .lightIn(level.lightingIn(pane.look()))
                    .ifPresent(
                        light -> moved.put(light, carry.lamp.isEmpty() ? place.unit() : place)));
      }
    }
    return moved;
  }
}
