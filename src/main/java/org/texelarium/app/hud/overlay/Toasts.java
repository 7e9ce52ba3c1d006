package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Optional;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.Notices;
import org.texelarium.app.session.ScreenState;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.text.Typeface;

/** The current notices, above the hints. */
public record Toasts(ScreenState screens, Notices notices) implements HudPart {
  private static final int WIDTH = 760;

  @Override
  public List<Notices.Notice> state() {
    return notices.current();
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    List<Label> lines =
        state().stream()
            .map(
                notice ->
                    widgets.text(
                        notice.text(),
                        Typeface.REGULAR,
                        Widgets.BODY,
                        notice.trouble() ? Theme.ALERT : Theme.TEXT,
                        WIDTH))
            .toList();
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(widgets.badge(widgets.column(4, lines)));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return HudPart.anchored(
        screens.screen() == ScreenState.Screen.NONE ? 0.5 : 0,
        0,
        new Vec2(widgets.pixels(12), widgets.pixels(88)),
        size,
        window);
  }
}
