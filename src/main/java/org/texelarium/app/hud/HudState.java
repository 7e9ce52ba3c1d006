package org.texelarium.app.hud;

import com.jme3.app.Application;
import com.jme3.font.BitmapCharacterSet;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.texelarium.app.hud.overlay.Splash;
import org.texelarium.app.hud.panel.MaterialThumbnails;
import org.texelarium.app.hud.widget.HudPart;
import org.texelarium.app.hud.widget.LeftButton;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.session.Viewport;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.OverlayQuads;
import org.texelarium.io.toml.PreferenceFile;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;

/** Keeps the HUD's parts built, scaled and placed. */
public final class HudState extends com.jme3.app.state.BaseAppState {
  /** The window, in points, that every panel fits; in a smaller one the HUD shrinks. */
  private static final FrameSize DESIGNED_FOR = new FrameSize(1000, 720);

  /** The depth range reserved for each part's layers. */
  private static final int DEPTH_OF_A_PART = 100;

  /** What every part is built from, besides its own state. */
  private record Style(Widgets widgets, PreferenceFile preferences) {}

  private final Preferences preferences;
  private final SceneLoader loader;
  private final OverlayQuads overlays;
  private final Viewport viewport;
  private final Node gui;
  private final DoubleSupplier displayScale;
  private final Node root = new Node("hud");
  private final List<Mount> mounts;
  private final MaterialThumbnails thumbnails;
  private final LeftButton leftButton;

  /** The parts are drawn in their order, the last on top. */
  public HudState(
      Gpu gpu,
      List<HudPart> parts,
      Preferences preferences,
      SceneLoader loader,
      Viewport viewport,
      Node gui,
      DoubleSupplier displayScale,
      LeftButton leftButton,
      MaterialThumbnails thumbnails) {
    this.overlays = new OverlayQuads(gpu);
    this.mounts = parts.stream().map(Mount::new).toList();
    this.preferences = preferences;
    this.loader = loader;

    this.viewport = viewport;
    this.gui = gui;
    this.displayScale = displayScale;
    this.leftButton = leftButton;
    this.thumbnails = thumbnails;
  }

  /**
   * Starts Lemur without its bitmap font, which {@code PixelComponent} replaces, or its keyboard
   * focus.
   */
  public static LeftButton startLemur(Application application) {
    LeftButton leftButton = new LeftButton();
    application.getInputManager().addRawInputListener(leftButton);
    GuiGlobals.setInstance(
        new GuiGlobals(application) {
          @Override
          public BitmapFont loadFont(String path) {
            BitmapFont none = new BitmapFont();
            none.setCharSet(new BitmapCharacterSet());
            none.getCharSet().setRenderedSize(1); // Text is measured by dividing by it.
            none.setPages(new Material[0]);
            return none;
          }
        });
    // It would take Tab, Space and the arrows, which are for walking.
    GuiGlobals.getInstance().getFocusNavigationState().setEnabled(false);
    return leftButton;
  }

  @Override
  protected void initialize(Application application) {}

  @Override
  protected void cleanup(Application application) {
    thumbnails.close();
  }

  @Override
  protected void onEnable() {
    gui.attachChild(root);
  }

  @Override
  protected void onDisable() {
    root.removeFromParent();
  }

  @Override
  public void update(float seconds) {
    FrameSize window = viewport.windowSize();
    double fitting =
        Math.min(
            (double) window.width() / DESIGNED_FOR.width(),
            (double) window.height() / DESIGNED_FOR.height());
    Widgets widgets =
        new Widgets(
            overlays,
            (float)
                Math.max(0.3, Math.min(displayScale.getAsDouble(), Math.floor(20 * fitting) / 20)));
    thumbnails.drawNext();
    Style style = new Style(widgets, preferences.values());
    for (int layer = 0; layer < mounts.size(); layer++) {
      mounts.get(layer).update(style, window, layer * DEPTH_OF_A_PART);
    }
  }

  private final class Mount {
    private final HudPart part;
    private @Nullable Object builtFor;
    private @Nullable Style builtIn;
    private Optional<Panel> element = Optional.empty();
    private Vec2 size = Vec2.ZERO;

    Mount(HudPart part) {
      this.part = part;
    }

    void update(Style style, FrameSize window, int depth) {
      Widgets widgets = style.widgets();
      if (loader.isStarting() && !(part instanceof Splash)) {
        return;
      }
      Object state = part.state();
      if (!(state.equals(builtFor) && style.equals(builtIn))
          && !(leftButton.isDown() && part.isInteractive())) {
        builtFor = state;
        builtIn = style;
        element.ifPresent(Panel::removeFromParent);
        element =
            part.build(widgets)
                .flatMap(
                    built -> {
                      // A long page is built again, smaller, so that none of it is out of reach.
                      float fit =
                          (window.height() - 2f * widgets.pixels(10)) / built.getPreferredSize().y;
                      return fit < 1 && part.mayShrink()
                          ? part.build(new Widgets(overlays, 0.97f * fit * widgets.scale()))
                          : Optional.of(built);
                    });
        element.ifPresent(
            built -> {
              Vector3f preferred = built.getPreferredSize();
              size = new Vec2(preferred.x, preferred.y);
              built.setSize(preferred);
              root.attachChild(built);
            });
      }
      if (element.isPresent()) {
        Vec2 corner = part.place(widgets, size, window);
        Vector3f at = element.get().getLocalTranslation();
        // Any move makes the engine recompute all bounds.
        if (at.x != Math.rint(corner.x()) || at.y != Math.rint(corner.y()) || at.z != depth) {
          element
              .get()
              .setLocalTranslation(
                  (float) Math.rint(corner.x()), (float) Math.rint(corner.y()), depth);
        }
      }
    }
  }
}
