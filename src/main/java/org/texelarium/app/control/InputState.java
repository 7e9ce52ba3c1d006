package org.texelarium.app.control;

import com.jme3.app.Application;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.RawInputListener;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.simsilica.lemur.event.DefaultRawInputListener;
import com.simsilica.lemur.event.MouseAppState;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.SceneLoader;
import org.texelarium.app.player.Walker;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.PixelInspector;
import org.texelarium.app.session.ScreenState;
import org.texelarium.app.session.Viewport;
import org.texelarium.io.toml.PreferenceFile;
import org.texelarium.scene.View;

/** Turns keys and the mouse into actions, looking and walking. */
public final class InputState extends com.jme3.app.state.BaseAppState {
  private static final double DEGREES_PER_PIXEL = 0.12;

  /** Capturing the cursor moves it; motion this many frames after is that jump, not the user. */
  private static final int SETTLING_FRAMES = 2;

  private static final double ZOOM_A_NOTCH = 1.15;
  private static final double WHEEL_NOTCH = 120;

  private final ScreenState screens;
  private final Consumer<Action> actions;
  private final Preferences preferences;
  private final SceneLoader loader;
  private final PixelInspector inspector;
  private final Viewport viewport;
  private final Set<Integer> heldKeys = new HashSet<>();
  private final RawInputListener listener = new Listener();
  private boolean leftDown;
  private boolean rightDown;
  private int settling = SETTLING_FRAMES;

  public InputState(
      ScreenState screens,
      Consumer<Action> actions,
      Preferences preferences,
      SceneLoader loader,
      PixelInspector inspector,
      Viewport viewport) {
    this.screens = screens;
    this.actions = actions;
    this.preferences = preferences;
    this.loader = loader;
    this.inspector = inspector;

    this.viewport = viewport;
  }

  @Override
  protected void initialize(Application application) {}

  @Override
  protected void cleanup(Application application) {}

  /** Added after Lemur's listener, so a click that lands on the HUD never arrives. */
  @Override
  protected void onEnable() {
    getApplication().getInputManager().addRawInputListener(listener);
  }

  @Override
  protected void onDisable() {
    getApplication().getInputManager().removeRawInputListener(listener);
  }

  @Override
  public void update(float seconds) {
    settling = Math.max(0, settling - 1);
    MouseAppState cursor = getState(MouseAppState.class);
    if (cursor.isEnabled() == isCaptured()) {
      cursor.setEnabled(!isCaptured());
      settling = SETTLING_FRAMES;
      leftDown = false;
    }
    if (isInspecting()) {
      return;
    } // The inspector freezes the scene.
    if (axis(Action.WIND, Action.REWIND) != 0) {
      loader.levelSession().levelClock().scrub(axis(Action.WIND, Action.REWIND) * seconds);
    }
    loader.levelSession().advance(seconds);
    if (loader.levelSession().playback().isPlaying()) {
      return;
    }
    loader
        .levelSession()
        .walker()
        .advance(
            new Walker.Intent(
                axis(Action.FORWARD, Action.BACK),
                axis(Action.RIGHT, Action.LEFT),
                axis(Action.JUMP, Action.SINK),
                isHeld(Action.RUN)),
            seconds);
  }

  private boolean isCaptured() {
    return screens.screen() == ScreenState.Screen.NONE;
  }

  private boolean isInspecting() {
    return screens.screen() == ScreenState.Screen.INSPECTOR;
  }

  private boolean isHeld(Action action) {
    return !heldKeys.isEmpty() && !Collections.disjoint(heldKeys, preferences.codesOf(action));
  }

  private double axis(Action plus, Action minus) {
    return (isHeld(plus) ? 1 : 0) - (isHeld(minus) ? 1 : 0);
  }

  private final class Listener extends DefaultRawInputListener {
    @Override
    public void onKeyEvent(KeyInputEvent event) {
      if (event.isPressed() && screens.rebinding().isPresent()) {
        // Esc cannot be bound, so it always cancels.
        screens
            .rebinding()
            .filter(unused -> event.getKeyCode() != KeyInput.KEY_ESCAPE)
            .ifPresent(action -> preferences.bind(action, event.getKeyCode()));
        screens.rebind(Optional.empty());
      } else if (event.isPressed() && heldKeys.add(event.getKeyCode())) {
        preferences
            .actionOf(event.getKeyCode())
            .filter(unused -> !loader.isStarting())
            .ifPresent(actions);
      } else if (!event.isPressed() && !event.isRepeating()) {
        heldKeys.remove(event.getKeyCode());
      }
    }

    @Override
    public void onMouseButtonEvent(MouseButtonEvent event) {
      if (event.getButtonIndex() == MouseInput.BUTTON_RIGHT) {
        rightDown = event.isPressed();
      }
      if (event.getButtonIndex() != MouseInput.BUTTON_LEFT) {
        return;
      }
      leftDown = event.isPressed() && isCaptured();
      inspector.setPointing(event.isPressed() && isInspecting());
      if (inspector.isPointing()) {
        inspector.pointAt(viewport.framePixel(event.getX(), event.getY()));
      } else if (event.isPressed() && screens.screen() == ScreenState.Screen.STUDIO) {
        loader.levelSession().magnifyAt(viewport.framePixel(event.getX(), event.getY()));
      } else if (event.isPressed() && screens.screen().isAboutAnObject()) {
        loader
            .levelSession()
            .pick(viewport.framePixel(event.getX(), event.getY()))
            .ifPresent(hit -> screens.select(Optional.of(hit.object())));
      } else if (event.isPressed()
          && (screens.screen() == ScreenState.Screen.MENU
              || screens.screen() == ScreenState.Screen.KEYS)) {
        screens.close();
      }
    }

    @Override
    public void onMouseMotionEvent(MouseMotionEvent event) {
      LookEditor lookEditor = loader.levelSession().lookEditor();
      if (event.getDeltaWheel() != 0 && !isInspecting()) {
        loader
            .levelSession()
            .walker()
            .zoom(Math.pow(ZOOM_A_NOTCH, event.getDeltaWheel() / WHEEL_NOTCH));
      }
      if (settling > 0) {
        return;
      }
      if (isInspecting()) {
        if (inspector.isPointing()) {
          inspector.pointAt(viewport.framePixel(event.getX(), event.getY()));
        }
      } else if (leftDown && lookEditor.hasWipe()) {
        lookEditor.moveWipe(
            lookEditor.wipe() + (double) event.getDX() / viewport.onScreen().width());
      } else if ((isCaptured() || rightDown) && !loader.levelSession().playback().isPlaying()) {
        // Slower through a narrow lens, so that the picture moves at one speed.
        PreferenceFile chosen = preferences.values();
        double degrees =
            DEGREES_PER_PIXEL
                * chosen.mouseSpeed()
                * Math.min(1, loader.levelSession().walker().view().fov() / View.DEFAULT_FOV);
        loader
            .levelSession()
            .walker()
            .turn(
                -event.getDX() * degrees, (chosen.invertLook() ? -1 : 1) * event.getDY() * degrees);
      }
    }
  }
}
