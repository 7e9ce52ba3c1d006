package org.texelarium.procedural.texture;

import org.texelarium.image.Bitmap;
import org.texelarium.image.Rgb;
import org.texelarium.math.Smoothstep;
import org.texelarium.text.Typeface;

/** Test patterns, made to be read or to break a filter. */
final class TestPatternRecipes {
  private static final int CELLS = 8;

  private TestPatternRecipes() {}

  /**
   * A zone plate: rings that grow finer outwards, to 128 a texture's width at the middle of each
   * edge.
   */
  static Rgb rings(double u, double v) {
    double squared = (u - 0.5) * (u - 0.5) + (v - 0.5) * (v - 0.5);
    return Rgb.hex(0x10161f)
        .mix(Rgb.hex(0xf2ead8), 0.5 + 0.5 * Math.cos(2 * Math.PI * 128 * squared));
  }

  /** Eight by eight black and white squares. */
  static Rgb checker(double u, double v) {
    return ((int) (u * CELLS) + (int) (v * CELLS)) % 2 == 0 ? Rgb.BLACK : Rgb.WHITE;
  }

  /**
   * A board from A1 at the origin to H8: letters and hue follow u, numbers and lightness follow v.
   */
  static Bitmap chart(int size) {
    int[] hues = {0xd9534f, 0xe8893c, 0xe3c144, 0x7fb84e, 0x3fae9c, 0x4690d2, 0x7a6fd0, 0xc163b4};
    Bitmap chart =
        TextureRecipe.paint(
            size,
            (u, v) -> {
              BrickPattern cell = BrickPattern.at(u, v, CELLS, CELLS, 0);
              Rgb colour = Rgb.hex(hues[cell.column()]).mix(Rgb.WHITE, 0.06 * cell.row());
              return Rgb.hex(0x1b1e24)
                  .mix(
                      colour.times((cell.column() + cell.row()) % 2 == 0 ? 1 : 0.62),
                      Smoothstep.ramp(0.001, 0.003, cell.toEdge()));
            });
    for (int row = 0; row < CELLS; row++) {
      for (int column = 0; column < CELLS; column++) {
        Typeface.BOLD
            .draw((char) ('A' + column) + String.valueOf(row + 1), size / 18f, size)
            .paintCentred(
                chart,
                (2 * column + 1) * size / (2 * CELLS),
                (2 * row + 1) * size / (2 * CELLS),
                Rgb.hex(0x14161a));
      }
    }
    return chart;
  }
}
