package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.ScreenState;
import org.texelarium.app.session.Viewport;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;

/** A dot where the walker aims: the middle of the pane being edited. */
public record Crosshair(Supplier<LevelSession> current, ScreenState screens, Viewport viewport)
    implements HudPart {
  @Override
  public Object state() {
    return screens.screen();
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (screens.screen() != ScreenState.Screen.NONE) {
      return Optional.empty();
    }
    Container dot = widgets.row(0, List.of(widgets.strut(4, 4)));
    dot.setBorder(widgets.backing(Theme.BADGE, 4, 2, 2));
    dot.setBackground(widgets.backing(Theme.TEXT, 2, 0, 0));
    return Optional.of(dot);
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return viewport
        .windowPixel(current.get().crosshair())
        .plus(new Vec2(-size.x() / 2, size.y() / 2));
  }
}
