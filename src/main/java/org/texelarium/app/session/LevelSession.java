package org.texelarium.app.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.texelarium.app.player.Walker;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.compare.PixelInspection;
import org.texelarium.compare.RenderPlan;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.ShaderPrecompiler;
import org.texelarium.gl.TextureCache;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.render.SceneResources;
import org.texelarium.render.foliage.DrawStats;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.frame.TriangleHighlight;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;
import org.texelarium.take.Take;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;
import org.texelarium.util.Warnings;

/** One level open in the window: its looks, the walker in it, and its picture. */
public final class LevelSession implements AutoCloseable {
  /** How long the camera must have been still before work is done ahead of need. */
  private static final double REST_SECONDS = 0.5;

  private final SceneResources scene;
  private final LookEditor lookEditor;
  private final Walker walker;
  private final ExhibitGuide guide;
  private final Picker picker;
  private final LightMover lightMover;
  private final LightViewpoint lightViewpoint;
  private Compositor compositor;
  private boolean shadersChanged;
  private boolean drawnOnce;
  private final Prefetcher prefetcher;

  /** The explosions that are waiting for their shaders. */
  private final List<Runnable> pendingExplosions = new ArrayList<>();

  private final boolean labelled;
  private Frame frame;
  private LevelClock levelClock = new LevelClock();

  private final Take take;
  private final LookLoader loader;
  private final CameraPathDraft draft = new CameraPathDraft();
  private final TakePlayback playback = new TakePlayback();

  private FrameSize fullSize;
  private double elapsed;
  private double lastWalked;
  private Optional<Picker.Hit> aimed = Optional.empty();

  /** A scene whose meshes and textures are ready for these looks. */
  public record Prepared(
      RenderPlan plan, List<LabelledLook> looks, SceneResources scene, Picker picker) {}

  /** The slow part of entering a level; safe on any thread. */
  public static Prepared prepare(
      Gpu gpu, TextureCache textures, RenderPlan plan, List<LabelledLook> looks) {
    SceneResources scene = new SceneResources(gpu, textures, plan.level());
    scene.prepare(looks.stream().map(LabelledLook::look).toList());
    return new Prepared(plan, looks, scene, new Picker(scene));
  }

