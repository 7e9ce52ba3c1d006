package org.texelarium.sandbox;

import com.jme3.app.Application;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.Optional;
import org.texelarium.geometry.Vec2;
import org.texelarium.render.Gpu;
import org.texelarium.render.Overlays;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.report.Clock;
import org.texelarium.scene.FrameSize;

/** Draws the scene each frame, shows it behind the HUD, and hands it to the captures. */
public final class PictureState extends com.jme3.app.state.BaseAppState {
  private final Controller controller;
  private final Node gui;
  private final RenderScale scale;
  private final Geometry picture;
  private Region onScreen = new Region(0, 0, 1, 1);

  PictureState(Gpu gpu, Controller controller, Node gui, Clock clock) {
    this.scale = new RenderScale(clock);

    this.controller = controller;
    this.gui = gui;
    picture = new Overlays(gpu).screen();
    picture.setLocalTranslation(0, 0, -1);
  }

  /** The window's size in pixels. */
  public FrameSize windowSize() {
    Camera window = getApplication().getGuiViewPort().getCamera();
    return new FrameSize(window.getWidth(), window.getHeight());
  }

  /** Where the frame is in the window: all of it, unless the window was resized while recording. */
  public Region onScreen() {
    return onScreen;
  }

  /** The point of the frame at a point of the window. */
  public Vec2 framePixel(double x, double y) {
    return new Vec2(x + 0.5 - onScreen.x(), y + 0.5 - onScreen.y())
        .times((double) controller.visit().frame().size().width() / onScreen.width());
  }

  /** The point of the window at a point of the frame. */
  public Vec2 windowPixel(Vec2 inFrame) {
    return inFrame
        .times((double) onScreen.width() / controller.visit().frame().size().width())
        .plus(new Vec2(onScreen.x(), onScreen.y()));
  }

  @Override
  protected void initialize(Application application) {}

  @Override
  protected void cleanup(Application application) {}

  @Override
  protected void onEnable() {
    gui.attachChild(picture);
  }

  @Override
  protected void onDisable() {
    picture.removeFromParent();
  }

  @Override
  public void update(float seconds) {
    FrameSize window = windowSize();
    FrameSize size = controller.captures().lockedSize().orElse(window);
    if (controller.opener().isStarting()) {
      picture.setCullHint(Spatial.CullHint.Always);
      getApplication().getGuiViewPort().setClearColor(true);
      scale.setHurried(true);
      return;
    }
    picture.setCullHint(Spatial.CullHint.Inherit);
    boolean mayLowerScale =
        controller.preferences().values().lowersScale()
            && !controller.captures().wantsFrame()
            && controller.screen() != Controller.Screen.INSPECTOR;
    RenderTarget frame =
        controller
            .visit()
            .draw(
                size,
                mayLowerScale ? Optional.of(scale) : Optional.empty(),
                controller.shows(Controller.Inset.UV),
                controller.notices());
    scale.setHurried(false);
    if (controller.screen() == Controller.Screen.INSPECTOR) {
      controller.inspector().update(controller.visit());
    }
    controller.captures().take(controller.visit(), frame);
    double fit =
        Math.min((double) window.width() / size.width(), (double) window.height() / size.height());
    int width = (int) Math.max(1, Math.round(fit * size.width()));
    int height = (int) Math.max(1, Math.round(fit * size.height()));
    onScreen =
        new Region((window.width() - width) / 2, (window.height() - height) / 2, width, height);
    picture.getMaterial().setTexture("Picture", frame.texture());
    Overlays.cover(picture, onScreen);
    getApplication().getGuiViewPort().setClearColor(!size.equals(window));
  }
}
