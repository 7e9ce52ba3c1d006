package org.texelarium.compare;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.texelarium.geometry.Vec2;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.LabelledLook;
import org.texelarium.scene.Layout;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;

/**
 * Everything that decides one output picture of a level.
 *
 * @param wipe where the divider between two wiped panes stands, 0 to 1 from the left
 * @param labelled whether legends are drawn, and labels and dividers when there are several panes
 */
public record Frame(
    List<LabelledLook> looks,
    Layout layout,
    double wipe,
    Moment moment,
    FrameSize size,
    boolean labelled) {
  public Frame {
    looks = List.copyOf(looks);
  }

  /** One look filling the picture, at time 0. */
  public static Frame single(Look look, View view, FrameSize size) {
    return new Frame(
        List.of(LabelledLook.of(look)), Layout.WIPE, 0.5, Moment.of(view, 0), size, false);
  }

  public View view() {
    return moment.view();
  }

  public List<Cell> cells() {
    return Cell.arrange(layout, looks.size(), wipe, size);
  }

  /** The first pane that shows at a point of the frame. */
  public OptionalInt paneAt(Vec2 point) {
    List<Cell> cells = cells();
    return IntStream.range(0, cells.size())
        .filter(pane -> cells.get(pane).visible().contains(point.x(), point.y()))
        .findFirst();
  }

  public Frame at(double time) {
    return new Frame(looks, layout, wipe, moment.at(time), size, labelled);
  }

  Frame unlabelled() {
    return new Frame(looks, layout, wipe, moment, size, false);
  }
}
