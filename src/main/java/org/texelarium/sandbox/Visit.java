package org.texelarium.sandbox;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Frame;
import org.texelarium.compare.Inspection;
import org.texelarium.compare.Moment;
import org.texelarium.compare.Plan;
import org.texelarium.compare.SharedScene;
import org.texelarium.geometry.Vec2;
import org.texelarium.geometry.Vec3;
import org.texelarium.image.Bitmap;
import org.texelarium.render.Gpu;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.render.guide.Highlight;
import org.texelarium.render.impostor.Census;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.report.Failures;
import org.texelarium.report.MachineError;
import org.texelarium.report.UserError;
import org.texelarium.report.Warnings;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Take;
import org.texelarium.scene.View;
import org.texelarium.settings.Display;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;

/** One level open in the window: its looks, the walker in it, and its picture. */
public final class Visit implements AutoCloseable {
  private final SharedScene scene;
  private final Session session;
  private final Walker walker;
  private final Guide guide;
  private final Picker picker;
  private final LightHand hand;
  private final LightEye lightEye;
  private Compositor compositor;
  private boolean shadersChanged;
  private final boolean labelled;
  private Frame frame;
  private Timeline timeline = new Timeline();

  private final Take take;
  private final LookLoader loader;
  private final PathDraft draft = new PathDraft();
  private final Playback playback = new Playback();

  private FrameSize fullSize;
  private double elapsed;
  private Optional<Picker.Hit> aimed = Optional.empty();

  /** A scene whose meshes and textures are ready for these looks. */
  record Prepared(Plan plan, List<LabelledLook> looks, SharedScene scene, Picker picker) {}

  /** The slow part of entering a level; safe on any thread. */
  static Prepared prepare(Gpu gpu, TextureCache textures, Plan plan, List<LabelledLook> looks) {
    SharedScene scene = new SharedScene(gpu, textures, plan.level());
    scene.prepare(looks.stream().map(LabelledLook::look).toList());
    return new Prepared(plan, looks, scene, new Picker(scene));
  }