  public LevelSession(Prepared prepared) {
    RenderPlan plan = prepared.plan();
    Frame first = plan.frameAt(0);
    frame =
        new Frame(
            prepared.looks(),
            first.display(),
            first.frameState(),
            first.size(),
            first.labelled(),
            "");
    take = plan.take();
    fullSize = first.size();
    loader = new LookLoader(prepared.scene());
    prefetcher = new Prefetcher(prepared.scene());
    labelled = plan.labelled();
    scene = prepared.scene();
    lookEditor = new LookEditor(plan.level(), first.looks(), plan.timeline().displayAt(0));
    walker = new Walker(plan.level(), plan.shot().viewpoint());
    lightViewpoint = new LightViewpoint(plan.level());
    guide = new ExhibitGuide(plan.level().tour(), walker, lookEditor, playback, lightViewpoint);
    picker = prepared.picker();
    lightMover = new LightMover(plan.level());

    compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES);
  }

  public void takePlaceOf(LevelSession earlier) {
    walker.takePlaceOf(earlier.walker);
    levelClock = earlier.levelClock;
  }

  public Optional<Vec3> groundUnder(Vec3 point) {
    return picker
        .pick(point, Vec3.Y.times(-1), lookEditor.edited(), levelClock.time())
        .map(Picker.Hit::point);
  }

  public SceneResources scene() {
    return scene;
  }

  public Level level() {
    return scene.level();
  }

  /** As it was opened. */
  public Take take() {
    return take;
  }

  public CameraPathDraft draft() {
    return draft;
  }

  public TakePlayback playback() {
    return playback;
  }

  /** The frame's size when the render scale is not reduced. */
  public FrameSize fullSize() {
    return fullSize;
  }

  public ExhibitGuide guide() {
    return guide;
  }

  /** How many times the camera has jumped. */
  public long cuts() {
    return walker.teleports() + lightViewpoint.changes() + playback.cuts();
  }

  public LookEditor lookEditor() {
    return lookEditor;
  }

  public Walker walker() {
    return walker;
  }

  public LevelClock levelClock() {
    return levelClock;
  }

  /** The statistics of the side being edited. */
  public DrawStats drawStats() {
    return compositor.drawStats(Math.max(0, lookEditor.side()));
  }

  /** At the crosshair, or in the air ahead; smaller the nearer it is, so that it fits the view. */
  public void explode() {
    View view = walker.view();
    double metre = level().scale();
    Vec3 place =
        aimed
            .map(Picker.Hit::point)
            .orElse(view.position().plus(view.direction().times(25 * metre)));
    double size =
        Math.max(0.1 * metre, Math.min(2 * metre, place.minus(view.position()).length() / 16));
    // Clear of the surface, or its flash could not light a wall that it is on.
    pendingExplosions.add(
        () -> levelClock.explode(place.minus(view.direction().times(0.8 * size)), size));
    setOffExplosions();
  }

  private void setOffExplosions() {
    if (!pendingExplosions.isEmpty()
        && prefetcher.prepareExplosion(frame, ShaderPrecompiler.Urgency.NOW)) {
      pendingExplosions.forEach(Runnable::run);
      pendingExplosions.clear();
    }
  }

  /**
   * Call after each frame. It loads compiled shaders and, if {@code idle} and the camera is at
   * rest, works ahead.
   */
  public void prepareAhead(boolean idle) {
    boolean spare =
        idle && elapsed - lastWalked > REST_SECONDS && !isLoading() && !playback.isPlaying();
    scene.gpu().precompiler().ifPresent(precompiler -> precompiler.update(spare));
    if (spare) {
      prefetcher.update(frame, guide.lastExhibit());
    }
  }

  /** Call after a frame, unless another level is being loaded. */
  public void evictUnusedTextures() {
    loader.evictUnusedTextures();
  }

  /** Whether the camera has been still for a moment, and the picture needs no more drawing. */
  public boolean isAtRest() {
    return elapsed - lastWalked > REST_SECONDS
        && !playback.isPlaying()
        && !lookEditor.sweeps()
        && compositor.isCurrentFor(frame.frameState().at(levelClock.time() + REST_SECONDS));
  }

  /** Whether there is nothing left to do ahead of need. */
  public boolean isPreparedAhead() {
    return prefetcher.isFinished();
  }

  public LightMover lightMover() {
    return lightMover;
  }

  /** The map that an object reflects on the side being edited, laid flat. */
  public Optional<Bitmap> unfoldedReflection(SceneObject object, FrameSize size) {
    return compositor.unfoldedReflection(Math.max(0, lookEditor.side()), object, size);
  }

  /** Those of the side being edited, one for each light. */
  public List<ShadowMap> shadowMaps() {
    return compositor.shadowMaps(Math.max(0, lookEditor.side()));
  }

  public LightViewpoint lightViewpoint() {
    return lightViewpoint;
  }

  /** Has the next frame drawn even if nothing in it has changed. */
  public void redraw() {
    compositor.forget();
  }

  /** Has the next frame drawn with new materials. */
  public void reloadShaders() {
    shadersChanged = true;
  }

  /** What was drawn last. */
  public Frame frame() {
    return frame;
  }

  /** On the side being edited. */
  public Appearance appearance(SceneObject object) {
    return picker
        .appearance(object, lookEditor.edited())
        .orElseGet(() -> level().appearance(object, lookEditor.edited()));
  }

  /** The name of the object's material on the side being edited. */
  public String materialOf(SceneObject object) {
    return appearance(object).material().name();
  }

  /** What is under the crosshair. */
  public Optional<Picker.Hit> aimed() {
    return aimed;
  }

  /** Whether the picture still shows earlier looks, because something is being prepared. */
  public boolean isLoading() {
    return loader.isLoading() || !pendingExplosions.isEmpty();
  }

  /** The share of its samples that the picture has, 0 to 1. */
  public double completion() {
    return compositor.completion();
  }

  /** What is at a point of the frame, in its pixels. */
  public Optional<Picker.Hit> pick(Vec2 pixel) {
    return picker.pick(frame, pixel, levelClock.time());
  }

  /** Moves the magnifier to a point of the frame. */
  public void magnifyAt(Vec2 pixel) {
    frame
        .panePointAt(pixel)
        .ifPresent(
            spot ->
                lookEditor.display(
                    DisplaySettings.SPOT, new Vec2(spot.share().x(), 1 - spot.share().y())));
  }

  /** The point of the frame that the walker aims at: the middle of the pane being edited. */
  public Vec2 crosshair() {
    return frame.middleOf(lookEditor.side());
  }

  /** Moves the level's time on, unless a pane is gathering samples of one instant. */
  public void advance(double seconds) {
    elapsed += seconds;
    playback.advance(isLoading() || levelClock.isPaused() ? 0 : seconds);
    if (!loader.gathersSamples()) {
      levelClock.advance(seconds);
    }
  }

  /** Explains a pixel of what was drawn last, and leaves the picture as it was. */
  Optional<PixelInspection> inspect(int x, int y) {
    Optional<PixelInspection> inspection = compositor.inspect(frame, x, y);
    compositor.draw(frame, RenderMode.PROGRESSIVE);
    return inspection;
  }

  /**
   * Draws the current looks from the player's camera. An edit whose texture cannot load is undone.
   * Without a render scale, it draws at full resolution.
   */
  public RenderTarget draw(
      FrameSize size, Optional<RenderScale> scale, boolean lightAimedTriangle, Warnings warnings) {
    fullSize = size;
    Optional<Frame> scripted = playback.frame();
    List<LabelledLook> looks = scripted.map(Frame::looks).orElseGet(lookEditor::shown);
    Look display =
        scripted
            .map(Frame::display)
            .orElseGet(
                () ->
                    lookEditor.hasWipe()
                        ? DisplaySettings.at(lookEditor.display(), elapsed, 2)
                        : lookEditor.display());
    // The first picture is wanted at once, whatever it has to compile.
    boolean ready = !drawnOnce || isReady(looks, display, warnings);
    drawnOnce = true;
    setOffExplosions();

    // Magnifying upscaled pixels would mislead.
    Optional<RenderScale> allowed =
        display.get(DisplaySettings.MAGNIFY).isEmpty() ? scale : Optional.empty();
    boolean isDraft = allowed.isPresent() && allowed.get().isDraft();
    View view = walker.view();
    // The first picture does not wait for the BVHs that picking needs.
    aimed =
        isDraft
            ? Optional.empty()
            : picker.pick(
                view.position(), view.direction(), lookEditor.edited(), levelClock.time());
    FrameState frameState =
        new FrameState(
            lightViewpoint.view(
                view,
                () ->
                    level()
                        .lightingIn(lookEditor.edited())
                        .at(levelClock.time(), lightMover.places(view))),
            levelClock.time(),
            aimed
                .filter(unused -> lightAimedTriangle)
                .map(hit -> new TriangleHighlight(hit.object(), hit.placement(), hit.triangle())),
            lightMover.places(view),
            levelClock.blasts());
    FrameState shown = scripted.map(Frame::frameState).orElse(frameState);
    lastWalked = shown.view().equals(frame.view()) ? lastWalked : elapsed;
    RenderMode mode = isDraft ? RenderMode.DRAFT : RenderMode.PROGRESSIVE;
    Function<FrameSize, RenderTarget> drawing =
        drawn -> {
          frame =
              new Frame(
                  ready ? looks : frame.looks(),
                  ready ? display : frame.display(),
                  shown,
                  drawn,
                  labelled,
                  scripted.map(Frame::caption).orElse(""));
          if (shadersChanged) {
            renewCompositor();
          }
          return compositor.drawStretched(frame, size, mode);
        };
    return allowed
        .map(lowering -> lowering.draw(size, compositor.wouldMove(shown), drawing))
        .orElseGet(() -> drawing.apply(size));
  }

  private boolean isReady(List<LabelledLook> looks, Look display, Warnings warnings) {
    try {
      return loader.isReady(looks, display, frame);
    } catch (UserError | MachineError | OutOfMemoryError unreadable) {
      warnings.warn(Failures.message(unreadable));
      if (playback.isPlaying()) {
        playback.stop();
      } else {
        lookEditor.discardLastEdit();
        lookEditor.display(DisplaySettings.READOUT, Readout.NONE);
      }
      return false;
    }
  }

  /** The old compositor and its picture stay, unless the new one can draw. */
  private void renewCompositor() {
    Compositor spare = new Compositor(scene, Compositor.Output.SRGB_BYTES);
    try {
      spare.draw(frame, RenderMode.PROGRESSIVE);
      Compositor old = compositor;
      compositor = spare;
      spare = old;
      shadersChanged = false;
    } finally {
      spare.close();
    }
  }

  @Override
  public void close() {
    loader.close();
    prefetcher.close();
    compositor.close();
    scene.close();
  }
}
