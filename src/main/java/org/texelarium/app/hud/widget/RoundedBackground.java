package org.texelarium.app.hud.widget;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.simsilica.lemur.component.AbstractGuiComponent;
import com.simsilica.lemur.core.GuiControl;

/** A Lemur background: a rounded rectangle with a margin round its content. */
final class RoundedBackground extends AbstractGuiComponent {
  private final Geometry plate;
  private final int marginX;
  private final int marginY;

  RoundedBackground(Geometry plate, int marginX, int marginY) {
    this.plate = plate;
    this.marginX = marginX;
    this.marginY = marginY;
  }

  void recolour(ColorRGBA colour) {
    plate.getMaterial().setColor("Colour", colour);
  }

  @Override
  public void attach(GuiControl parent) {
    super.attach(parent);
    getNode().attachChild(plate);
  }

  @Override
  public void detach(GuiControl parent) {
    plate.removeFromParent();
    super.detach(parent);
  }

  @Override
  public void calculatePreferredSize(Vector3f size) {
    size.addLocal(2f * marginX, 2f * marginY, 1);
  }

  @Override
  public void reshape(Vector3f corner, Vector3f size) {
    plate.setLocalTranslation(corner.x, corner.y - size.y, corner.z);
    plate.setLocalScale(size.x, size.y, 1);
    corner.addLocal(marginX, -marginY, 1);
    size.subtractLocal(2f * marginX, 2f * marginY, 1);
  }
}
