package org.texelarium.sandbox.hud;

import org.texelarium.sandbox.Opener;
import com.simsilica.lemur.Panel;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.geometry.Vec2;
import org.texelarium.scene.FrameSize;
import org.texelarium.text.Typeface;

/** All that the window shows until its first scene is ready. */
public record Splash(Opener opener, ActivityBadge activity) implements Part {
  @Override
  public Object state() {
    return opener.isStarting() ? activity.state() : false;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    return opener.isStarting()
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
