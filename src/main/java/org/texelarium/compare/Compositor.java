package org.texelarium.compare;

import java.util.Map;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texelarium.geometry.Vec2;
import org.texelarium.image.Bitmap;
import org.texelarium.mapping.Texels;
import org.texelarium.render.Gpu;
import org.texelarium.render.Overlays;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.impostor.Census;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.report.Memo;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Display;
import org.texelarium.settings.Layout;

/** Draws a {@link Frame}: each look in its pane, tone-mapped, laid out and labelled. */
public final class Compositor implements AutoCloseable {
  /** What the finished frame holds. */
  public enum Output {
    SRGB_BYTES,
    LINEAR_FLOATS
  }

  private final SharedScene shared;
  private final Gpu gpu;
  private final Image.Format format;
  private final Panes panes;
  private final Developer developer;
  private final Judge judge = new Judge();
  private final Annotator annotator;
  private final Memo<Frame, Arrangement> arrangements = new Memo<>(Arrangement::of);
  private @Nullable RenderTarget target;
  private final Geometry picture;
  private @Nullable RenderTarget stretched;
  private @Nullable Frame drawn;

  public Compositor(SharedScene shared, Output output) {
    boolean linear = output == Output.LINEAR_FLOATS;
    this.shared = shared;
    this.gpu = shared.gpu();
    this.format = linear ? Image.Format.RGBA32F : Image.Format.RGBA8;
    this.panes = new Panes(shared, linear ? Image.Format.RGBA32F : Image.Format.RGBA16F);
    this.developer = new Developer(gpu);
    this.picture = new Overlays(gpu).screen();
    this.annotator = new Annotator(shared, panes, judge, linear);
  }

  /**
   * Like {@link #draw}, and then stretched to a larger size, at which its labels are written so
   * that they stay sharp.
   */
  public RenderTarget drawStretched(Frame frame, FrameSize size, Effort effort) {
    if (size.equals(frame.size()) || !annotator.hasWork(frame)) {
      return draw(frame, effort);
    }
    Frame large = frame.with(size);
    picture.getMaterial().setTexture("Picture", draw(frame.bare(), effort).texture());
    stretched = RenderTarget.sized(stretched, size, () -> RenderTarget.flat(gpu, size, format));
    gpu.aimFlat(stretched, Region.of(size));
    gpu.draw(Overlays.cover(picture, Region.of(size)));
    annotator.paintUnderInsets(stretched, large, shownCells(large, large.cells()));
    annotator.paintOverInsets(stretched, large);
    return stretched;
  }

  /** The finished frame; it is the compositor's, and good until the next call. */
  public RenderTarget draw(Frame frame, Effort effort) {
    RenderTarget canvas =
        RenderTarget.sized(
            target, frame.size(), () -> RenderTarget.flat(gpu, frame.size(), format));
    target = canvas;
    if (drawn != null
        && isSettled()
        && panes.redrawFor(frame.moment()) == Redraw.NOTHING
        && drawn.equals(frame.with(drawn.moment()))) {
      return canvas;
    }
    drawn = null;
    Arrangement arranged = arrangements.of(frame.timeless());
    panes.draw(frame, arranged, effort);
    List<Cell> cells = shownCells(frame, arranged.cells());
    FrameSize size = cells.get(0).picture().size();
    if (frame.showsError()) {
      judge.update(
          panes.reference(),
          IntStream.range(0, cells.size())
              .filter(pane -> cells.get(pane).shows())
              .mapToObj(panes::get)
              .filter(pane -> !pane.equals(panes.reference()))
              .toList(),
          pane -> developer.print(pane.negative(), size),
          frame.layout() == Layout.FLIP,
          effort);
    } else {
      judge.close();
    }
    place(frame, cells, canvas);
    if (frame.labelled()) {
      annotator.paintUnderInsets(canvas, frame, cells);
    }
    if (arranged.magnifier().isPresent()) {
      Magnifier magnifier = arranged.magnifier().get();
      for (int pane = 0; pane < cells.size(); pane++) {
        developer.placeMagnified(
            canvas, magnifier.insets().get(pane), panes.get(pane).negative(), magnifier.source(), magnifier.zoom());
      }
    }
    if (frame.labelled()) {
      annotator.paintOverInsets(canvas, frame);
    }
    gpu.checkErrors();
    drawn = frame;
    return canvas;
  }

  /**
   * The map that an object reflects in a pane of the frame drawn last, laid flat at a size of 4 by
   * 3.
   */
  public Optional<Bitmap> unfoldedReflection(int pane, SceneObject object, FrameSize size) {
    return panes.find(pane).flatMap(found -> found.unfoldedReflection(object, size));
  }

