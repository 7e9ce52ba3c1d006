package org.texelarium.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.asset.AssetManager;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.RawInputListener;
import com.jme3.input.dummy.DummyKeyInput;
import com.jme3.input.dummy.DummyMouseInput;
import com.jme3.input.event.InputEvent;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.system.JmeContext;
import com.jme3.system.NanoTimer;
import com.jme3.system.NullContext;
import com.jme3.texture.Image;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.texelarium.app.input.Action;
import org.texelarium.app.input.Preferences;
import org.texelarium.app.loading.FirstScene;
import org.texelarium.app.loading.SceneSource;
import org.texelarium.app.session.LookEditor;
import org.texelarium.app.session.Notices;
import org.texelarium.cli.Main;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.scene.View;
import org.texelarium.testing.Launched;
import org.texelarium.testing.TestGpu;
import org.texelarium.util.MachineError;

/**
 * Plays the real sandbox on the shared OpenGL context, with injected input and a clock it moves
 * itself.
 */
final class Player implements AutoCloseable {
  private static final double FRAME_SECONDS = 1.0 / 30;

  final List<Path> saved = new CopyOnWriteArrayList<>();

  /** Makes work within a frame seem to take time. */
  DoubleSupplier secondsAClockReading = () -> 0;

  private final Deque<InputEvent> events = new ArrayDeque<>();
  private final Sandbox sandbox;
  private RenderTarget window;
  private RawInputListener input;
  private double now;
  private int pointerX;
  private int pointerY;
  private boolean cursorVisible = true;
  private boolean quit;

  Player(Object scene, Path captures, int width, int height, double displayScale) {
    Notices notices = new Notices(() -> now, unused -> {});
    FirstScene first =
        new FirstScene(SceneSource.of(scene.toString()), notices, TestGpu.textures(), 60);
    FrameSize size = first.soon().orElseThrow().size();
    JmeContext context = new Context();
    context.setSettings(Sandbox.settings(size));
    sandbox =
        new Sandbox(
            new LaunchOptions(
                first,
                size,
                false,
                TestGpu.textures(),
                new Preferences(captures.resolveSibling("config"), notices),
                captures,
                captures.resolveSibling("matdefs"),
                () -> now += secondsAClockReading.getAsDouble(),
                notices,
                saved::add,
                Main.program()),
            context,
            new WindowControls() {
              @Override
              public double displayScale() {
                return displayScale;
              }

              @Override
              public void toggleFullScreen() {
                throw new MachineError("This window has no screen to fill");
              }
            });
    sandbox.setTimer(new NanoTimer());
    sandbox.initialize();
    resize(width, height);
    until("the first scene", () -> !assembly().loader().isStarting());
    frames(3);
  }

  SandboxAssembly assembly() {
    return sandbox.assembly();
  }

  AssetManager assets() {
    return sandbox.getAssetManager();
  }

  LookEditor lookEditor() {
    return assembly().levelSession().lookEditor();
  }

  View view() {
    return assembly().levelSession().walker().view();
  }

  boolean isCursorVisible() {
    return cursorVisible;
  }

  boolean hasQuit() {
    return quit;
  }

  void resize(int width, int height) {
    RenderTarget.release(window);
    window = RenderTarget.colour(TestGpu.get(), new FrameSize(width, height), Image.Format.RGBA8);
    TestGpu.get().renderer().setMainFrameBufferOverride(window.frameBuffer());
    sandbox.reshape(width, height);
  }

  void frames(int count) {
    IntStream.range(0, count).forEach(unused -> frame(FRAME_SECONDS));
  }

  void frame(double seconds) {
    now += seconds;
    sandbox.update();
    TestGpu.get().renderer().postFrame();
  }

  /** Runs frames, with the clock stopped, until background work has made the condition true. */
  void until(String what, BooleanSupplier condition) {
    Launched.await(
        what,
        () -> {
          frame(0);
          return condition.getAsBoolean();
        });
  }

  /** Drops files on the middle of the window, and waits until they have been dealt with. */
  void drop(Path... files) {
    sandbox.drop(List.of(files), window.size().width() / 2.0, window.size().height() / 2.0);
    settle();
  }

