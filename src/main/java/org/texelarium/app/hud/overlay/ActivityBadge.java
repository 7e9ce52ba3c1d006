package org.texelarium.app.hud.overlay;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.texelarium.app.hud.widget.Canvas;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.recording.TakeStudio;
import org.texelarium.app.session.LevelClock;
import org.texelarium.app.session.ScreenState;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.render.lightmap.BakeJobs;

/** Says what is under way: a recording, a load, a bake, or samples being gathered. */
public final class ActivityBadge implements HudPart {
  private static final int BAR = 220;
  private static final int CARD_HEIGHT = 130;

  private record Line(String text, ColorRGBA colour) {}

  /**
   * {@code percent} is the progress of the images while some are loading, and otherwise of a bake.
   */
  private record Shown(List<Line> lines, OptionalInt percent) {}

  private final ScreenState screens;
  private final Preferences preferences;
  private final SceneLoader loader;
  private final Captures captures;
  private final TakeStudio studio;
  private final ExhibitCard exhibitCard;
  private long mostPending;

  public ActivityBadge(
      ScreenState screens,
      Preferences preferences,
      SceneLoader loader,
      Captures captures,
      TakeStudio studio,
      ExhibitCard exhibitCard) {
    this.screens = screens;
    this.preferences = preferences;
    this.loader = loader;
    this.captures = captures;
    this.studio = studio;

    this.exhibitCard = exhibitCard;
  }

  @Override
  public Shown state() {
    List<Line> lines = new ArrayList<>();
    captures
        .recordedSeconds()
        .ifPresent(
            seconds ->
                lines.add(
                    new Line(
                        String.format(
                            Locale.ROOT, "● REC %d:%02d", (int) seconds / 60, (int) seconds % 60),
                        Theme.ALERT)));
    studio
        .percent()
        .ifPresent(
            percent -> lines.add(new Line("Rendering the take " + percent + "%", Theme.TEXT)));
    long pending = loader.isLoading() ? loader.levelSession().scene().textures().pending() : 0;
    mostPending = pending == 0 ? 0 : Math.max(mostPending, pending);
    if (loader.isLoading()) {
      List<String> activity = loader.activity();
      lines.add(
          new Line(
              activity.isEmpty()
                  ? "Loading…"
                  : "Loading " + DisplayNames.ofFile(activity.get(0), 36),
              Theme.TEXT));
      String step =
          pending > 0
              ? "Textures: step " + (mostPending - pending + 1) + " of " + mostPending
              : activity.isEmpty() ? "" : activity.get(1);
      if (!step.isEmpty()) {
        lines.add(new Line(DisplayNames.shortened(step, 48), Theme.MUTED));
      }
    }
    BakeJobs bakes = loader.levelSession().scene().bakes();
    OptionalDouble share = bakes.progress();
    OptionalInt baked =
        share.isPresent() ? OptionalInt.of((int) (100 * share.getAsDouble())) : OptionalInt.empty();
    baked.ifPresent(
        percent ->
            lines.add(
                new Line(
                    "Baking the lightmap "
                        + percent
                        + "%   "
                        + preferences.keyOf(Action.BAKING)
                        + " stops",
                    Theme.TEXT)));
    if (bakes.isStopped()) {
      lines.add(
          new Line(
              "Baking is stopped   " + preferences.keyOf(Action.BAKING) + " resumes", Theme.MUTED));
    }
    bakes
        .failure()
        .ifPresent(
            cause ->
                lines.add(
                    new Line(
                        "The bake failed: " + DisplayNames.shortened(cause, 70), Theme.ALERT)));
    LevelClock levelClock = loader.levelSession().levelClock();
    if (levelClock.isPaused() || levelClock.slowness() > 1) {
      lines.add(
          new Line(
              String.format(
                  Locale.ROOT,
                  "%s%s at %.2f s   hold %s or %s to scrub",
                  levelClock.isPaused() ? "Paused" : "Running",
                  levelClock.slowness() > 1 ? ", 1/" + levelClock.slowness() + " speed," : "",
                  levelClock.time(),
                  preferences.keyOf(Action.REWIND),
                  preferences.keyOf(Action.WIND)),
              Theme.TEXT));
    }
    long scale =
        Math.round(
            100.0
                * loader.levelSession().frame().size().width()
                / loader.levelSession().fullSize().width());
    if (scale < 100) {
      lines.add(new Line("Render scale " + scale + "%", Theme.MUTED));
    }
    double completion = loader.levelSession().completion();
    if (completion < 1) {
      lines.add(new Line("Gathering samples " + (int) (100 * completion) + "%", Theme.TEXT));
    }
    return new Shown(
        lines,
        pending == 0
            ? baked
            : OptionalInt.of((int) (100 * (mostPending - pending + 0.5) / mostPending)));
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    Shown shown = state();
    List<Panel> rows =
        new ArrayList<>(
            shown.lines().stream()
                .map(line -> widgets.strong(line.text(), line.colour()))
                .toList());
    shown
        .percent()
        .ifPresent(
            percent ->
                rows.add(
                    widgets.row(
                        0,
                        List.of(
                            widgets.swatch(Canvas.ACCENT, BAR * percent / 100.0, 4),
                            widgets.swatch(0x3a404a, BAR - BAR * percent / 100.0, 4)))));
    return rows.isEmpty() ? Optional.empty() : Optional.of(widgets.badge(widgets.column(2, rows)));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    int card =
        exhibitCard.shown().isPresent() ? exhibitCard.enlarged(widgets).pixels(CARD_HEIGHT) : 0;
    // The menu stands on the left, down to the foot of the window.
    return HudPart.anchored(
        screens.screen() == ScreenState.Screen.MENU ? 1 : 0,
        0,
        new Vec2(widgets.pixels(12), widgets.pixels(50) + card),
        size,
        window);
  }
}
