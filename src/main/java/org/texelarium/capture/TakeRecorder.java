package org.texelarium.capture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.compare.Frame;
import org.texelarium.compare.Moment;
import org.texelarium.geometry.Curve;
import org.texelarium.geometry.Vec3;
import org.texelarium.scene.Blast;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.Script;
import org.texelarium.scene.Shot;
import org.texelarium.scene.Take;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.scene.Walk;
import org.texelarium.settings.Look;

/** Watches frames of one level go by, and gives the take that draws them again. */
public final class TakeRecorder {
  private final Take scene;
  private final FrameSize size;
  private final Track camera = new Track(Curve.Ease.SMOOTH);
  private final Track clock = new Track(Curve.Ease.LINEAR);
  private final Spells<Blast> blasts = new Spells<>();
  private final Spells<String> captions = new Spells<>();
  private final Map<OptionalInt, Track> carried = new LinkedHashMap<>();
  private final List<Script.Carry> putBack = new ArrayList<>();
  private @Nullable CastRecorder cast;
  private @Nullable Frame latest;

  /** When each of some things was there. */
  private static final class Spells<T> {
    private final Map<T, Double> since = new LinkedHashMap<>();
    private final List<Map.Entry<T, Script.Span>> past = new ArrayList<>();

    void observe(List<T> present, double time) {
      since.keySet().stream()
          .filter(thing -> !present.contains(thing))
          .toList()
          .forEach(
              gone ->
                  past.add(
                      Map.entry(
                          gone,
                          new Script.Span(Objects.requireNonNull(since.remove(gone)), time))));
      present.forEach(thing -> since.putIfAbsent(thing, time));
    }

    <R> List<R> all(BiFunction<Script.Span, T, R> maker) {
      return Stream.concat(
              past.stream().map(spell -> maker.apply(spell.getValue(), spell.getKey())),
              since.entrySet().stream()
                  .map(
                      spell ->
                          maker.apply(
                              new Script.Span(spell.getValue(), Double.POSITIVE_INFINITY),
                              spell.getKey())))
          .toList();
    }
  }

  /** {@code scene} gives the level and its origin. */
  public TakeRecorder(Take scene, FrameSize size) {
    this.scene = scene;
    this.size = size;
  }

  /** {@code cut} says that the camera has leapt since the last frame. */
  public void observe(Frame frame, View view, double seconds, boolean cut) {
    double time = Math.floor(seconds * 1e6) / 1e6;
    cast = Objects.requireNonNullElseGet(cast, () -> new CastRecorder(frame));
    cast.observe(frame, time);
    camera.add(time, cut, Walk.numbers(view));
    clock.add(time, false, frame.moment().time());
    blasts.observe(frame.moment().blasts(), time);
    captions.observe(frame.caption().isEmpty() ? List.of() : List.of(frame.caption()), time);
    observeLights(frame, time);
    latest = frame;
  }

  /** All that it has seen, which must be a frame at least. */
  public Take take(double seconds, int fps) {
    return take(Shot.along(new Walk(camera.curves())), Optional.of(clock.curves().get(0)))
        .lasting(Math.max(Take.MIN_SECONDS, Math.rint(1000 * seconds) / 1000), fps);
  }

  /** The one frame that it has seen, unrounded. */
  public Take still() {
    Moment moment = Objects.requireNonNull(latest).moment();
    return take(
        Shot.still(new Viewpoint(moment.view(), true, Look.EMPTY)),
        Optional.of(moment.time())
            .filter(time -> time > 0)
            .map(time -> new Curve(List.of(new Curve.Key(0, time)), Curve.Ease.LINEAR)));
  }

  private Take take(Shot shot, Optional<Curve> levelTime) {
    Script script =
        new Script(
            captions.all(Script.Caption::new),
            levelTime,
            blasts.all(Script.Detonation::new),
            Stream.concat(
                    putBack.stream(),
                    carried.entrySet().stream()
                        .map(
                            light ->
                                new Script.Carry(
                                    light.getKey(),
                                    light.getValue().curves(),
                                    Double.POSITIVE_INFINITY)))
                .toList());
    return new Take(
        "",
        scene.level(),
        scene.origin(),
        Objects.requireNonNull(cast).cast(),
        script,
        Optional.of(shot),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        Optional.of(size));
  }

  private void observeLights(Frame frame, double time) {
    Map<OptionalInt, Vec3> places = new LinkedHashMap<>();
    for (LabelledLook pane :
        frame.moment().movedLights().isEmpty() ? List.<LabelledLook>of() : frame.looks()) {
      Lighting lighting = scene.level().lightingIn(pane.look());
      for (Light light : lighting.lights()) {
        Optional.ofNullable(frame.moment().movedLights().get(light))
            .ifPresent(
                place ->
                    places.put(
                        light instanceof Light.Sun
                            ? OptionalInt.empty()
                            : OptionalInt.of(lighting.lamps().indexOf(light)),
                        place));
      }
    }
    carried.entrySet().stream()
        .filter(light -> !places.containsKey(light.getKey()))
        .forEach(
            light ->
                putBack.add(new Script.Carry(light.getKey(), light.getValue().curves(), time)));
    carried.keySet().retainAll(places.keySet());
    places.forEach(
        (light, place) ->
            carried
                .computeIfAbsent(light, unused -> new Track(Curve.Ease.SMOOTH))
                .add(time, false, place.x(), place.y(), place.z()));
  }
}
