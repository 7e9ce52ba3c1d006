package org.texelarium.take;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.texelarium.math.Curve;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Blast;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;

/**
 * What happens in a take besides its camera and its looks.
 *
 * @param clock the level's time at each time of the take, if they differ
 */
public record TakeScript(
    List<Caption> captions,
    Optional<Curve> clock,
    List<TimedExplosion> explosions,
    List<MovedLight> lights) {
  public static final TakeScript NONE =
      new TakeScript(List.of(), Optional.empty(), List.of(), List.of());

  /** An interval of the take's time, excluding its end. */
  public record Span(double from, double until) {
    public boolean holds(double time) {
      return time >= from && time < until;
    }
  }

  /** Words at the foot of the frame. */
  public record Caption(Span span, String text) {}

  /**
   * A blast follows the level's clock, which can run backwards, so it needs a span of the take in
   * which it exists.
   */
  public record TimedExplosion(Span span, Blast blast) {}

  /**
   * A light that is moved from its first key on.
   *
   * @param lamp counted from 0 among the lamps; empty for the sun
   * @param place x, y and z of a lamp's position, or of the sun's direction
   */
  public record MovedLight(OptionalInt lamp, List<Curve> place, double until) {
    public Optional<Light> lightIn(Lighting lighting) {
      return lamp.isEmpty()
          ? lighting.sun().map(Light.class::cast)
          : lighting.lamps().stream().skip(lamp.getAsInt()).findFirst();
    }
  }

  public TakeScript {
    captions = List.copyOf(captions);
    explosions = List.copyOf(explosions);
    lights = List.copyOf(lights);
  }

  /** After the clock's last key, time runs on at its true speed. */
  public double levelTime(double time) {
    return clock.map(curve -> curve.at(time) + Math.max(0, time - curve.end())).orElse(time);
  }

  /** The visible captions, one per line; empty if there are none. */
  public String captionAt(double time) {
    return captions.stream()
        .filter(caption -> caption.span.holds(time))
        .map(Caption::text)
        .collect(Collectors.joining("\n"));
  }

  public List<Blast> blastsAt(double time) {
    return explosions.stream()
        .filter(each -> each.span.holds(time))
        .map(TimedExplosion::blast)
        .toList();
  }

  public Map<Light, Vec3> movedLightsAt(double time, Level level, List<LabelledLook> looks) {
    Map<Light, Vec3> moved = new HashMap<>();
    for (MovedLight movedLight : lights) {
      if (new Span(movedLight.place.get(0).start(), movedLight.until).holds(time)) {
        Vec3 place =
            new Vec3(
                movedLight.place.get(0).at(time),
                movedLight.place.get(1).at(time),
                movedLight.place.get(2).at(time));
        looks.forEach(
            pane ->
                movedLight
                    .lightIn(level.lightingIn(pane.look()))
                    .ifPresent(
                        light ->
                            moved.put(light, movedLight.lamp.isEmpty() ? place.unit() : place)));
      }
    }
    return moved;
  }
}
