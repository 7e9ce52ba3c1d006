package org.texelarium.sandbox.hud;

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
import org.texelarium.geometry.Vec2;
import org.texelarium.render.Region;
import org.texelarium.sandbox.Controller;
import org.texelarium.sandbox.PictureState;
import org.texelarium.scene.FrameSize;

/** The grip on the wipe's divider, while the cursor is free. All of the divider can be dragged. */
record WipeHandle(Controller controller, PictureState picture) implements Part {
  @Override
  public Object state() {
    return isShown() ? picture.onScreen() : false;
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
        Math.floor((picture.onScreen().height() - grip.getPreferredSize().y) / 2) / widgets.scale();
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
              controller
                  .session()
                  .moveWipe((double) (x - picture.onScreen().x()) / picture.onScreen().width());
            }
          }
        });
    return Optional.of(strip);
  }

  @Override
  public Vec2 place(Widgets widgets, Vec2 size, FrameSize window) {
    Region frame = picture.onScreen();
    return new Vec2(
        frame.x() + controller.session().wipe() * frame.width() - size.x() / 2 + 1, frame.top());
  }

  private boolean isShown() {
    return controller.session().hasWipe()
        && !controller.session().sweeps()
        && !controller.visit().playback().isPlaying()
        && controller.screen() != Controller.Screen.NONE
        && controller.screen() != Controller.Screen.INSPECTOR;
  }
}