  /**
   * Whether the panes of the frame drawn last would have to draw their whole scene again for
   * another moment.
   */
  public boolean wouldMove(Moment moment) {
    return drawn != null && panes.redrawFor(moment) == Redraw.EVERYTHING;
  }

  /** Makes the next frame go to its panes, even if it is the same as the last. */
  public void forget() {
    drawn = null;
  }

  /** The shadow maps of a pane of the frame drawn last, one for each light. */
  public List<ShadowMap> shadowMaps(int pane) {
    return panes.find(pane).map(found -> found.renderer().shadowMaps()).orElse(List.of());
  }

  /** What the plants and people in a pane of the frame drawn last took. */
  public Census census(int pane) {
    return panes.find(pane).map(found -> found.renderer().census()).orElse(Census.NONE);
  }

  /** What a pane's picture took, the last time that it showed in a frame that reads out times. */
  public double milliseconds(int pane) {
    return panes.get(pane).milliseconds().orElseThrow();
  }

  /** The milliseconds of each pass of one of the panes drawn last, in another state. */
  public Map<String, Double> timePasses(int pane, Moment moment) {
    return panes.get(pane).timePasses(moment, Objects.requireNonNull(drawn).cells().get(pane).picture().size());
  }

  /** Of the textures that a pane of the frame drawn last reads. */
  public long textureBytes(int pane) {
    Frame frame = Objects.requireNonNull(drawn);
    return panes.get(pane).textureBytes(frame.moment(), frame.cells().get(pane).picture().size());
  }

  /** Explains one pixel of an eight-bit frame; empty where no pane shows. */
  public Optional<Inspection> inspect(Frame frame, int x, int y) {
    OptionalInt pane = frame.paneAt(new Vec2(x, y));
    if (pane.isEmpty()) {
      return Optional.empty();
    }
    Bitmap surroundings =
        Inspection.surroundings(draw(frame.bare(), Effort.PROGRESSIVE).readBitmap(gpu), x, y);
    Region area = frame.cells().get(pane.getAsInt()).picture();
    Optional<PixelWorking> working =
        panes.get(pane.getAsInt()).probe(frame.moment(), area.size(), x - area.x(), y - area.y());
    Optional<Texels> texels =
        working
            .filter(each -> each.share() > 0)
            .map(PixelWorking::appearance)
            .flatMap(
                appearance ->
                    shared
                        .textures()
                        .flat(appearance)
                        .map(flat -> new Texels(flat.pyramid(), appearance.look())));
    return Optional.of(new Inspection(pane.getAsInt(), surroundings, working, texels));
  }

  /** The share of its samples that the least finished pane in use has, 0 to 1. */
  public double completion() {
    return panes.completion();
  }

  /** Whether drawing the same frame again would change nothing. */
  public boolean isSettled() {
    return panes.areSettled() && !judge.isBusy();
  }

  @Override
  public void close() {
    panes.close();
    developer.close();
    judge.close();
    RenderTarget.release(target);
    RenderTarget.release(stretched);
  }

  /** One heat map has the frame to itself, with no strip for its reference. */
  private List<Cell> shownCells(Frame frame, List<Cell> arranged) {
    OptionalInt reference = panes.truth().map(Truth::pane).orElse(OptionalInt.empty());
    return frame.layout() == Layout.FLIP && frame.looks().size() == 2 && reference.isPresent()
        ? Cell.arrange(Layout.TOGGLE, 2, 0, 1 - reference.getAsInt(), frame.size())
        : arranged;
  }

  private void place(Frame frame, List<Cell> cells, RenderTarget canvas) {
    if (frame.layout() == Layout.DIFFERENCE) {
      developer.placeDifference(
          canvas,
cells.get(0).picture(), cells.get(0).visible(),
          panes.get(0).negative(),
          panes.get(1).negative(),
          frame.display().get(Display.GAIN));
      return;
    }
    if (!cells.get(0).picture().size().equals(frame.size())) {
      gpu.aimFlat(canvas, Region.of(frame.size()));
      gpu.clear();
    }
    for (int i = 0; i < cells.size(); i++) {
      Pane pane = panes.get(i);
      if (cells.get(i).shows()) {
        Optional<Developer.Negative> heatMap =
            frame.layout() == Layout.FLIP
                ? judge.heatMap(pane, cells.get(i).picture().size())
                : Optional.empty();
        developer.place(
            canvas, cells.get(i).picture(), cells.get(i).visible(), heatMap.isPresent() ? heatMap.get() : pane.negative());
      }
    }
  }
}
