package org.texelarium.compare;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.OverlayQuads;
import org.texelarium.image.Srgb;
import org.texelarium.math.PixelRect;
import org.texelarium.metrics.ErrorMap;
import org.texelarium.render.surface.Legend;
import org.texelarium.text.Typeface;

/** Lays out labels, legends and lines as {@link OverlayShape}s. Text is never parsed as markup. */
final class LabelLayout {
  /** {@code brief} stands in for {@code text} where that does not fit. */
  record Label(String mark, String text, String brief, String figures) {}

  private static final float SMALLEST_TEXT = 9;
  private static final ColorRGBA FIGURES = new ColorRGBA(0.62f, 0.86f, 1, 1);
  private static final ColorRGBA PLATE = new ColorRGBA(0.05f, 0.06f, 0.08f, 0.8f);
  private static final ColorRGBA LETTER = new ColorRGBA(1, 0.72f, 0.3f, 1);
  private static final int MOST_LINES = 6;

  private record Words(Texture2D mask, ColorRGBA colour) {}

  private final List<OverlayShape> marks = new ArrayList<>();
  private final OverlayQuads overlays;
  private final boolean linear;
  private PixelRect clip = new PixelRect(0, 0, 0, 0);

  LabelLayout(Gpu gpu, boolean linear) {
    this.overlays = new OverlayQuads(gpu);
    this.linear = linear;
  }

  /** Clips all later shapes to this area. */
  void within(PixelRect area) {
    clip = area;
  }

  /** All that has been laid out since the last call. */
  List<OverlayShape> take() {
    List<OverlayShape> taken = List.copyOf(marks);
    marks.clear();
    return taken;
  }

  /** A column of swatches at the pane's left edge, the first step at the bottom. */
  void legend(Legend legend, PixelRect area, float wanted) {
    int rows = legend.steps().size() + 1;
    float size = Math.min(wanted, 0.45f * area.height() / rows);
    int row = Typeface.lineHeight(size);
    if (size < 6) {
      return;
    }
    PixelRect plate =
        new PixelRect(
            area.x() + row / 2,
            // Low in a small pane, to keep clear of its label.
            area.y() + Math.max(row / 2, (area.height() - (rows + 1) * row) / 2 - 3 * row),
            9 * row / 2,
            (rows + 1) * row);
    plate(plate, size / 3);
    for (int step = 0; step < rows; step++) {
      boolean isTitle = step == legend.steps().size();
      PixelRect swatch =
          new PixelRect(plate.x() + row / 2, plate.y() + row / 2 + step * row, row, row);
      if (!isTitle) {
        fill(swatch, new ColorRGBA().fromIntARGB(0xff000000 | Legend.PALETTE.get(step).packed()));
      }
      Words words =
          words(
              isTitle ? legend.title() : legend.steps().get(step),
              Typeface.REGULAR,
              size,
              Integer.MAX_VALUE,
              ColorRGBA.White);
      put(
          words,
          isTitle ? swatch.x() : swatch.right() + Math.round(size / 3),
          swatch.y() + (isTitle ? Math.round(size / 4) : 0));
    }
  }

  /** The colours of a heat map, at the foot of an area. */
  void heatScale(String title, PixelRect area, float wanted) {
    float size = Math.max(SMALLEST_TEXT, wanted);
    int gap = Math.round(size * 0.6f);
    Words words =
        words(title, Typeface.REGULAR, size, Math.max(1, 3 * area.width() / 4), ColorRGBA.White);
    Words low = words("0", Typeface.REGULAR, size, Integer.MAX_VALUE, ColorRGBA.White);
    Words high = words("1", Typeface.REGULAR, size, Integer.MAX_VALUE, ColorRGBA.White);
    int width = Math.max(width(words), 12 * gap);
    int row = height(low);
    PixelRect inside =
        new PixelRect(
            area.x() + (area.width() - width) / 2,
            area.y() + area.height() / 12,
            width,
            height(words) + row);
    plate(inside.grown(gap), gap / 2f);
    put(words, inside.x() + (width - width(words)) / 2, inside.y() + row);
    put(low, inside.x(), inside.y());
    put(high, inside.right() - width(high), inside.y());
    int from = inside.x() + 2 * gap;
    int length = width - 4 * gap;
    int steps = 32;
    for (int step = 0; step < steps; step++) {
      int left = step * length / steps;
      fill(
          new PixelRect(
              from + left, inside.y() + row / 4, (step + 1) * length / steps - left, row / 2),
          new ColorRGBA().fromIntARGB(ErrorMap.colour(step / (steps - 1.0))));
    }
  }