  Visit(Prepared prepared) {
    Plan plan = prepared.plan();
    Frame first = plan.frameAt(0);
    frame =
        new Frame(
            prepared.looks(), first.display(), first.moment(), first.size(), first.labelled(), "");
    take = plan.take();
    fullSize = first.size();
    loader = new LookLoader(prepared.scene());
    labelled = plan.labelled();
    scene = prepared.scene();
    session = new Session(plan.level(), first.looks(), plan.cast().displayAt(0));
    walker = new Walker(plan.level(), plan.shot().viewpoint());
    lightEye = new LightEye(plan.level());
    guide = new Guide(plan.level().tour(), walker, session, playback, lightEye);
    picker = prepared.picker();
    hand = new LightHand(plan.level());

    compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES);
  }

  void takePlaceOf(Visit earlier) {
    walker.takePlaceOf(earlier.walker);
    timeline = earlier.timeline;
  }

  Optional<Vec3> groundUnder(Vec3 point) {
    return picker
        .pick(point, Vec3.Y.times(-1), session.edited(), timeline.time())
        .map(Picker.Hit::point);
  }

  public SharedScene scene() {
    return scene;
  }

  public Level level() {
    return scene.level();
  }

  /** As it was opened. */
  Take take() {
    return take;
  }

  public PathDraft draft() {
    return draft;
  }

  public Playback playback() {
    return playback;
  }

  /** That of the frame when no pixels are being spared. */
  public FrameSize fullSize() {
    return fullSize;
  }

  public Guide guide() {
    return guide;
  }

  /** How often the camera has leapt. */
  long cuts() {
    return walker.leaps() + lightEye.changes() + playback.cuts();
  }

  public Session session() {
    return session;
  }

  public Walker walker() {
    return walker;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Of the side being edited. */
  public Census census() {
    return compositor.census(Math.max(0, session.side()));
  }

  /** At the crosshair, or in the air ahead; smaller the nearer it is, so that it fits the view. */
  void explode() {
    View view = walker.view();
    double metre = level().scale();
    Vec3 place =
        aimed
            .map(Picker.Hit::point)
            .orElse(view.position().plus(view.direction().times(25 * metre)));
    double size =
        Math.max(0.1 * metre, Math.min(2 * metre, place.minus(view.position()).length() / 16));
    // Clear of the surface, or its flash could not light a wall that it is on.
    timeline.explode(place.minus(view.direction().times(0.8 * size)), size);
  }

  public LightHand hand() {
    return hand;
  }

  /** The map that an object reflects on the side being edited, laid flat. */
  public Optional<Bitmap> unfoldedReflection(SceneObject object, FrameSize size) {
    return compositor.unfoldedReflection(Math.max(0, session.side()), object, size);
  }

  /** Those of the side being edited, one for each light. */
  public List<ShadowMap> shadowMaps() {
    return compositor.shadowMaps(Math.max(0, session.side()));
  }

  public LightEye lightEye() {
    return lightEye;
  }

  /** Has the next frame drawn even if nothing in it has changed. */
  void redraw() {
    compositor.forget();
  }

  /** Has the next frame drawn with new materials. */
  void reloadShaders() {
    shadersChanged = true;
  }

  /** What was drawn last. */
  public Frame frame() {
    return frame;
  }

  /** On the side being edited. */
  public Appearance appearance(SceneObject object) {
    return picker
        .appearance(object, session.edited())
        .orElseGet(() -> level().appearance(object, session.edited()));
  }

  /** The name of the object's material on the side being edited. */
  public String materialOf(SceneObject object) {
    return appearance(object).material().name();
  }

  /** What is under the crosshair. */
  public Optional<Picker.Hit> aimed() {
    return aimed;
  }

  /** Whether the picture still shows earlier looks because a texture is on its way. */
  public boolean isLoading() {
    return loader.isLoading();
  }

  /** The share of its samples that the picture has, 0 to 1. */
  public double completion() {
    return compositor.completion();
  }

  /** What is at a point of the frame, in its pixels. */
  public Optional<Picker.Hit> pick(Vec2 pixel) {
    return picker.pick(frame, pixel, timeline.time());
  }

  /** Moves the magnifier to a point of the frame. */
  void magnifyAt(Vec2 pixel) {
    frame
        .spotAt(pixel)
        .ifPresent(
            spot ->
                session.display(Display.SPOT, new Vec2(spot.share().x(), 1 - spot.share().y())));
  }

  /** The point of the frame that the walker aims at: the middle of the pane being edited. */
  public Vec2 crosshair() {
    return frame.middleOf(session.side());
  }

  /** Moves the level's time on, unless a pane is gathering samples of one instant. */
  void advance(double seconds) {
    elapsed += seconds;
    playback.advance(isLoading() || timeline.isPaused() ? 0 : seconds);
    if (!loader.gathersSamples()) {
      timeline.advance(seconds);
    }
  }

  /** Explains a pixel of what was drawn last, and leaves the picture as it was. */
  Optional<Inspection> inspect(int x, int y) {
    Optional<Inspection> inspection = compositor.inspect(frame, x, y);
    compositor.draw(frame, Effort.PROGRESSIVE);
    return inspection;
  }

  /**
   * Draws the session's looks from the walker's eye. An edit whose texture cannot load is undone.
   * Without a render scale, every pixel is drawn.
   */
  RenderTarget draw(
      FrameSize size, Optional<RenderScale> scale, boolean lightAimedTriangle, Warnings warnings) {
    fullSize = size;
    Optional<Frame> scripted = playback.frame();
    List<LabelledLook> looks = scripted.map(Frame::looks).orElseGet(session::shown);
    Look display =
        scripted
            .map(Frame::display)
            .orElseGet(
                () ->
                    session.hasWipe()
                        ? Display.at(session.display(), elapsed, 2)
                        : session.display());
    boolean ready = isReady(looks, display, warnings);

    // A magnifier of stretched pixels would mislead.
    Optional<RenderScale> allowed =
        display.get(Display.MAGNIFY).isEmpty() ? scale : Optional.empty();
    boolean hurried = allowed.isPresent() && allowed.get().isHurried();
    View view = walker.view();
    // The first picture does not wait for the trees that picking needs.
    aimed =
        hurried
            ? Optional.empty()
            : picker.pick(view.position(), view.direction(), session.edited(), timeline.time());
    Moment moment =
        new Moment(
            lightEye.view(
                view,
                () -> level().lightingIn(session.edited()).at(timeline.time(), hand.places(view))),
            timeline.time(),
            aimed
                .filter(unused -> lightAimedTriangle)
                .map(hit -> new Highlight(hit.object(), hit.placement(), hit.triangle())),
            hand.places(view),
            timeline.blasts());
    Moment shown = scripted.map(Frame::moment).orElse(moment);
    Effort effort = hurried ? Effort.DRAFT : Effort.PROGRESSIVE;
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
          return compositor.drawStretched(frame, size, effort);
        };
    return allowed
        .map(lowering -> lowering.draw(size, compositor.wouldMove(shown), drawing))
        .orElseGet(() -> drawing.apply(size));
  }

  private boolean isReady(List<LabelledLook> looks, Look display, Warnings warnings) {
    try {
      return loader.isReady(looks, display);
    } catch (UserError | MachineError | OutOfMemoryError unreadable) {
      warnings.warn(Failures.message(unreadable));
      if (playback.isPlaying()) {
        playback.stop();
      } else {
        session.withdraw();
        session.display(Display.READOUT, Readout.NONE);
      }
      return false;
    }
  }

  /** The old one stays, with its picture, unless the new one can draw. */
  private void renewCompositor() {
    Compositor spare = new Compositor(scene, Compositor.Output.SRGB_BYTES);
    try {
      spare.draw(frame, Effort.PROGRESSIVE);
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
    compositor.close();
    scene.close();
  }
}
