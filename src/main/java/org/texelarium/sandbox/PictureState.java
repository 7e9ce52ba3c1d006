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
final class PictureState extends com.jme3.app.state.BaseAppState {
  private final ScreenState screens;
  private final Preferences preferences;
  private final Notices notices;
  private final Opener opener;
  private final Captures captures;
  private final Inspector inspector;
  private final Node gui;
  private final RenderScale scale;
  private final Geometry picture;
  private final Viewport viewport;

  PictureState(Gpu gpu, ScreenState screens, Preferences preferences, Notices notices, Opener opener, Captures captures, Inspector inspector, Viewport viewport, Node gui, Clock clock) {
this.viewport = viewport;
    this.scale = new RenderScale(clock);

    this.screens = screens;
this.preferences = preferences;
this.notices = notices;
this.opener = opener;
this.captures = captures;
this.inspector = inspector;

    this.gui = gui;
    picture = new Overlays(gpu).screen();
    picture.setLocalTranslation(0, 0, -1);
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
    FrameSize window = viewport.windowSize();
    FrameSize size = captures.lockedSize().orElse(window);
    if (opener.isStarting()) {
      picture.setCullHint(Spatial.CullHint.Always);
      getApplication().getGuiViewPort().setClearColor(true);
      scale.setHurried(true);
      return;
    }
    picture.setCullHint(Spatial.CullHint.Inherit);
    boolean mayLowerScale =
        preferences.values().lowersScale()
            && !captures.wantsFrame()
            && screens.screen() != ScreenState.Screen.INSPECTOR;
    RenderTarget frame =
        opener.visit()
            .draw(
                size,
                mayLowerScale ? Optional.of(scale) : Optional.empty(),
                screens.shows(ScreenState.Inset.UV),
                notices);
    scale.setHurried(false);
    if (screens.screen() == ScreenState.Screen.INSPECTOR) {
      inspector.update(opener.visit());
    }
    captures.take(opener.visit(), frame);
    picture.getMaterial().setTexture("Picture", frame.texture());
    Overlays.cover(picture, viewport.fit(size));
    getApplication().getGuiViewPort().setClearColor(!size.equals(window));
  }
}
