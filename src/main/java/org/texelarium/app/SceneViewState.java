package org.texelarium.app;

import com.jme3.app.Application;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.Optional;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.recording.Captures;
import org.texelarium.app.session.FrameHistory;
import org.texelarium.app.session.Notices;
import org.texelarium.app.session.PixelInspector;
import org.texelarium.app.session.RenderScale;
import org.texelarium.app.session.ScreenState;
import org.texelarium.app.session.Viewport;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.OverlayQuads;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.FrameSize;
import org.texelarium.util.Clock;

/** Draws the scene each frame, shows it behind the HUD, and hands it to the captures. */
final class SceneViewState extends com.jme3.app.state.BaseAppState {
  private final ScreenState screens;
  private final Preferences preferences;
  private final Notices notices;
  private final SceneLoader loader;
  private final Captures captures;
  private final PixelInspector inspector;
  private final Node gui;
  private final RenderScale scale;
  private final Geometry picture;
  private final Viewport viewport;
  private final Gpu gpu;
  private final FrameHistory history;

  SceneViewState(
      Gpu gpu,
      ScreenState screens,
      Preferences preferences,
      Notices notices,
      SceneLoader loader,
      Captures captures,
      PixelInspector inspector,
      Viewport viewport,
      FrameHistory history,
      Node gui,
      Clock clock) {
    this.gpu = gpu;
    this.history = history;
    this.viewport = viewport;
    this.scale = new RenderScale(clock);

    this.screens = screens;
    this.preferences = preferences;
    this.notices = notices;
    this.loader = loader;
    this.captures = captures;
    this.inspector = inspector;

    this.gui = gui;
    picture = new OverlayQuads(gpu).screen();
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
    if (loader.isStarting()) {
      picture.setCullHint(Spatial.CullHint.Always);
      getApplication().getGuiViewPort().setClearColor(true);
      scale.setDraft(true);
      return;
    }
    if (screens.showsStats()) {
      history.add(seconds, gpu.profile(() -> draw(window, size)));
    } else {
      draw(window, size);
    }
    if (!loader.isBusy()) {
      loader.levelSession().evictUnusedTextures();
    }
    loader.levelSession().prepareAhead(!captures.wantsFrame() && !loader.isBusy());
  }

  private void draw(FrameSize window, FrameSize size) {
    picture.setCullHint(Spatial.CullHint.Inherit);
    boolean mayLowerScale =
        preferences.values().lowersScale()
            && !captures.wantsFrame()
            && screens.screen() != ScreenState.Screen.INSPECTOR;
    RenderTarget frame =
        loader
            .levelSession()
            .draw(
                size,
                mayLowerScale ? Optional.of(scale) : Optional.empty(),
                screens.shows(ScreenState.Inset.UV),
                notices);
    scale.setDraft(false);
    if (screens.screen() == ScreenState.Screen.INSPECTOR) {
      inspector.update(loader.levelSession());
    }
    captures.take(loader.levelSession(), frame);
    if (captures.wantsFrame()) {
      gpu.endPass("recording");
    }
    picture.getMaterial().setTexture("Picture", frame.texture());
    OverlayQuads.cover(picture, viewport.fit(size));
    getApplication().getGuiViewPort().setClearColor(!size.equals(window));
  }
}
