package org.texelarium.app.hud.widget;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.simsilica.lemur.component.AbstractGuiComponent;
import com.simsilica.lemur.core.GuiControl;

/**
 * Text or a picture inside a Lemur element, at its own size in pixels. It stands in for Lemur's
 * bitmap-font text, which has no fractional spacing and reads colour tags out of users' text.
 */
final class PixelComponent extends AbstractGuiComponent {
  private final Geometry content;
  private final boolean centred;

  PixelComponent(Geometry content, boolean centred) {
    this.content = content;
    this.centred = centred;
  }

  @Override
  public void attach(GuiControl parent) {
    super.attach(parent);
    getNode().attachChild(content);
  }

  @Override
  public void detach(GuiControl parent) {
    content.removeFromParent();
    super.detach(parent);
  }

  @Override
  public void calculatePreferredSize(Vector3f size) {
    size.maxLocal(content.getLocalScale());
  }

  @Override
  public void reshape(Vector3f corner, Vector3f size) {
    Vector3f own = content.getLocalScale();
    content.setLocalTranslation(
        corner.x + (centred ? (size.x - own.x) / 2 : 0), corner.y - (size.y + own.y) / 2, corner.z);
  }
}
