package org.texelarium.compare;

import com.jme3.texture.Image;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.FrameProfile;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.image.Bitmap;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.render.PixelTrace;
import org.texelarium.render.SceneResources;
import org.texelarium.render.foliage.DrawStats;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.Redraw;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.post.PlacardOverlay;
import org.texelarium.render.post.ToneMapPass;
import org.texelarium.render.post.Upscaler;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.util.Memo;

/** Draws a {@link Frame}: each look in its pane, tone-mapped, laid out and labelled. */
public final class Compositor implements AutoCloseable {
  /** What the finished frame holds. */
  public enum Output {
    SRGB_BYTES,
    LINEAR_FLOATS
  }

  private final SceneResources resources;
  private final Gpu gpu;
  private final Image.Format format;
  private final Panes panes;
  private final ToneMapPass toneMap;
  private final FlipErrorTracker errors = new FlipErrorTracker();
  private final Annotator annotator;
  private final Memo<Frame, PaneLayout> arrangements = new Memo<>(PaneLayout::of);
  private @Nullable RenderTarget target;
  private final Upscaler upscaler;
  private final PlacardOverlay placards;
  private @Nullable Frame drawn;

  public Compositor(SceneResources resources, Output output) {
    boolean linear = output == Output.LINEAR_FLOATS;
    this.resources = resources;
    this.gpu = resources.gpu();
    this.format = linear ? Image.Format.RGBA32F : Image.Format.RGBA8;
    this.panes = new Panes(resources, linear ? Image.Format.RGBA32F : Image.Format.RGBA16F);
    this.toneMap = new ToneMapPass(gpu);
    this.upscaler = new Upscaler(gpu);
    this.placards = new PlacardOverlay(gpu);
    this.annotator = new Annotator(resources, panes, errors, linear);
  }

  /**
   * Like {@link #draw}, for showing at a larger size. Labels and placards are drawn at that size,
   * so that they stay sharp. A picture with neither is left for the window to stretch.
   */
  public RenderTarget drawStretched(Frame frame, FrameSize size, RenderMode mode) {
    if (size.equals(frame.size())) {
      return draw(frame, mode);
    }
    boolean labelled = annotator.hasWork(frame);
    RenderTarget small = draw(labelled ? frame.withoutOverlays() : frame, mode);
    boolean plain = frame.layout() != Layout.DIFFERENCE && frame.layout() != Layout.FLIP;
    if (!labelled && (!plain || panes.get(frame.front()).placardsInView().isEmpty())) {
      RenderTarget filtered = upscaler.filtered(small);
      gpu.endPass("upscaling");
      return filtered;
    }
    RenderTarget stretched = upscaler.stretched(small, size);
    gpu.endPass("upscaling");
    Frame large = frame.with(size);
    List<PaneCell> cells = shownCells(large, large.cells());
    for (int i = 0; plain && i < cells.size(); i++) {
      Pane pane = panes.get(i);
      if (cells.get(i).shows()) {
        placards.draw(
            stretched,
            cells.get(i).picture(),
            cells.get(i).visible(),
            pane.hdrImage(),
            pane.renderer().camera(),
            pane.placardsInView());
      }
    }
    if (labelled) {
      annotator.paintUnderInsets(stretched, large, cells);
      annotator.paintOverInsets(stretched, large);
    }
    gpu.endPass("placards and labels");
    return stretched;
  }

  /** The finished frame. The compositor owns it, and it is valid until the next call. */
  public RenderTarget draw(Frame frame, RenderMode mode) {
    RenderTarget canvas =
        RenderTarget.resized(
            target, frame.size(), () -> RenderTarget.colour(gpu, frame.size(), format));
    target = canvas;
    if (drawn != null
        && isCurrentFor(frame.frameState())
        && drawn.equals(frame.with(drawn.frameState()))) {
      return canvas;
    }
    drawn = null;
    PaneLayout arranged = arrangements.of(frame.withoutState());
    panes.draw(frame, arranged, mode);
    List<PaneCell> cells = shownCells(frame, arranged.cells());
    FrameSize size = cells.get(0).picture().size();
    if (frame.showsError()) {
      errors.update(
          panes.reference(),
          IntStream.range(0, cells.size())
              .filter(pane -> cells.get(pane).shows())
              .mapToObj(panes::get)
              .filter(pane -> !pane.equals(panes.reference()))
              .toList(),
          pane -> toneMap.toBitmap(pane.hdrImage(), size),
          frame.layout() == Layout.FLIP,
          mode);
    } else {
      errors.close();
    }
    place(frame, cells, canvas);
    if (frame.labelled()) {
      annotator.paintUnderInsets(canvas, frame, cells);
    }
    if (arranged.magnifier().isPresent()) {
      Magnifier magnifier = arranged.magnifier().get();
      for (int pane = 0; pane < cells.size(); pane++) {
        toneMap.placeMagnified(
            canvas,
            magnifier.insets().get(pane),
            panes.get(pane).hdrImage(),
            magnifier.source(),
            magnifier.zoom());
      }
    }
    if (frame.labelled()) {
      annotator.paintOverInsets(canvas, frame);
    }
    gpu.endPass("tone mapping");
    gpu.checkErrors();
    drawn = frame;
    return canvas;
  }

