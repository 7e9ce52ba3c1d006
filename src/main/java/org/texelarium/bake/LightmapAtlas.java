package org.texelarium.bake;

import java.util.BitSet;
import org.texelarium.math.Vec2;
import org.texelarium.trace.Ray;

/** Where each side of each triangle lies in the lightmap. */
public final class LightmapAtlas {
  /** Floats for each triangle: for each corner, x and y on the front and then on the back. */
  public static final int STRIDE = 12;

  private final int side;
  private final float[] places;
  private final BitSet hidden;
  private final double texelsAMetre;

  LightmapAtlas(int side, float[] places, BitSet hidden, double texelsAMetre) {
    this.side = side;
    this.places = places;
    this.hidden = hidden;
    this.texelsAMetre = texelsAMetre;
  }

  /** In texels. */
  public int side() {
    return side;
  }

  public double texelsAMetre() {
    return texelsAMetre;
  }

  /**
   * Coordinates from 0 to 1; not a copy. A negative u marks a chart of one texel, which must be
   * read without its neighbours. A one-sided triangle's back repeats its front's coordinates.
   */
  public float[] places() {
    return places;
  }

  /** Bit 2 × triangle, plus 1 for its back, is set for a side that no light was found to reach. */
  BitSet hidden() {
    return hidden;
  }

  public boolean isHidden(int triangle, boolean back) {
    return hidden.get(2 * triangle + (back ? 1 : 0));
  }

  /** From 0 to 1. */
  public Vec2 corner(int triangle, int corner, boolean back) {
    int at = STRIDE * triangle + 4 * corner + (back ? 2 : 0);
    return new Vec2(Math.abs(places[at]), places[at + 1]);
  }

  /** The atlas position of a barycentric point, in texels. */
  Vec2 place(int triangle, float second, float third, boolean back) {
    return corner(triangle, 0, back)
        .times(1 - second - third)
        .plus(corner(triangle, 1, back).times(second))
        .plus(corner(triangle, 2, back).times(third))
        .times(side);
  }

  boolean isPoint(int triangle, boolean back) {
    return places[STRIDE * triangle + (back ? 2 : 0)] < 0;
  }

  /** The number of the texel that a ray has hit, counted row by row. */
  int texel(Ray hit) {
    int at = STRIDE * hit.triangle + (hit.back ? 2 : 0);
    float first = 1 - hit.baryU - hit.baryV;
    int x =
        (int)
            (side
                * Math.abs(
                    first * places[at] + hit.baryU * places[at + 4] + hit.baryV * places[at + 8]));
    int y =
        (int)
            (side
                * (first * places[at + 1]
                    + hit.baryU * places[at + 5]
                    + hit.baryV * places[at + 9]));
    return y * side + x;
  }
}
