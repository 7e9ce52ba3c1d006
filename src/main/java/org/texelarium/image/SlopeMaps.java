package org.texelarium.image;

/** Maps made from a height map's slopes. Heights run from 0 to 1, and the image tiles. */
public final class SlopeMaps {
  /** The relief depth that a derived normal map assumes, in texture widths. */
  public static final double NORMAL_MAP_DEPTH = 0.02;

  private SlopeMaps() {}

  /** Tangent-space normals with +Y up. */
  public static Bitmap normalMap(Bitmap height) {
    return each(
        height,
        (alongU, alongV) -> {
          double x = -NORMAL_MAP_DEPTH * alongU;
          double y = -NORMAL_MAP_DEPTH * alongV;
          double length = Math.sqrt(x * x + y * y + 1);
          return Bitmap.code((float) (0.5 + 0.5 * x / length)) << 16
              | Bitmap.code((float) (0.5 + 0.5 * y / length)) << 8
              | Bitmap.code((float) (0.5 + 0.5 / length));
        });
  }

  /**
   * The height's derivatives by u and v in red and green, where 128 is level. Blue holds the
   * steepest, as 16 times its log₂, so that eight bits suit gentle and sharp reliefs alike.
   */
  public static Bitmap derivativeMap(Bitmap height) {
    double steepest = 1;
    for (int i = 0; i < height.width() * height.height(); i++) {
      steepest =
          Math.max(
              steepest,
              Math.max(
                  Math.abs(slope(height, i % height.width(), i / height.width(), 1, 0)),
                  Math.abs(slope(height, i % height.width(), i / height.width(), 0, 1))));
    }
    int exponent = (int) Math.ceil(16 * Math.log(steepest) / Math.log(2));
    double codesPerUnit = 127 / Math.pow(2, exponent / 16.0);
    return each(
        height,
        (alongU, alongV) ->
            (int) Math.round(128 + codesPerUnit * alongU) << 16
                | (int) Math.round(128 + codesPerUnit * alongV) << 8
                | exponent);
  }

  private interface Encoding {
    int rgb(double alongU, double alongV);
  }

  private static Bitmap each(Bitmap height, Encoding encoding) {
    Bitmap map = new Bitmap(height.width(), height.height());
    for (int y = 0; y < height.height(); y++) {
      for (int x = 0; x < height.width(); x++) {
        map.setArgb(
            x, y, 0xff000000 | encoding.rgb(slope(height, x, y, 1, 0), slope(height, x, y, 0, 1)));
      }
    }
    return map.asData();
  }

  /** A central difference, per unit of u or v. */
  private static double slope(Bitmap height, int x, int y, int right, int up) {
    int width = height.width();
    int tall = height.height();
    double rise =
        height.stored((x + right) % width, (y + up) % tall, 0)
            - height.stored((x - right + width) % width, (y - up + tall) % tall, 0);
    return rise * (right * width + up * tall) / 2;
  }
}
