package org.texelarium.procedural.texture;

import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.text.TextMask;
import org.texelarium.text.Typeface;

/** Draws an exhibit's placard: a title, what to look for, the formula, and the key to press. */
public final class PlacardTexture {
  public static final int WIDTH = 768;
  public static final int HEIGHT = 512;
  private static final int MARGIN = 44;
  private static final Rgb PAPER = Rgb.hex(0x1d252b);
  private static final Rgb INK = Rgb.hex(0xf1ece0);
  private static final Rgb ACCENT = Rgb.hex(0xffb84d);

  private PlacardTexture() {}

  /** A small plate with one line of text, four times as wide as high. */
  public static Bitmap tag(String text) {
    Bitmap plate = blank(256, 64, 0);
    float size = Math.min(36, 36 * 236 / Math.max(1, Typeface.BOLD.width(text, 36)));
    Typeface.BOLD.draw(text, size, Integer.MAX_VALUE).paintCentred(plate, 128, 32, INK);
    return plate;
  }

  private static Bitmap blank(int width, int height, int stripe) {
    Bitmap board = new Bitmap(width, height);
    for (int y = 0; y < height; y++) {
      int argb = 0xff000000 | (y >= height - stripe ? ACCENT : PAPER).packed();
      for (int x = 0; x < width; x++) {
        board.setArgb(x, y, argb);
      }
    }
    return board;
  }

  public static Bitmap draw(String title, String text, String formula) {
    Bitmap board = blank(WIDTH, HEIGHT, 10);
    Typeface.BOLD.draw("Press X to compare", 24, WIDTH).paint(board, MARGIN, 60, ACCENT);
    int room = HEIGHT - MARGIN - 76;
    for (float scale = 1; ; scale *= 0.92f) {
      TextMask heading = Typeface.BOLD.draw(title, 46 * scale, WIDTH - 2 * MARGIN);
      TextMask body = Typeface.REGULAR.draw(text, 29 * scale, WIDTH - 2 * MARGIN);
      TextMask maths = Typeface.REGULAR.draw(formula, 29 * scale, WIDTH - 2 * MARGIN);
      int gap = Math.round(16 * scale);
      if (heading.height() + body.height() + maths.height() + 2 * gap <= room || scale < 0.3) {
        int top = HEIGHT - MARGIN;
        heading.paint(board, MARGIN, top, INK);
        body.paint(board, MARGIN, top - heading.height() - gap, INK);
        maths.paint(
            board, MARGIN, top - heading.height() - body.height() - 2 * gap, Rgb.hex(0x9fd4e8));
        return board;
      }
    }
  }
}
