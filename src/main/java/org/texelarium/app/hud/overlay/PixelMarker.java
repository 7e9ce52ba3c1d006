package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.app.hud.widget.Canvas;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.PixelInspector;
import org.texelarium.app.session.ScreenState;
import org.texelarium.app.session.Viewport;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;

/** A ring round the pixel being inspected. */
public record PixelMarker(ScreenState screens, PixelInspector inspector, Viewport viewport)
    implements HudPart {
  private static final int SIZE = 13;

  @Override
  public Object state() {
    return screens.screen() == ScreenState.Screen.INSPECTOR;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (screens.screen() != ScreenState.Screen.INSPECTOR) {
      return Optional.empty();
    }
    // Four bars, so that the pixels inside stay as they are.
    Supplier<Panel> across = () -> widgets.swatch(Canvas.ACCENT, SIZE + 4, 2);
    Supplier<Panel> upright = () -> widgets.swatch(Canvas.ACCENT, 2, SIZE);
    return Optional.of(
        widgets.column(
            0,
            List.of(
                across.get(),
                widgets.row(SIZE, List.of(upright.get(), upright.get())),
                across.get())));
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    return viewport
        .windowPixel(inspector.pixel().plus(new Vec2(0.5, 0.5)))
        .plus(new Vec2(-size.x() / 2, size.y() / 2));
  }
}
