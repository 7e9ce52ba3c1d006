package org.texelarium.procedural.texture;

/** A point's place in courses of blocks: which block, and how far its edge is in texture widths. */
record BrickPattern(int column, int row, double toEdge) {
  /** Each course is shifted by {@code stagger} blocks against the one below. */
  static BrickPattern at(double u, double v, int columns, int rows, double stagger) {
    int row = (int) (v * rows);
    double x = u * columns + row * stagger;
    double toEdge = Math.min(Noise.toWhole(x) / columns, Noise.toWhole(v * rows) / rows);
    return new BrickPattern((int) x % columns, row, toEdge);
  }

  /** A random number from 0 to 1 that is fixed for this block. */
  double own(int seed) {
    return Noise.hash(column, row, seed);
  }
}
