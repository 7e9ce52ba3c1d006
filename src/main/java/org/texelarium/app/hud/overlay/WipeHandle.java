package org.texelarium.app.hud.overlay;

import com.jme3.input.MouseInput;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.event.DefaultMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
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
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;

/** The grip on the wipe's divider, while the cursor is free. All of the divider can be dragged. */
public record WipeHandle(Supplier<LevelSession> current, ScreenState screens, Viewport viewport)
    implements HudPart {
  @Override
  public Object state() {
    return isShown() ? viewport.onScreen() : false;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public boolean mayShrink() {
    return false;
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (!isShown()) {
      return Optional.empty();
    }
    Container grip = widgets.row(0, List.of(widgets.strong("↔", Theme.ON_ACCENT)));
    grip.setBackground(widgets.backing(Theme.ACCENT, 16, 6, 6));
    Container strip = widgets.column(0, List.of(grip));
    double above =
        Math.floor((viewport.onScreen().height() - grip.getPreferredSize().y) / 2)
            / widgets.scale();
    strip.setBackground(widgets.backing(Theme.CLEAR, 0, 0, Math.max(0, above)));
    strip.setName("wipe");
    MouseEventControl.addListenersToSpatial(
        strip,
        new DefaultMouseListener() {
          private boolean dragging;

          @Override
          public void mouseButtonEvent(MouseButtonEvent event, Spatial target, Spatial capture) {
            if (event.getButtonIndex() == MouseInput.BUTTON_LEFT) {
              follow(event.getX());
              dragging = event.isPressed();
              event.setConsumed();
            }
          }

          @Override
          public void mouseMoved(MouseMotionEvent event, Spatial target, Spatial capture) {
            follow(event.getX());
          }

          private void follow(int x) {
            if (dragging) {
              current
                  .get()
                  .lookEditor()
                  .moveWipe((double) (x - viewport.onScreen().x()) / viewport.onScreen().width());
            }
          }
        });
    return Optional.of(strip);
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    PixelRect frame = viewport.onScreen();
    return new Vec2(
        frame.x() + current.get().lookEditor().wipe() * frame.width() - size.x() / 2 + 1,
        frame.top());
  }

  private boolean isShown() {
    return current.get().lookEditor().hasWipe()
        && !current.get().lookEditor().sweeps()
        && !current.get().playback().isPlaying()
        && screens.screen() != ScreenState.Screen.NONE
        && screens.screen() != ScreenState.Screen.INSPECTOR;
  }
}
