package org.texelarium.app.hud.overlay;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import com.google.errorprone.annotations.FormatMethod;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.texelarium.app.hud.widget.Canvas;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.FrameHistory;
import org.texelarium.app.session.ScreenState;
import org.texelarium.gl.FrameProfile;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;

/** What a frame costs: a graph of frame times, the time of each pass, and what was drawn. */
public record StatsPanel(FrameHistory history, ScreenState screens) implements HudPart {
  /** Figures that change in every frame cannot be read. */
  private static final double REFRESH_SECONDS = 0.4;

  private static final int WIDTH = 2 * FrameHistory.LENGTH;
  private static final int GRAPH_HEIGHT = 56;
  private static final int BAR_WIDTH = 56;
  private static final int FRAMES_AVERAGED = 10;
  private static final double SMOOTH_MILLISECONDS = 1000.0 / 30;
  private static final double FAINTEST_PASS_MILLISECONDS = 0.1;
  private static final int BACKGROUND = 0xff1c2028;
  private static final int GUIDE = 0xff596070;
  private static final int SMOOTH = 0xff6cc68c;

  @Override
  public Object state() {
    return screens.showsStats() ? (Object) Math.floor(history.seconds() / REFRESH_SECONDS) : false;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    List<Double> times = history.milliseconds();
    if (!screens.showsStats() || times.isEmpty()) {
      return Optional.empty();
    }
    double usual =
        Stats.meanOf(times.subList(Math.max(0, times.size() - FRAMES_AVERAGED), times.size()));
    FrameProfile profile = history.profile();
    List<Panel> rows = new ArrayList<>();
    rows.add(
        widgets.spread(
            widgets.strong(format("%.0f frames a second", 1000 / Math.max(usual, 1)), Theme.TEXT),
            widgets.strong(format("%.1f ms", usual), Theme.TEXT)));
    rows.add(widgets.picture("frame times", widgets.overlays().picture(graph(times, widgets), 0)));
    rows.add(figure(widgets, "Slowest in the graph", format("%.0f ms", Collections.max(times))));
    profile
        .passMilliseconds()
        .forEach(
            (name, taken) -> {
              if (taken >= FAINTEST_PASS_MILLISECONDS) {
                rows.add(pass(widgets, name, taken, profile.milliseconds()));
              }
            });
    rows.add(figure(widgets, "Draw calls", format("%,d", profile.drawCalls())));
    rows.add(figure(widgets, "Triangles", format("%,d", profile.triangles())));
    rows.add(figure(widgets, "Texture memory", format("%.0f MB", profile.textureBytes() / 1e6)));
    return Optional.of(widgets.badge(widgets.column(2, rows)));
  }

  /** An open panel stands on the right. */
  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    int panel = screens.screen() == ScreenState.Screen.NONE ? 0 : Widgets.PANEL_WIDTH + 30;
    return HudPart.anchored(
        1, 1, new Vec2(widgets.pixels(10 + panel), widgets.pixels(60)), size, window);
  }

  private static Panel figure(Widgets widgets, String name, String value) {
    return widgets.spread(widgets.note(name, Theme.MUTED), widgets.note(value, Theme.TEXT));
  }

  private static Panel pass(Widgets widgets, String name, double taken, double total) {
    return widgets.spread(
        widgets.row(
            6,
            List.of(
                widgets.row(
                    0,
                    List.of(
                        widgets.swatch(Canvas.ACCENT, BAR_WIDTH * taken / total, 10),
                        widgets.swatch(BACKGROUND, BAR_WIDTH * (1 - taken / total), 10))),
                widgets.note(name, Theme.TEXT))),
        widgets.note(format("%.1f ms", taken), Theme.TEXT));
  }

  /** A bar for each frame, the newest on the right, under a line at 30 frames a second. */
  private static Bitmap graph(List<Double> times, Widgets widgets) {
    Bitmap graph = new Bitmap(widgets.pixels(WIDTH), widgets.pixels(GRAPH_HEIGHT));
    double top = Math.max(2 * SMOOTH_MILLISECONDS, 2 * Quantiles.median().compute(times));
    int guide = (int) (SMOOTH_MILLISECONDS / top * graph.height());
    for (int x = 0; x < graph.width(); x++) {
      int frame = x * FrameHistory.LENGTH / graph.width() - (FrameHistory.LENGTH - times.size());
      double taken = frame < 0 ? 0 : times.get(frame);
      int bar = taken <= SMOOTH_MILLISECONDS ? SMOOTH : Canvas.ACCENT;
      for (int y = 0; y < graph.height(); y++) {
        graph.setArgb(
            x, y, y == guide ? GUIDE : y < taken / top * graph.height() ? bar : BACKGROUND);
      }
    }
    return graph;
  }

  @FormatMethod
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
