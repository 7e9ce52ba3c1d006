package org.texelarium.take;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.math.Curve;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.Setting;

/**
 * The looks of a take and their display, and how both change with time.
 *
 * @param shared settings for every pane, which its own look overrides
 * @param animations these override everything else
 */
public record LookTimeline(
    Look shared,
    List<LabelledLook> looks,
    Look display,
    List<Event> events,
    List<SettingAnimation> animations) {
  public static final LookTimeline PLAIN =
      of(Look.EMPTY, List.of(LabelledLook.of(Look.EMPTY)), Look.EMPTY);

  /**
   * From {@code time} on, these settings hold in one pane (counted from 0), or in all.
   *
   * @param looks if there are any, the panes start afresh: these and {@code settings} replace all
   *     that was set before
   */
  public record Event(
      double time, OptionalInt pane, Look settings, List<LabelledLook> looks, Look display) {
    public Event {
      looks = List.copyOf(looks);
    }

    public boolean restarts() {
      return !looks.isEmpty();
    }
  }

  public LookTimeline {
    looks = List.copyOf(looks);
    events = events.stream().sorted(Comparator.comparingDouble(Event::time)).toList();
    animations = List.copyOf(animations);
  }

  public static LookTimeline of(Look shared, List<LabelledLook> looks, Look display) {
    return new LookTimeline(shared, looks, display, List.of(), List.of());
  }

  /** With settings that hold in every pane at all times. */
  public LookTimeline overridden(Look overrides) {
    return without(overrides::has, overrides, UnaryOperator.identity());
  }

  /** With other looks in place of its own. Changes that apply to all panes still apply to these. */
  public LookTimeline withLooks(List<LabelledLook> others) {
    boolean fits = others.size() == looks.size() && events.stream().noneMatch(Event::restarts);
    LookTimeline common =
        new LookTimeline(
            shared,
            looks,
            display,
            events.stream().filter(event -> event.pane.isEmpty()).toList(),
            animations.stream().filter(animation -> animation.pane().isEmpty()).toList());
    LookTimeline result =
        common.without(
            setting -> others.stream().anyMatch(pane -> pane.look().has(setting)),
            Look.EMPTY,
            unused -> others);
    return fits
        ? result
        : result.withDisplayOnly(
            setting ->
                !List.of(DisplaySettings.LAYOUT, DisplaySettings.FRONT).contains(setting)
                    && (others.size() == 2 || !setting.equals(DisplaySettings.WIPE)));
  }

  /** With parts of the display that hold at all times. */
  public LookTimeline displayed(Look overrides) {
    return displayedWithout(overrides::has, overrides);
  }

  public LookTimeline withDisplayOnly(Predicate<Setting<?>> kept) {
    return displayedWithout(
        setting -> DisplaySettings.ALL.contains(setting) && !kept.test(setting), Look.EMPTY);
  }

  /** The number of panes at the start. */
  public int paneCount() {
    return looks.size();
  }

  /** Each pane's settings at a time, on top of {@code beneath}. */
  public List<LabelledLook> at(double time, Look beneath) {
    List<Event> past = events.stream().takeWhile(event -> event.time <= time).toList();
    int restart =
        IntStream.range(0, past.size()).filter(i -> past.get(i).restarts()).max().orElse(-1);
    Look common = beneath.then(restart < 0 ? shared : past.get(restart).settings);
    List<LabelledLook> own = restart < 0 ? looks : past.get(restart).looks;
    return IntStream.range(0, own.size())
        .mapToObj(
            pane -> {
              Look look = common.then(own.get(pane).look());
              for (Event event : past.subList(restart + 1, past.size())) {
                look = event.pane.orElse(pane) == pane ? look.then(event.settings) : look;
              }
              for (SettingAnimation animation : animations) {
                look =
                    animation.pane().orElse(pane) == pane && !animation.isOfDisplay()
                        ? animation.over(look, time)
                        : look;
              }
              return relabelled(own.get(pane), look);
            })
        .toList();
  }

  public Look displayAt(double time) {
    Look result =
        events.stream()
            .takeWhile(event -> event.time <= time)
            .map(Event::display)
            .reduce(display, Look::then);
    for (SettingAnimation animation : animations) {
      result = animation.isOfDisplay() ? animation.over(result, time) : result;
    }
    return result;
  }

  /** The start, and each time at which a look changes or an animation has a key. */
  public List<Double> changeTimes() {
    return Stream.of(
            Stream.of(0.0),
            events.stream().map(Event::time),
            animations.stream()
                .filter(animation -> !animation.isOfDisplay())
                .flatMap(animation -> animation.curves().get(0).keys().stream())
                .map(Curve.Key::time))
        .flatMap(times -> times)
        .distinct()
        .sorted()
        .toList();
  }

  /** Every look that is shown at one of the {@link #changeTimes}. */
  public List<Look> everyLook(Look beneath) {
    return changeTimes().stream()
        .flatMap(time -> at(time, beneath).stream())
        .map(LabelledLook::look)
        .distinct()
        .toList();
  }

  /** Every setting that the take or the command line sets. */
  public List<Setting<?>> askedFor() {
    return everyLook(Look.EMPTY).stream()
        .flatMap(look -> look.settings().stream())
        .distinct()
        .toList();
  }

  /** A label would be wrong once the settings it describes have been changed. */
  private static LabelledLook relabelled(LabelledLook own, Look look) {
    return new LabelledLook(look, own.label().filter(unused -> look.then(own.look()).equals(look)));
  }

  /** {@code fixed} goes into every pane, and nothing changes the {@code held} settings any more. */
  private LookTimeline without(
      Predicate<Setting<?>> held, Look fixed, UnaryOperator<List<LabelledLook>> choice) {
    UnaryOperator<List<LabelledLook>> panes =
        own ->
            choice.apply(own).stream()
                .map(pane -> relabelled(pane, pane.look().then(fixed.only(pane.look()::has))))
                .toList();
    return new LookTimeline(
        shared.then(fixed),
        panes.apply(looks),
        display,
        events.stream()
            .map(
                event ->
                    event.restarts()
                        ? new Event(
                            event.time,
                            event.pane,
                            event.settings.then(fixed),
                            panes.apply(event.looks),
                            event.display)
                        : new Event(
                            event.time,
                            event.pane,
                            event.settings.only(held.negate()),
                            List.of(),
                            event.display))
            .toList(),
        animations.stream().filter(animation -> !held.test(animation.setting())).toList());
  }

  private LookTimeline displayedWithout(Predicate<Setting<?>> held, Look fixed) {
    return new LookTimeline(
        shared,
        looks,
        display.only(held.negate()).then(fixed),
        events.stream()
            .map(
                event ->
                    new Event(
                        event.time,
                        event.pane,
                        event.settings,
                        event.looks,
                        event.display.only(held.negate())))
            .toList(),
        animations.stream().filter(animation -> !held.test(animation.setting())).toList());
  }
}
