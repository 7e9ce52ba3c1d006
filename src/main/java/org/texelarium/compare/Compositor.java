package org.texelarium.compare;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.texture.Image;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texelarium.geometry.Vec2;
import org.texelarium.image.Bitmap;
import org.texelarium.mapping.Texels;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.impostor.Census;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Layout;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Tonemap;

/** Draws a {@link Frame}: each look in its pane, tone-mapped, laid out and labelled. */
public final class Compositor implements AutoCloseable {
  /** What the finished frame holds. */
  public enum Output {
    SRGB_BYTES,
    LINEAR_FLOATS
  }

  private final SharedScene shared;
  private final Gpu gpu;
  private final Output output;
  private final LabelPainter labelPainter;
  private List<Pane> panes = List.of();
  private List<String> labels = List.of();
  private @Nullable RenderTarget target;
  private @Nullable Frame drawn;
  private boolean forgotten;

  public Compositor(SharedScene shared, Output output) {
    this.shared = shared;
    this.gpu = shared.gpu();
    this.output = output;
    this.labelPainter = new LabelPainter(gpu, output == Output.LINEAR_FLOATS);
  }

  /** The finished frame; it is the compositor's, and good until the next call. */
  public RenderTarget draw(Frame frame, Effort effort) {
    RenderTarget canvas =
        RenderTarget.sized(
            target,
            frame.size(),
            () ->
                RenderTarget.flat(
                    gpu,
                    frame.size(),
                    output == Output.SRGB_BYTES ? Image.Format.RGBA8 : Image.Format.RGBA32F));
    target = canvas;
    if (drawn != null
        && !forgotten
        && completion() == 1
        && panes.stream().noneMatch(Pane::isStale)
        && drawn.equals(
            panes.stream().anyMatch(Pane::showsMotion) ? frame : frame.at(drawn.moment().time()))) {
      return canvas;
    }
    if (drawn == null || !drawn.looks().equals(frame.looks())) {
      dress(frame.looks());
    }
    drawn = frame;
    forgotten = false;
    List<Cell> cells = frame.cells();
    if (frame.layout() == Layout.GRID || frame.layout() == Layout.SIDE) {
      gpu.aimFlat(canvas, Region.of(frame.size()));
      gpu.clear();
    }
    for (int pane = 0; pane < (frame.layout() == Layout.DIFFERENCE ? 1 : cells.size()); pane++) {
      if (!cells.get(pane).visible().isEmpty()) {
        place(pane, cells.get(pane), frame, effort, canvas);
      }
    }
    shared
        .bakes()
        .keepOnly(
            panes.stream().flatMap(pane -> pane.lightmap().request().stream()).toList(),
            panes.stream().flatMap(pane -> pane.lightmap().shown().stream()).toList());
    if (frame.labelled()) {
      labelPainter.paint(
          canvas,
          frame,
          labels,
          panes.stream().map(pane -> shared.level().paneLook(pane.look())).toList());
    }
    return canvas;
  }

  /**
   * The map that an object reflects in a pane of the frame drawn last, laid flat at a size of 4 by
   * 3.
   */
  public Optional<Bitmap> unfoldedReflection(int pane, SceneObject object, FrameSize size) {
    return pane < panes.size()
        ? panes.get(pane).unfoldedReflection(object, size)
        : Optional.empty();
  }

  /** Makes the next frame go to its panes, even if it is the same as the last. */
  public void forget() {
    forgotten = true;
  }

  /** The shadow maps of a pane of the frame drawn last, one for each light. */
  public List<ShadowMap> shadowMaps(int pane) {
    return pane < panes.size() ? panes.get(pane).shadowMaps() : List.of();
  }

  /** What the plants and people in a pane of the frame drawn last took. */
  public Census census(int pane) {
    return pane < panes.size() ? panes.get(pane).census() : Census.NONE;
  }

  /** Explains one pixel of an eight-bit frame; empty where no pane shows. */
  public Optional<Inspection> inspect(Frame frame, int x, int y) {
    OptionalInt pane = frame.paneAt(new Vec2(x, y));
    if (pane.isEmpty()) {
      return Optional.empty();
    }
    Bitmap surroundings =
        Inspection.surroundings(draw(frame.unlabelled(), Effort.PROGRESSIVE).readBitmap(gpu), x, y);
    Region picture = frame.cells().get(pane.getAsInt()).picture();
    Optional<PixelWorking> working =
        panes
            .get(pane.getAsInt())
            .probe(frame.moment(), picture.size(), x - picture.x(), y - picture.y());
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

  /** The share of its samples that the least finished visible pane has, 0 to 1. */
  public double completion() {
    List<Cell> cells = drawn == null ? List.of() : drawn.cells();
    return IntStream.range(0, cells.size())
        .filter(pane -> !cells.get(pane).visible().isEmpty())
        .mapToDouble(pane -> panes.get(pane).completion())
        .min()
        .orElse(1);
  }

  /** Keeps each pane whose look has not changed, with its picture. */
  private void dress(List<LabelledLook> looks) {
    List<Pane> before = panes;
    panes =
        IntStream.range(0, looks.size())
            .mapToObj(
                i ->
                    i < before.size() && before.get(i).look().equals(looks.get(i).look())
                        ? before.get(i)
                        : new Pane(
                            shared,
                            looks.get(i).look(),
                            output == Output.LINEAR_FLOATS
                                ? Image.Format.RGBA32F
                                : Image.Format.RGBA16F))
            .toList();
    before.stream().filter(pane -> !panes.contains(pane)).forEach(Pane::close);
    labels = Labels.of(shared.level(), looks);
  }

  private void place(int pane, Cell cell, Frame frame, Effort effort, RenderTarget canvas) {
    Material composite = gpu.material("Composite");
    feed(composite, "", panes.get(pane), cell, frame.moment(), effort);
    if (frame.layout() == Layout.DIFFERENCE) {
      feed(composite, "Other", panes.get(1), cell, frame.moment(), effort);
    }
    composite.setVector2("Origin", new Vector2f(cell.picture().x(), cell.picture().y()));
    if (output == Output.SRGB_BYTES) {
      composite.setBoolean("EncodeSrgb", true);
    }
    gpu.aimFlat(canvas, cell.visible());
    gpu.fill(composite);
  }

  private void feed(
      Material composite, String input, Pane pane, Cell cell, Moment moment, Effort effort) {
    Look look = shared.level().paneLook(pane.look());
    composite.setTexture(
        input + "Pane",
        pane.draw(moment, cell.picture().size(), cell.visible().within(cell.picture()), effort));
    composite.setFloat(input + "Gain", (float) Math.pow(2, look.effective(Settings.EXPOSURE)));
    Jme.choose(composite, input + "Tonemap", look.effective(Settings.TONEMAP), Tonemap.NONE);
  }

  @Override
  public void close() {
    panes.forEach(Pane::close);
    RenderTarget.release(target);
  }
}
