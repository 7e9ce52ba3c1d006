package org.texelarium.app.hud.widget;

import com.jme3.input.MouseInput;
import com.jme3.input.event.MouseButtonEvent;
import com.simsilica.lemur.event.DefaultRawInputListener;

/**
 * Whether the left mouse button is down. It listens before Lemur, which hides the clicks it takes.
 */
public final class LeftButton extends DefaultRawInputListener {
  private boolean down;

  public LeftButton() {}

  public boolean isDown() {
    return down;
  }

  @Override
  public void onMouseButtonEvent(MouseButtonEvent event) {
    if (event.getButtonIndex() == MouseInput.BUTTON_LEFT) {
      down = event.isPressed();
    }
  }
}
