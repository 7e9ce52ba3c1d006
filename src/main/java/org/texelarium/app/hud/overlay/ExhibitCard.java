package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.ScreenState;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.scene.Exhibit;
import org.texelarium.text.Typeface;

/**
 * The placard of the exhibit that has been set up, large enough for a lecture hall, until the
 * walker leaves its viewpoint. It waits for the exhibit's panes.
 */
public record ExhibitCard(Supplier<LevelSession> current, ScreenState screens) implements HudPart {
  private static final int WIDTH = 820;

  Optional<Exhibit> shown() {
    LevelSession levelSession = current.get();
    Optional<Exhibit> last = levelSession.guide().lastExhibit();
    return last.isPresent()
            && screens.screen() == ScreenState.Screen.NONE
            && !levelSession.playback().isPlaying()
            && levelSession.frame().looks().equals(levelSession.lookEditor().shown())
            && levelSession.guide().distanceTo(last.get()) == 0
        ? last
        : Optional.empty();
  }

  /** The card grows with the window, as the panes' labels do. */
  Widgets enlarged(Widgets widgets) {
    FrameSize size = current.get().fullSize();
    float fitting =
        Math.min(
            (float) size.width() / FrameSize.DEFAULT.width(),
            (float) size.height() / FrameSize.DEFAULT.height());
    return new Widgets(widgets.overlays(), Math.max(widgets.scale(), fitting));
  }

  @Override
  public Object state() {
    return shown().map(exhibit -> List.of(exhibit.name(), current.get().fullSize()));
  }

  @Override
  public Optional<Panel> build(Widgets usual) {
    Widgets widgets = enlarged(usual);
    List<Exhibit> all = current.get().level().tour().exhibits();
    return shown()
        .map(
            exhibit -> {
              List<Panel> rows =
                  new ArrayList<>(
                      List.of(
                          widgets.spread(
                              widgets.title(DisplayNames.shortened(exhibit.title(), 60)),
                              widgets.note(
                                  "    "
                                      + DisplayNames.shortened(current.get().level().name(), 24)
                                      + "  "
                                      + (all.indexOf(exhibit) + 1)
                                      + " of "
                                      + all.size(),
                                  Theme.MUTED))));
              if (!exhibit.text().isEmpty()) {
                rows.add(widgets.text(exhibit.text(), Typeface.REGULAR, 16, Theme.TEXT, WIDTH));
              }
              if (!exhibit.formula().isEmpty()) {
                rows.add(
                    widgets.text(exhibit.formula(), Typeface.REGULAR, 16, Theme.ACCENT, WIDTH));
              }
              return widgets.badge(widgets.column(3, rows));
            });
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return HudPart.anchored(0.5, 0, new Vec2(0, widgets.pixels(50)), size, window);
  }
}
