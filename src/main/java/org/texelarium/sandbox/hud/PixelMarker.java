package org.texelarium.sandbox.hud;

import org.texelarium.sandbox.Inspector;
import org.texelarium.sandbox.ScreenState;
import org.texelarium.sandbox.Viewport;
import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.geometry.Vec2;
import org.texelarium.scene.FrameSize;

/** A ring round the pixel being inspected. */
public record PixelMarker(ScreenState screens, Inspector inspector, Viewport viewport) implements Part {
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
    Supplier<Panel> across = () -> widgets.swatch(Sketch.ACCENT, SIZE + 4, 2);
    Supplier<Panel> upright = () -> widgets.swatch(Sketch.ACCENT, 2, SIZE);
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
