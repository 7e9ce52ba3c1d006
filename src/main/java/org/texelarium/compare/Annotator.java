package org.texelarium.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.PixelRect;
import org.texelarium.render.SceneResources;
import org.texelarium.render.surface.Legend;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Numbers;
import org.texelarium.settings.Readout;
import org.texelarium.util.Memo;

/**
 * Decides what is written over a frame: dividers, labels with their figures, legends and the
 * caption.
 */
final class Annotator {
  /**
   * Everything that determines the labels under the insets; {@code figures} has one entry for each
   * pane, or none.
   */
  private record LabelKey(Frame frame, List<PaneCell> cells, List<String> figures) {}

  private final Panes panes;
  private final FlipErrorTracker errors;
  private final LabelLayout labelLayout;
  private final OverlayShape.Painter pen;
  private final Memo<LabelKey, List<OverlayShape>> underInsets =
      new Memo<>(this::layOutUnderInsets);
  private final Memo<Frame, List<OverlayShape>> overInsets = new Memo<>(this::layOutOverInsets);
  private final Memo<Look, Optional<Legend>> legends;

  Annotator(SceneResources resources, Panes panes, FlipErrorTracker errors, boolean linear) {
    this.panes = panes;
    this.errors = errors;
    this.labelLayout = new LabelLayout(resources.gpu(), linear);
    this.pen = new OverlayShape.Painter(resources.gpu());
    this.legends = new Memo<>(look -> Legend.of(resources.level().paneLook(look)));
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

  void paintUnderInsets(RenderTarget canvas, Frame frame, List<PaneCell> cells) {
    List<String> figures =
        frame.showsError() || frame.reads(Readout.TIME)
            ? IntStream.range(0, cells.size()).mapToObj(pane -> figures(frame, pane)).toList()
            : List.of();
    pen.draw(canvas, underInsets.of(new LabelKey(frame.withoutState(), cells, figures)));
  }

  /** The insets' outlines, and the caption. */
  void paintOverInsets(RenderTarget canvas, Frame frame) {
    pen.draw(canvas, overInsets.of(frame.withoutState()));
  }

  private List<OverlayShape> layOutUnderInsets(LabelKey wording) {
    Frame frame = wording.frame();
    List<PaneCell> cells = wording.cells();
    float size = textSize(frame);
    PixelRect whole = PixelRect.of(frame.size());
    if (frame.layout() == Layout.DIFFERENCE) {
      labelLayout.within(whole);
      labelLayout.label(
          new LabelLayout.Label(
              "Δ×" + Numbers.format(Math.rint(frame.display().get(DisplaySettings.GAIN))),
              pair(frame, false),
              pair(frame, true),
              ""),
          whole,
          size,
          false);
    }
    for (int pane = 0; pane < cells.size(); pane++) {
      if (cells.get(pane).shows()) {
        labelLayout.within(cells.get(pane).visible());
        layOutPane(frame, cells, pane, size);
      }
    }
    if (frame.layout() == Layout.FLIP) {
      labelLayout.within(whole);
      labelLayout.heatScale(
          "FLIP against " + panes.referenceLook().orElseThrow().name(),
          cells.get(0).picture().equals(whole) ? whole : lowerLeft(cells),
          0.75f * size);
    }
    return labelLayout.take();
  }

  private List<OverlayShape> layOutOverInsets(Frame frame) {
    labelLayout.within(PixelRect.of(frame.size()));
    Magnifier.of(frame).ifPresent(magnifier -> layOutInsets(frame, magnifier));
    if (!frame.caption().isBlank()) {
      labelLayout.caption(
          frame.caption(), PixelRect.of(frame.size()), Math.max(11, height(frame) / 28));
    }
    return labelLayout.take();
  }

  private void layOutInsets(Frame frame, Magnifier magnifier) {
    float size = textSize(frame);
    for (int pane = 0; pane < magnifier.insets().size(); pane++) {
      PixelRect inset = magnifier.insets().get(pane);
      labelLayout.outline(inset, lineWidth(size));
      labelLayout.tab(
          (frame.looks().size() > 1 ? PaneLabels.letter(pane) + "  " : "") + magnifier.zoom() + "×",
          inset,
          Math.max(9, 0.75f * size));
    }
  }

  private void layOutPane(Frame frame, List<PaneCell> cells, int pane, float size) {
    PaneCell cell = cells.get(pane);
    PixelRect area = cell.visible();
    int line = lineWidth(size);
    Magnifier.of(frame)
        .ifPresent(
            magnifier ->
                labelLayout.outline(
                    magnifier.source().moved(cell.picture().x(), cell.picture().y()), line));
    if (frame.layout() == Layout.DIFFERENCE) {
      return;
    }
    if (frame.layout() != Layout.FLIP) {
      legends
          .of(panes.get(pane).look())
          .ifPresent(legend -> labelLayout.legend(legend, area, 0.75f * size));
    }
    String figures = figures(frame, pane);
    if (cells.size() == 1 && figures.isEmpty()) {
      return;
    }
    // In a wipe, the left label sits against the divider, so both can be read at a glance.
    labelLayout.label(
        new LabelLayout.Label(
            PaneLabels.letter(pane), panes.label(pane, false), panes.label(pane, true), figures),
        area,
        size,
        cells.size() == 2 && pane == 0 && area.width() < cell.picture().width());
    if (area.x() > 0) {
      labelLayout.rule(new PixelRect(area.x(), area.y(), line, area.height()));
    }
    if (area.top() < frame.size().height()) {
      labelLayout.rule(new PixelRect(area.x(), area.top() - line, area.width(), line));
    }
  }

  private String pair(Frame frame, boolean brief) {
    return IntStream.range(0, 2)
        .mapToObj(
            pane ->
                (PaneLabels.letter(pane)
                        + "  "
                        + PaneLabels.oneLine(panes.label(pane, brief))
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
              : errors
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

  /** The part of the bottom left tile that no inset covers. */
  private static PixelRect lowerLeft(List<PaneCell> cells) {
    PixelRect tile =
        cells.stream()
            .map(PaneCell::picture)
            .filter(picture -> picture.x() == 0)
            .min(Comparator.comparingInt(PixelRect::y))
            .orElseThrow();
    return new PixelRect(0, tile.y(), 2 * tile.width() / 3, tile.height());
  }

  private static float textSize(Frame frame) {
    return Math.max(
        10,
        height(frame) / (frame.looks().size() > 2 && frame.layout() != Layout.TOGGLE ? 46 : 38));
  }

  /** The height of the largest 16:9 picture that fits. */
  private static float height(Frame frame) {
    return Math.min(frame.size().height(), frame.size().width() * 9f / 16);
  }

  private static int lineWidth(float textSize) {
    return Math.max(1, Math.round(textSize / 10));
  }
}