  void rule(PixelRect where) {
    fill(where, ColorRGBA.White);
  }

  /** Just outside a region. */
  void outline(PixelRect inner, int line) {
    PixelRect outer = inner.grown(line);
    fill(new PixelRect(outer.x(), outer.y(), outer.width(), line), LETTER);
    fill(new PixelRect(outer.x(), inner.top(), outer.width(), line), LETTER);
    fill(new PixelRect(outer.x(), inner.y(), line, inner.height()), LETTER);
    fill(new PixelRect(inner.right(), inner.y(), line, inner.height()), LETTER);
  }

  /** A small tab of a few letters on a region's top left corner. */
  void tab(String text, PixelRect on, float size) {
    Words words = words(text, Typeface.BOLD, size, Integer.MAX_VALUE, onTarget(LETTER));
    int padding = Math.round(size * 0.3f);
    plate(
        new PixelRect(on.x(), on.top() + padding, width(words) + 2 * padding, height(words)),
        padding);
    put(words, on.x() + padding, on.top() + padding);
  }

  /** Centred near the bottom of an area, clear of a video player's controls. */
  void caption(String text, PixelRect area, float size) {
    int padding = Math.round(size * 0.4f);
    List<String> wrapped = Typeface.REGULAR.wrap(text, size, Math.max(1, 4 * area.width() / 5));
    List<Words> lines =
        IntStream.range(0, Math.min(MOST_LINES, wrapped.size()))
            .mapToObj(
                i ->
                    wrapped.get(i)
                        + (i == MOST_LINES - 1 && wrapped.size() > MOST_LINES ? " …" : ""))
            .map(line -> words(line, Typeface.REGULAR, size, Integer.MAX_VALUE, ColorRGBA.White))
            .toList();
    int width = lines.stream().mapToInt(LabelLayout::width).max().orElse(0) + 2 * padding;
    int row = Typeface.lineHeight(size);
    PixelRect inside =
        new PixelRect(
            area.x() + (area.width() - width) / 2,
            area.y() + area.height() / 10,
            width,
            lines.size() * row);
    plate(inside.grown(padding), padding);
    for (int i = 0; i < lines.size(); i++) {
      put(
          lines.get(i),
          inside.x() + (width - width(lines.get(i))) / 2,
          inside.top() - (i + 1) * row);
    }
  }

  /**
   * At the top of an area. When short of room it drops the settings' keys, then shrinks, and
   * finally shows only its mark.
   */
  void label(Label label, PixelRect area, float size, boolean alignRight) {
    float small = Math.max(SMALLEST_TEXT, 0.7f * size);
    if (!tryLabel(
            label.mark(),
            shortened(label.text()),
            label.figures(),
            area,
            size,
            alignRight,
            area.height() / 4)
        && !tryLabel(
            label.mark(),
            shortened(label.brief()),
            label.figures(),
            area,
            size,
            alignRight,
            area.height() / 3)
        && !tryLabel(
            label.mark(),
            shortened(label.brief()),
            label.figures(),
            area,
            small,
            alignRight,
            area.height() / 2)) {
      Words words =
          words(
              label.mark() + " " + PaneLabels.oneLine(label.brief()),
              Typeface.REGULAR,
              small,
              Math.max(1, area.width() - 4),
              ColorRGBA.White);
      if (area.width() < 3 * small || height(words) > area.height() / 2) {
        words = words(label.mark(), Typeface.BOLD, small, Integer.MAX_VALUE, onTarget(LETTER));
      }
      plate(
          new PixelRect(
              area.x(), area.top() - height(words) - 2, width(words) + 4, height(words) + 2),
          0);
      put(words, area.x() + 2, area.top() - height(words) - 1);
    }
  }

