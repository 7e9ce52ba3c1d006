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
import org.texelarium.math.Curve;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.FrameState;
import org.texelarium.scene.Blast;
import org.texelarium.scene.CameraShot;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.RecordedCameraPath;
import org.texelarium.scene.View;
import org.texelarium.scene.Viewpoint;
import org.texelarium.settings.Look;
import org.texelarium.take.Take;
import org.texelarium.take.TakeScript;

/** Observes the frames of one level, and builds the take that reproduces them. */
public final class TakeRecorder {
  private final Take scene;
  private final FrameSize size;
  private final KeyframeTrack camera = new KeyframeTrack(Curve.Ease.SMOOTH);
  private final KeyframeTrack clock = new KeyframeTrack(Curve.Ease.LINEAR);
  private final Intervals<Blast> blasts = new Intervals<>();
  private final Intervals<String> captions = new Intervals<>();
  private final Map<OptionalInt, KeyframeTrack> carried = new LinkedHashMap<>();
  private final List<TakeScript.MovedLight> putBack = new ArrayList<>();
  private @Nullable LookTimelineRecorder timelineRecorder;
  private @Nullable Frame latest;

  /** The time intervals during which each item was present. */
  private static final class Intervals<T> {
    private final Map<T, Double> since = new LinkedHashMap<>();
    private final List<Map.Entry<T, TakeScript.Span>> past = new ArrayList<>();

    void observe(List<T> present, double time) {
      since.keySet().stream()
          .filter(thing -> !present.contains(thing))
          .toList()
          .forEach(
              gone ->
                  past.add(
                      Map.entry(
                          gone,
                          new TakeScript.Span(Objects.requireNonNull(since.remove(gone)), time))));
      present.forEach(thing -> since.putIfAbsent(thing, time));
    }

    <R> List<R> all(BiFunction<TakeScript.Span, T, R> maker) {
      return Stream.concat(
              past.stream().map(spell -> maker.apply(spell.getValue(), spell.getKey())),
              since.entrySet().stream()
                  .map(
                      spell ->
                          maker.apply(
                              new TakeScript.Span(spell.getValue(), Double.POSITIVE_INFINITY),
                              spell.getKey())))
          .toList();
    }
  }

  /** {@code scene} gives the level and its origin. */
  public TakeRecorder(Take scene, FrameSize size) {
    this.scene = scene;
    this.size = size;
  }

  /** {@code cut} says that the camera has jumped since the last frame. */
  public void observe(Frame frame, View view, double seconds, boolean cut) {
    double time = Math.floor(seconds * 1e6) / 1e6;
    timelineRecorder =
        Objects.requireNonNullElseGet(timelineRecorder, () -> new LookTimelineRecorder(frame));
    timelineRecorder.observe(frame, time);
    camera.add(time, cut, RecordedCameraPath.numbers(view));
    clock.add(time, false, frame.frameState().time());
    blasts.observe(frame.frameState().blasts(), time);
    captions.observe(frame.caption().isEmpty() ? List.of() : List.of(frame.caption()), time);
    observeLights(frame, time);
    latest = frame;
  }

  /** The take of all frames observed; there must be at least one. */
  public Take take(double seconds, int fps) {
    return take(
            CameraShot.along(new RecordedCameraPath(camera.curves())),
            Optional.of(clock.curves().get(0)))
        .lasting(Math.max(Take.MIN_SECONDS, Math.rint(1000 * seconds) / 1000), fps);
  }

  /** The take of the one frame observed, without rounding. */
  public Take still() {
    FrameState frameState = Objects.requireNonNull(latest).frameState();
    return take(
        CameraShot.still(new Viewpoint(frameState.view(), true, Look.EMPTY)),
        Optional.of(frameState.time())
            .filter(time -> time > 0)
            .map(time -> new Curve(List.of(new Curve.Key(0, time)), Curve.Ease.LINEAR)));
  }

  private Take take(CameraShot shot, Optional<Curve> levelTime) {
    TakeScript script =
        new TakeScript(
            captions.all(TakeScript.Caption::new),
            levelTime,
            blasts.all(TakeScript.TimedExplosion::new),
            Stream.concat(
                    putBack.stream(),
                    carried.entrySet().stream()
                        .map(
                            light ->
                                new TakeScript.MovedLight(
                                    light.getKey(),
                                    light.getValue().curves(),
                                    Double.POSITIVE_INFINITY)))
                .toList());
    return new Take(
        "",
        scene.level(),
        scene.origin(),
        Objects.requireNonNull(timelineRecorder).timeline(),
        script,
        Optional.of(shot),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        Optional.of(size));
  }

  private void observeLights(Frame frame, double time) {
    Map<OptionalInt, Vec3> places = new LinkedHashMap<>();
    for (LabelledLook pane :
        frame.frameState().movedLights().isEmpty() ? List.<LabelledLook>of() : frame.looks()) {
      Lighting lighting = scene.level().lightingIn(pane.look());
      for (Light light : lighting.lights()) {
        Optional.ofNullable(frame.frameState().movedLights().get(light))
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
                putBack.add(
                    new TakeScript.MovedLight(light.getKey(), light.getValue().curves(), time)));
    carried.keySet().retainAll(places.keySet());
    places.forEach(
        (light, place) ->
            carried
                .computeIfAbsent(light, unused -> new KeyframeTrack(Curve.Ease.SMOOTH))
                .add(time, false, place.x(), place.y(), place.z()));
  }
}