  /** An object's reflection map in a pane of the last frame, unfolded into a 4:3 image. */
  public Optional<Bitmap> unfoldedReflection(int pane, SceneObject object, FrameSize size) {
    return panes.find(pane).flatMap(found -> found.unfoldedReflection(object, size));
  }

  /** Whether the last frame's panes would have to redraw their whole scene for another state. */
  public boolean wouldMove(FrameState frameState) {
    return drawn != null && panes.redrawFor(frameState) == Redraw.EVERYTHING;
  }

  /** Whether the last frame is finished, and would look the same in another state. */
  public boolean isCurrentFor(FrameState frameState) {
    return drawn != null && isSettled() && panes.redrawFor(frameState) == Redraw.NOTHING;
  }

  /** Makes the next frame reach the panes, even if it equals the last. */
  public void forget() {
    drawn = null;
  }

  /** The shadow maps of a pane of the frame drawn last, one for each light. */
  public List<ShadowMap> shadowMaps(int pane) {
    return panes.find(pane).map(found -> found.renderer().shadowMaps()).orElse(List.of());
  }

  /** Draw counts for the plants and people in a pane of the last frame. */
  public DrawStats drawStats(int pane) {
    return panes.find(pane).map(found -> found.renderer().drawStats()).orElse(DrawStats.NONE);
  }

  /** A pane's drawing time, from the last frame that showed it with timings. */
  public double milliseconds(int pane) {
    return panes.get(pane).milliseconds().orElseThrow();
  }

  /** The cost of one of the panes drawn last, in another state. */
  public FrameProfile profile(int pane, FrameState frameState) {
    return panes
        .get(pane)
        .profile(frameState, Objects.requireNonNull(drawn).cells().get(pane).picture().size());
  }

  /** The memory of the textures that a pane of the last frame reads. */
  public long textureBytes(int pane) {
    Frame frame = Objects.requireNonNull(drawn);
    return panes
        .get(pane)
        .textureBytes(frame.frameState(), frame.cells().get(pane).picture().size());
  }

  /** Explains one pixel of an eight-bit frame; empty where no pane shows. */
  public Optional<PixelInspection> inspect(Frame frame, int x, int y) {
    OptionalInt pane = frame.paneAt(new Vec2(x, y));
    if (pane.isEmpty()) {
      return Optional.empty();
    }
    Bitmap surroundings =
        PixelInspection.surroundings(
            draw(frame.withoutOverlays(), RenderMode.PROGRESSIVE).readBitmap(gpu), x, y);
    PixelRect area = frame.cells().get(pane.getAsInt()).picture();
    Optional<PixelTrace> trace =
        panes
            .get(pane.getAsInt())
            .tracePixel(frame.frameState(), area.size(), x - area.x(), y - area.y());
    Optional<WrappedTexture> texels =
        trace
            .filter(each -> each.share() > 0)
            .map(PixelTrace::appearance)
            .flatMap(
                appearance ->
                    resources
                        .textures()
                        .texture2D(appearance)
                        .map(flat -> new WrappedTexture(flat.pyramid(), appearance.look())));
    return Optional.of(new PixelInspection(pane.getAsInt(), surroundings, trace, texels));
  }

  /** The fraction of its samples that the least finished pane in use has, 0 to 1. */
  public double completion() {
    return panes.completion();
  }

  /** Whether drawing the same frame again would change nothing. */
  public boolean isSettled() {
    return panes.areSettled() && !errors.isBusy();
  }

  @Override
  public void close() {
    panes.close();
    toneMap.close();
    errors.close();
    RenderTarget.release(target);
    upscaler.close();
  }

  /** A single heat map fills the frame, with no strip for its reference. */
  private List<PaneCell> shownCells(Frame frame, List<PaneCell> arranged) {
    OptionalInt reference =
        panes.referenceLook().map(ReferenceLook::pane).orElse(OptionalInt.empty());
    return frame.layout() == Layout.FLIP && frame.looks().size() == 2 && reference.isPresent()
        ? PaneCell.arrange(Layout.TOGGLE, 2, 0, 1 - reference.getAsInt(), frame.size())
        : arranged;
  }

  private void place(Frame frame, List<PaneCell> cells, RenderTarget canvas) {
    if (frame.layout() == Layout.DIFFERENCE) {
      toneMap.placeDifference(
          canvas,
          cells.get(0).picture(),
          cells.get(0).visible(),
          panes.get(0).hdrImage(),
          panes.get(1).hdrImage(),
          frame.display().get(DisplaySettings.GAIN));
      return;
    }
    if (!cells.get(0).picture().size().equals(frame.size())) {
      gpu.bindTarget2D(canvas, PixelRect.of(frame.size()));
      gpu.clear();
    }
    for (int i = 0; i < cells.size(); i++) {
      Pane pane = panes.get(i);
      if (cells.get(i).shows()) {
        Optional<ToneMapPass.HdrImage> heatMap =
            frame.layout() == Layout.FLIP
                ? errors.heatMap(pane, cells.get(i).picture().size())
                : Optional.empty();
        toneMap.place(
            canvas,
            cells.get(i).picture(),
            cells.get(i).visible(),
            heatMap.isPresent() ? heatMap.get() : pane.hdrImage());
      }
    }
  }
}