  /** Adds nothing, and returns false, if it would be too tall or would break a word. */
  private boolean tryLabel(
      String letter,
      String text,
      String figures,
      PixelRect area,
      float size,
      boolean alignRight,
      int tallest) {
    int gap = Math.round(size * 0.6f);
    int padding = Math.round(size * 0.3f);
    Words mark = words(letter, Typeface.BOLD, size, Integer.MAX_VALUE, onTarget(LETTER));
    // Rounded, so that dragging the wipe does not rasterise the text anew at every pixel.
    int room = (area.width() - width(mark) - 4 * gap - padding) / gap * gap;
    if (room
            < Math.min(
                12 * size,
                Stream.of((text + " " + figures).split("\\s"))
                    .mapToDouble(word -> Typeface.REGULAR.width(word, size))
                    .max()
                    .orElse(0))
        || room < size) {
      return false;
    }
    List<Words> blocks =
        new ArrayList<>(List.of(words(text, Typeface.REGULAR, size, room, ColorRGBA.White)));
    if (!figures.isEmpty()) {
      blocks.add(words(figures, Typeface.REGULAR, size, room, onTarget(FIGURES)));
    }
    int height = blocks.stream().mapToInt(LabelLayout::height).sum();
    if (height > tallest) {
      return false;
    }
    // Rounded up in steps, or the background would jitter as a figure changes.
    int words =
        Math.max(
            width(blocks.get(0)),
            figures.isEmpty()
                ? 0
                : Math.min(room, (width(blocks.get(1)) / (2 * gap) + 1) * 2 * gap));
    int width = width(mark) + words + 2 * gap + padding;
    PixelRect plate =
        new PixelRect(
            alignRight ? area.right() - gap - width : area.x() + gap,
            area.top() - gap - height - 2 * padding,
            width,
            height + 2 * padding);
    plate(plate, padding);
    put(mark, plate.x() + gap, plate.top() - padding - height(mark));
    int y = plate.top() - padding;
    for (Words block : blocks) {
      y -= height(block);
      put(block, plate.x() + gap + width(mark) + padding, y);
    }
    return true;
  }

  private Words words(String text, Typeface typeface, float size, int maxWidth, ColorRGBA colour) {
    return new Words(overlays.mask(text, typeface, size, maxWidth), colour);
  }

  private void plate(PixelRect where, float radius) {
    marks.add(new OverlayShape(clip, where, onTarget(PLATE), radius, Optional.empty()));
  }

  private void fill(PixelRect where, ColorRGBA srgb) {
    marks.add(new OverlayShape(clip, where, onTarget(srgb), 0, Optional.empty()));
  }

  private void put(Words text, int x, int y) {
    marks.add(
        new OverlayShape(
            clip,
            new PixelRect(x, y, width(text), height(text)),
            text.colour(),
            0,
            Optional.of(text.mask())));
  }

  private static int width(Words text) {
    return text.mask().getImage().getWidth();
  }

  private static int height(Words text) {
    return text.mask().getImage().getHeight();
  }

  private static String shortened(String text) {
    List<String> lines = text.lines().toList();
    return lines.size() <= MOST_LINES
        ? text
        : String.join("\n", lines.subList(0, MOST_LINES - 1))
            + "\nand "
            + (lines.size() - MOST_LINES + 1)
            + " more";
  }

  private ColorRGBA onTarget(ColorRGBA srgb) {
    return linear
        ? new ColorRGBA(
            (float) Srgb.decode(srgb.r),
            (float) Srgb.decode(srgb.g),
            (float) Srgb.decode(srgb.b),
            srgb.a)
        : srgb;
  }
}
