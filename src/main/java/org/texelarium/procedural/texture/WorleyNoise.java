package org.texelarium.procedural.texture;

/** Cellular noise (Worley 1996): scattered points on a tiling grid, each owning what is nearest. */
final class WorleyNoise {
  /** The cell a point falls in: a number of its own from 0 to 1, and distances in cell widths. */
  record Hit(double id, double toCentre, double toEdge) {}

  private final int count;
  private final double[] points;

  WorleyNoise(int count, int seed) {
    this.count = count;
    this.points = new double[3 * count * count];
    for (int i = 0; i < points.length; i++) {
      points[i] = Noise.hash(i, count, seed);
    }
  }

  Hit at(double u, double v) {
    double x = Noise.fraction(u) * count;
    double y = Noise.fraction(v) * count;
    double nearest = 9;
    double second = 9;
    double id = 0;
    for (int row = (int) y - 1; row <= (int) y + 1; row++) {
      for (int column = (int) x - 1; column <= (int) x + 1; column++) {
        int at = 3 * (wrap(row) * count + wrap(column));
        double dx = column + 0.12 + 0.76 * points[at] - x;
        double dy = row + 0.12 + 0.76 * points[at + 1] - y;
        double squared = dx * dx + dy * dy;
        if (squared < nearest) {
          second = nearest;
          nearest = squared;
          id = points[at + 2];
        } else if (squared < second) {
          second = squared;
        }
      }
    }
    return new Hit(id, Math.sqrt(nearest), (Math.sqrt(second) - Math.sqrt(nearest)) / 2);
  }

  private int wrap(int index) {
    return index < 0 ? index + count : index >= count ? index - count : index;
  }
}