  void settle() {
    frames(1);
    until("loading to end", () -> !assembly().loader().isLoading());
    frames(2);
  }

  void awaitPhysics() {
    until("the physics", () -> assembly().levelSession().walker().hasPhysics());
  }

  /** Holds an action's key down for one frame of this length. */
  void hold(Action action, double seconds) {
    key(action.usualCodes().get(0), true);
    frame(seconds);
    key(action.usualCodes().get(0), false);
    frame(0);
  }

  void key(int code, boolean down) {
    events.add(new KeyInputEvent(code, '\0', down, false));
  }

  void press(Action... actions) {
    for (Action action : actions) {
      key(action.usualCodes().get(0), true);
      key(action.usualCodes().get(0), false);
      frames(1);
    }
  }

  void moveBy(int dx, int dy) {
    pointerX += dx;
    pointerY += dy;
    events.add(new MouseMotionEvent(pointerX, pointerY, dx, dy, 0, 0));
    frames(1);
  }

  void button(int index, boolean down) {
    events.add(new MouseButtonEvent(index, down, pointerX, pointerY));
    frames(1);
  }

  void drag(int x, int y, int dx) {
    moveBy(x - pointerX, y - pointerY);
    button(MouseInput.BUTTON_LEFT, true);
    if (dx != 0) {
      moveBy(dx, 0);
    }
    button(MouseInput.BUTTON_LEFT, false);
    frames(1);
  }

  /**
   * Clicks the middle of the element with the last name, found inside those with the earlier ones.
   */
  void click(String... names) {
    dragFrom(0, names);
  }

  void dragFrom(int dx, String... names) {
    PixelRect area = area(names);
    drag(area.x() + area.width() / 2, area.y() + area.height() / 2, dx);
  }

  PixelRect area(String... names) {
    Spatial found = sandbox.gui();
    for (String name : names) {
      found = ((Node) found).getChild(name);
      assertThat(found).as("'%s' among %s", name, texts()).isNotNull();
    }
    return area((Panel) found);
  }

  /** The rectangle of each part of the HUD. */
  List<PixelRect> parts() {
    return ((Node) sandbox.gui().getChild("hud"))
        .getChildren().stream().map(part -> area((Panel) part)).toList();
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    sandbox
        .gui()
        .depthFirstTraversal(
            spatial -> {
              if (spatial instanceof Label label) {
                texts.add(label.getName());
              }
            });
    return texts;
  }

  Bitmap screen() {
    return window.readBitmap(TestGpu.get());
  }

  @Override
  public void close() {
    sandbox.finishCaptures();
    assembly().levelSession().close();
    sandbox.destroy();
    TestGpu.get().renderer().setMainFrameBufferOverride(null);
    window.close();
  }

  private static PixelRect area(Panel panel) {
    Vector3f corner = panel.getWorldTranslation();
    return new PixelRect(
        Math.round(corner.x),
        Math.round(corner.y - panel.getSize().y),
        Math.round(panel.getSize().x),
        Math.round(panel.getSize().y));
  }

  private final class Context extends NullContext {
    @Override
    public Type getType() {
      return Type.OffscreenSurface;
    }

    @Override
    public Renderer getRenderer() {
      return TestGpu.get().renderer();
    }

    @Override
    public void destroy(boolean waitFor) {
      quit = true;
    }

    @Override
    public MouseInput getMouseInput() {
      return new DummyMouseInput() {
        @Override
        public void setCursorVisible(boolean visible) {
          cursorVisible = visible;
        }
      };
    }

    @Override
    public KeyInput getKeyInput() {
      return new DummyKeyInput() {
        @Override
        public void setInputListener(RawInputListener listener) {
          input = listener;
        }

        @Override
        public void update() {
          for (InputEvent event = events.poll(); event != null; event = events.poll()) {
            if (event instanceof KeyInputEvent key) {
              input.onKeyEvent(key);
            } else if (event instanceof MouseButtonEvent button) {
              input.onMouseButtonEvent(button);
            } else {
              input.onMouseMotionEvent((MouseMotionEvent) event);
            }
          }
        }
      };
    }
  }
}
