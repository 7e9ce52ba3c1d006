package org.texelarium.compare;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.texelarium.geometry.Vec2;
import org.texelarium.scene.Comparison;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.View;
import org.texelarium.settings.Display;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;

/**
 * Everything that decides one output picture of a level.
 *
 * @param display holds {@link Display}'s settings
 * @param labelled whether legends and the caption are drawn, and labels and dividers when there are
 *     several panes
 */
public record Frame(
    List<LabelledLook> looks,
    Look display,
    Moment moment,
    FrameSize size,
    boolean labelled,
    String caption) {
  public Frame {
    looks = List.copyOf(looks);
  }

  /** One look filling the picture, at time 0. */
  public static Frame single(Look look, View view, FrameSize size) {
    return new Frame(
        List.of(LabelledLook.of(look)), Look.EMPTY, Moment.of(view, 0), size, false, "");
  }

  public View view() {
    return moment.view();
  }

  public Layout layout() {
    return Comparison.layout(display, looks.size());
  }

  /** The pane that the toggle layout shows, counted from 0. */
  public int front() {
    return Math.min(looks.size(), display.get(Display.FRONT).orElse(1)) - 1;
  }

  /** Whether it needs the reference. */
  public boolean showsError() {
    return Comparison.showsError(display, looks.size());
  }

  public boolean reads(Readout figure) {
    return display.get(Display.READOUT).includes(figure);
  }

  public List<Cell> cells() {
    return Cell.arrange(
        layout(), looks.size(), display.get(Display.WIPE).orElse(0.5), front(), size);
  }

  /** The first pane that shows at a point of the frame. */
  public OptionalInt paneAt(Vec2 point) {
    List<Cell> cells = cells();
    return IntStream.range(0, cells.size())
        .filter(pane -> cells.get(pane).visible().contains(point.x(), point.y()))
        .findFirst();
  }

  public Frame at(double time) {
    return with(moment.at(time));
  }

  public Frame with(Moment other) {
    return new Frame(looks, display, other, size, labelled, caption);
  }

  Frame with(FrameSize other) {
    return new Frame(looks, display, moment, other, labelled, caption);
  }

  /** Its panes with nothing drawn over them. */
  Frame bare() {
    return new Frame(looks, display.without(Display.MAGNIFY), moment, size, false, "");
  }
}
