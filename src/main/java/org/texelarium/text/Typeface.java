package org.texelarium.text;

import java.util.ArrayList;
import java.util.List;

/**
 * The Inter typeface at any size, kerned and placed to a fraction of a pixel. Text is never markup.
 */
public enum Typeface {
  REGULAR("Inter-Regular.otf"),
  BOLD("Inter-SemiBold.otf");

  private static final float LINE_SPACING = 1.34f;
  private static final float BASELINE = 1.03f;

  private final String file;

  Typeface(String file) {
    this.file = file;
  }

  public static int lineHeight(float size) {
    return Math.round(size * LINE_SPACING);
  }

  /** The width in pixels of one line at a size of {@code size} pixels to the em. */
  public float width(String line, float size) {
    return FontFile.named(file).advance(line) * size;
  }

  /** Whether it has a glyph for every character; a missing one is drawn as a box. */
  public boolean canWrite(String text) {
    // Plain text is the usual case, and need not wait for the font to be read.
    return text.codePoints().allMatch(point -> point < 128 || FontFile.named(file).has(point));
  }

  /** Draws text, wrapped at line breaks and wherever it would pass {@code maxWidth}. */
  public TextMask draw(String text, float size, int maxWidth) {
    List<String> lines = wrap(text, size, maxWidth);
    double widest = lines.stream().mapToDouble(line -> width(line, size)).max().orElse(0);
    TextMask mask = new TextMask((int) Math.ceil(widest) + 1, lines.size() * lineHeight(size));
    for (int i = 0; i < lines.size(); i++) {
      FontFile.named(file)
          .draw(lines.get(i), size, i * lineHeight(size) + Math.round(size * BASELINE), mask);
    }
    return mask;
  }

  /** Breaks at spaces, and inside a word only where it is wider than a whole line, like a path. */
  public List<String> wrap(String text, float size, int maxWidth) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.replace('\t', ' ').split("\\R", -1)) {
      String rest = paragraph;
      while (rest.codePointCount(0, rest.length()) > 1 && width(rest, size) > maxWidth) {
        int end = FontFile.named(file).fittingLength(rest, maxWidth / size);
        int space = rest.lastIndexOf(' ', end);
        lines.add(rest.substring(0, space > 0 ? space : end).stripTrailing());
        rest = rest.substring(space > 0 ? space : end).stripLeading();
      }
      lines.add(rest);
    }
    return lines;
  }
}
