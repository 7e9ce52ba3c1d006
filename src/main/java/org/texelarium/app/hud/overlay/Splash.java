package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Panel;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.text.Typeface;

/** All that the window shows until its first scene is ready. */
public record Splash(SceneLoader loader, ActivityBadge activity) implements HudPart {
  @Override
  public Object state() {
    return loader.isStarting() ? activity.state() : false;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    return loader.isStarting()
        ? Optional.of(
            widgets.column(
                14,
                Stream.concat(
                        Stream.of(
                            widgets.text("Texelarium", Typeface.BOLD, 44, Theme.ACCENT, 1000)),
                        activity.build(widgets).stream())
                    .toList()))
        : Optional.empty();
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return new Vec2(window.width() / 2.0 - widgets.pixels(122), 0.6 * window.height());
  }
}
