package org.texelarium.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.surface.Legend;
import org.texelarium.report.Memo;
import org.texelarium.settings.Display;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Readout;

/**
 * Decides what is written over a frame: dividers, labels with their figures, legends and the
 * caption.
 */
final class Annotator {
  /**
   * All that decides what is written under the insets; {@code figures} has each pane's, or none.
   */
  private record Wording(Frame frame, List<Cell> cells, List<String> figures) {}

  private final Panes panes;
  private final Judge judge;
  private final Lettering lettering;
  private final Mark.Pen pen;
  private final Memo<Wording, List<Mark>> underInsets = new Memo<>(this::layOutUnderInsets);
  private final Memo<Frame, List<Mark>> overInsets = new Memo<>(this::layOutOverInsets);
  private final Memo<Look, Optional<Legend>> legends;

  Annotator(SharedScene shared, Panes panes, Judge judge, boolean linear) {
    this.panes = panes;
    this.judge = judge;
    this.lettering = new Lettering(shared.gpu(), linear);
    this.pen = new Mark.Pen(shared.gpu());
    this.legends = new Memo<>(look -> Legend.of(shared.level().paneLook(look)));
  }

  /** Whether anything is written over the frame. */
  boolean hasWork(Frame frame) {
    return frame.labelled()
        && (frame.looks().size() > 1
            || !frame.caption().isBlank()
            || frame.showsError()
            || frame.reads(Readout.TIME)
            || legends.of(frame.looks().get(0).look()).isPresent());
  }

  void paintUnderInsets(RenderTarget canvas, Frame frame, List<Cell> cells) {
    List<String> figures =
        frame.showsError() || frame.reads(Readout.TIME)
            ? IntStream.range(0, cells.size()).mapToObj(pane -> figures(frame, pane)).toList()
            : List.of();
    pen.draw(canvas, underInsets.of(new Wording(frame.timeless(), cells, figures)));
  }

  /** The insets' outlines, and the caption. */
  void paintOverInsets(RenderTarget canvas, Frame frame) {
    pen.draw(canvas, overInsets.of(frame.timeless()));
  }

  private List<Mark> layOutUnderInsets(Wording wording) {
    Frame frame = wording.frame();
    List<Cell> cells = wording.cells();
    float size = textSize(frame);
    Region whole = Region.of(frame.size());
    if (frame.layout() == Layout.DIFFERENCE) {
      lettering.within(whole);
      lettering.label(
          new Lettering.Label(
              "Δ×" + Numbers.format(Math.rint(frame.display().get(Display.GAIN))),
              pair(frame, false),
              pair(frame, true),
              ""),
          whole,
          size,
          false);
    }
    for (int pane = 0; pane < cells.size(); pane++) {
      if (cells.get(pane).shows()) {
        lettering.within(cells.get(pane).visible());
        layOutPane(frame, cells, pane, size);
      }
    }
    if (frame.layout() == Layout.FLIP) {
      lettering.within(whole);
      lettering.heatScale(
          "FLIP against " + panes.truth().orElseThrow().name(),
          cells.get(0).picture().equals(whole) ? whole : lowerLeft(cells),
          0.75f * size);
    }
    return lettering.take();
  }

  private List<Mark> layOutOverInsets(Frame frame) {
    lettering.within(Region.of(frame.size()));
    Magnifier.of(frame).ifPresent(magnifier -> layOutInsets(frame, magnifier));
    if (!frame.caption().isBlank()) {
      lettering.caption(frame.caption(), Region.of(frame.size()), Math.max(11, height(frame) / 28));
    }
    return lettering.take();
  }

  private void layOutInsets(Frame frame, Magnifier magnifier) {
    float size = textSize(frame);
    for (int pane = 0; pane < magnifier.insets().size(); pane++) {
      Region inset = magnifier.insets().get(pane);
      lettering.outline(inset, lineWidth(size));
      lettering.tab(
          (frame.looks().size() > 1 ? Labels.letter(pane) + "  " : "") + magnifier.zoom() + "×",
          inset,
          Math.max(9, 0.75f * size));
    }
  }

  private void layOutPane(Frame frame, List<Cell> cells, int pane, float size) {
    Cell cell = cells.get(pane);
    Region area = cell.visible();
    int line = lineWidth(size);
    Magnifier.of(frame)
        .ifPresent(
            magnifier ->
                lettering.outline(
                    magnifier.source().moved(cell.picture().x(), cell.picture().y()), line));
    if (frame.layout() == Layout.DIFFERENCE) {
      return;
    }
    if (frame.layout() != Layout.FLIP) {
      legends
          .of(panes.get(pane).look())
          .ifPresent(legend -> lettering.legend(legend, area, 0.75f * size));
    }
    String figures = figures(frame, pane);
    if (cells.size() == 1 && figures.isEmpty()) {
      return;
    }
    // The left one of a wiped pair hugs the divider, so both can be read at a glance.
    lettering.label(
        new Lettering.Label(
            Labels.letter(pane), panes.label(pane, false), panes.label(pane, true), figures),
        area,
        size,
        cells.size() == 2 && pane == 0 && area.width() < cell.picture().width());
    if (area.x() > 0) {
      lettering.rule(new Region(area.x(), area.y(), line, area.height()));
    }
    if (area.top() < frame.size().height()) {
      lettering.rule(new Region(area.x(), area.top() - line, area.width(), line));
    }
  }

  private String pair(Frame frame, boolean brief) {
    return IntStream.range(0, 2)
        .mapToObj(
            pane ->
                (Labels.letter(pane)
                        + "  "
                        + Labels.oneLine(panes.label(pane, brief))
                        + "   "
                        + figures(frame, pane))
                    .stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private String figures(Frame frame, int number) {
    Pane pane = panes.get(number);
    List<String> figures = new ArrayList<>();
    if (frame.showsError()) {
      // Against a reference that still lacks samples, the figure is only an estimate.
      String sign = panes.reference().completion() < 1 ? "FLIP ≈ " : "FLIP ";
      figures.add(
          pane.equals(panes.reference())
              ? "the reference"
              : judge
                  .mean(pane)
                  .map(mean -> sign + String.format(Locale.ROOT, "%.3f", mean))
                  .orElse("FLIP …"));
    }
    if (frame.reads(Readout.TIME)) {
      pane.milliseconds()
          .ifPresent(
              time ->
                  figures.add(
                      String.format(
                          Locale.ROOT,
                          time < 10 ? "%.2f ms" : time < 100 ? "%.1f ms" : "%.0f ms",
                          time)));
    }
    return String.join("  ·  ", figures);
  }

  /** The part of the bottom left tile that no inset stands in. */
  private static Region lowerLeft(List<Cell> cells) {
    Region tile =
        cells.stream()
            .map(Cell::picture)
            .filter(picture -> picture.x() == 0)
            .min(Comparator.comparingInt(Region::y))
            .orElseThrow();
    return new Region(0, tile.y(), 2 * tile.width() / 3, tile.height());
  }

  private static float textSize(Frame frame) {
    return Math.max(
        10,
        height(frame) / (frame.looks().size() > 2 && frame.layout() != Layout.TOGGLE ? 46 : 38));
  }

  /** That of the largest 16:9 picture that fits. */
  private static float height(Frame frame) {
    return Math.min(frame.size().height(), frame.size().width() * 9f / 16);
  }

  private static int lineWidth(float textSize) {
    return Math.max(1, Math.round(textSize / 10));
  }
}
