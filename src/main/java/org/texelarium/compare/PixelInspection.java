package org.texelarium.compare;

import java.util.Optional;
import org.texelarium.image.Bitmap;
import org.texelarium.mapping.FilterResult;
import org.texelarium.mapping.ReferenceFilters;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.render.PixelTrace;

/**
 * One pixel of a frame, explained.
 *
 * @param surroundings the screen pixels round it, without labels; it is the middle one
 * @param trace empty where the pixel shows the sky
 * @param texels the flat texture that it read, if it read one
 */
public record PixelInspection(
    int pane, Bitmap surroundings, Optional<PixelTrace> trace, Optional<WrappedTexture> texels) {
  /** How many pixels the surroundings reach to each side. */
  public static final int REACH = 5;

  /** The colour on screen, as {@code 0xrrggbb}. */
  public int pixel() {
    return surroundings.argb(REACH, REACH) & 0xffffff;
  }

  /** The texels and weights that the filter takes for the coordinates that the GPU had. */
  public Optional<FilterResult> reading() {
    return texels.flatMap(
        found -> trace.map(each -> ReferenceFilters.read(found, each.footprint())));
  }

  static Bitmap surroundings(Bitmap frame, int x, int y) {
    Bitmap around = new Bitmap(2 * REACH + 1, 2 * REACH + 1);
    int left = Math.max(0, x - REACH);
    int bottom = Math.max(0, y - REACH);
    around.paste(
        frame.crop(
            left,
            bottom,
            Math.min(frame.width(), x + REACH + 1) - left,
            Math.min(frame.height(), y + REACH + 1) - bottom),
        left - x + REACH,
        bottom - y + REACH);
    return around;
  }
}
