package org.texelarium.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.compare.Frame;
import org.texelarium.math.Curve;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;
import org.texelarium.take.LookTimeline;
import org.texelarium.take.SettingAnimation;

/** Records changes in the frames' looks and display settings as timeline events. */
final class LookTimelineRecorder {
  private final Frame first;
  private final List<LookTimeline.Event> events = new ArrayList<>();
  private final KeyframeTrack wipe = new KeyframeTrack(Curve.Ease.LINEAR);
  private Frame last;

  LookTimelineRecorder(Frame first) {
    this.first = first;
    this.last = first;
  }

  void observe(Frame frame, double time) {
    wipe.add(time, false, frame.display().get(DisplaySettings.WIPE).orElse(0.5));
    Look display = changes(display(last), display(frame));
    if (!frame.looks().equals(last.looks())) {
      events.add(change(frame.looks(), display, time));
    } else if (!display.equals(Look.EMPTY)) {
      events.add(new LookTimeline.Event(time, OptionalInt.empty(), Look.EMPTY, List.of(), display));
    }
    last = frame;
  }

  LookTimeline timeline() {
    Look display =
        changes(display(Frame.single(Look.EMPTY, first.view(), first.size())), display(first));
    boolean offCentre =
        !first.display().get(DisplaySettings.WIPE).equals(DisplaySettings.WIPE.fallback());
    return new LookTimeline(
        common(first.looks()),
        own(first.looks()),
        (first.looks().size() > 1 ? display.with(DisplaySettings.LAYOUT, first.layout()) : display)
            .then(
                first
                    .display()
                    .only(
                        setting ->
                            setting.equals(DisplaySettings.WIPE)
                                && offCentre
                                && !wipe.changes()
                                && first.looks().size() + events.size() > 1)),
        events,
        wipe.changes()
            ? List.of(
                new SettingAnimation(DisplaySettings.WIPE, OptionalInt.empty(), wipe.curves()))
            : List.of());
  }

  /** The smallest event that will do: for all panes, for one, or a fresh start. */
  private LookTimeline.Event change(List<LabelledLook> looks, Look display, double time) {
    List<LabelledLook> before = last.looks();
    if (before.size() == looks.size()) {
      List<OptionalInt> targets =
          Stream.concat(
                  Stream.of(OptionalInt.empty()),
                  IntStream.range(0, looks.size()).mapToObj(OptionalInt::of))
              .toList();
      for (OptionalInt target : targets) {
        Look step =
            IntStream.range(0, looks.size())
                .mapToObj(pane -> changes(before.get(pane).look(), looks.get(pane).look()))
                .reduce(Look.EMPTY, Look::then);
        if (IntStream.range(0, looks.size())
            .allMatch(
                pane ->
                    looks.get(pane).label().equals(before.get(pane).label())
                        && looks
                            .get(pane)
                            .look()
                            .equals(
                                before
                                    .get(pane)
                                    .look()
                                    .then(target.orElse(pane) == pane ? step : Look.EMPTY)))) {
          return new LookTimeline.Event(time, target, step, List.of(), display);
        }
      }
    }
    return new LookTimeline.Event(time, OptionalInt.empty(), common(looks), own(looks), display);
  }

  /** All display settings but the wipe, with defaults made explicit. */
  private static Look display(Frame frame) {
    Look whole = Look.EMPTY;
    for (Setting<?> setting : DisplaySettings.ALL) {
      whole = whole.withText(setting, setting.textIn(frame.display()));
    }
    return whole
        .without(DisplaySettings.WIPE)
        .with(DisplaySettings.LAYOUT, frame.layout())
        .with(
            DisplaySettings.FRONT,
            frame.layout() == Layout.TOGGLE ? Optional.of(frame.front() + 1) : Optional.empty());
  }

  private static Look changes(Look before, Look after) {
    return after.only(
        setting -> !before.has(setting) || !before.get(setting).equals(after.get(setting)));
  }

  private static Look common(List<LabelledLook> looks) {
    Look one = looks.get(0).look();
    return one.only(
        setting ->
            looks.stream()
                .allMatch(
                    pane ->
                        pane.look().has(setting)
                            && pane.look().get(setting).equals(one.get(setting))));
  }

  private static List<LabelledLook> own(List<LabelledLook> looks) {
    Look common = common(looks);
    return looks.stream()
        .map(
            pane ->
                new LabelledLook(pane.look().only(setting -> !common.has(setting)), pane.label()))
        .toList();
  }
}
