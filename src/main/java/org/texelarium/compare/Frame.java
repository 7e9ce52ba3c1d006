package org.texelarium.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.FrameState;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.View;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;

/**
 * Everything that decides one output picture of a level.
 *
 * @param display holds {@link DisplaySettings}'s settings
 * @param labelled whether legends and the caption are drawn, and labels and dividers when there are
 *     several panes
 */
public record Frame(
    List<LabelledLook> looks,
    Look display,
    FrameState frameState,
    FrameSize size,
    boolean labelled,
    String caption) {
  private static final Double HALFWAY = 0.5;
  private static final FrameState NEUTRAL_STATE =
      FrameState.of(new View(Vec3.ZERO, Vec3.Z, View.DEFAULT_FOV), 0);

  public Frame {
    looks = List.copyOf(looks);
  }

  /** One look filling the picture, at time 0. */
  public static Frame single(Look look, View view, FrameSize size) {
    return new Frame(
        List.of(LabelledLook.of(look)), Look.EMPTY, FrameState.of(view, 0), size, false, "");
  }

  public View view() {
    return frameState.view();
  }

  public Layout layout() {
    return Comparison.layout(display, looks.size());
  }

  /** The pane that the toggle layout shows, counted from 0. */
  public int front() {
    return Math.min(looks.size(), display.get(DisplaySettings.FRONT).orElse(1)) - 1;
  }

  /** Whether it needs the reference. */
  public boolean showsError() {
    return Comparison.showsError(display, looks.size());
  }

  public boolean reads(Readout figure) {
    return display.get(DisplaySettings.READOUT).includes(figure);
  }

  public List<PaneCell> cells() {
    return PaneCell.arrange(
        layout(), looks.size(), display.get(DisplaySettings.WIPE).orElse(HALFWAY), front(), size);
  }

  /** The first pane that shows at a point of the frame. */
  public OptionalInt paneAt(Vec2 point) {
    List<PaneCell> cells = cells();
    return IntStream.range(0, cells.size())
        .filter(pane -> cells.get(pane).visible().contains(point.x(), point.y()))
        .findFirst();
  }

  /** A point of a pane's picture, from 0 to 1 each way, measured from the bottom left. */
  public record PanePoint(int pane, Vec2 share) {}

  /** The pane, and the point of its picture, that show at a point of the frame. */
  public Optional<PanePoint> panePointAt(Vec2 point) {
    OptionalInt pane = paneAt(point);
    if (pane.isEmpty()) {
      return Optional.empty();
    }
    PixelRect picture = cells().get(pane.getAsInt()).picture();
    return Optional.of(
        new PanePoint(
            pane.getAsInt(),
            new Vec2(
                (point.x() - picture.x()) / picture.width(),
                (point.y() - picture.y()) / picture.height())));
  }

  /**
   * The point of the frame in the middle of a pane's picture, or of the nearest pane that there is.
   */
  public Vec2 middleOf(int pane) {
    PixelRect picture = cells().get(Math.max(0, Math.min(pane, looks.size() - 1))).picture();
    return new Vec2(picture.x() + picture.width() / 2.0, picture.y() + picture.height() / 2.0);
  }

  public Frame at(double time) {
    return with(frameState.at(time));
  }

  public Frame with(FrameState other) {
    return new Frame(looks, display, other, size, labelled, caption);
  }

  Frame with(FrameSize other) {
    return new Frame(looks, display, frameState, other, labelled, caption);
  }

  /** Equal for frames that differ only in their {@link FrameState}. */
  Frame withoutState() {
    return with(NEUTRAL_STATE);
  }

  /** Its panes with nothing drawn over them. */
  Frame withoutOverlays() {
    return new Frame(looks, display.without(DisplaySettings.MAGNIFY), frameState, size, false, "");
  }
}
