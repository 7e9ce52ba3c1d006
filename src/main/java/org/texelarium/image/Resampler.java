package org.texelarium.image;

import java.util.Arrays;

/** Shrinks images in linear light, one axis after the other. */
public final class Resampler {
  private Resampler() {}

  /** The image at a size no larger than its own. */
  public static FloatImage shrink(LinearRows source, int width, int height, MipFilter filter) {
    Taps[] columns = taps(source.width(), width, filter.kernel(), filter.tilesAcross());
    Taps[] rows = taps(source.height(), height, filter.kernel(), filter.tilesUp());
    FloatImage result = new FloatImage(width, height);
    float[] sourceRow = new float[4 * source.width()];
    float[] blended = new float[sourceRow.length];
    for (int y = 0; y < height; y++) {
      Arrays.fill(blended, 0);
      for (int tap = 0; tap < rows[y].count; tap++) {
        source.readRow(rows[y].indices[tap], sourceRow);
        addScaled(sourceRow, rows[y].weights[tap], blended);
      }
      shrinkRow(blended, columns, result.floats(), 4 * y * width);
    }
    return result;
  }

  private static void addScaled(float[] row, float weight, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  private static void shrinkRow(float[] row, Taps[] columns, float[] out, int start) {
    int at = start;
    for (Taps column : columns) {
      for (int tap = 0; tap < column.count; tap++) {
        int from = 4 * column.indices[tap];
        float weight = column.weights[tap];
        out[at] += weight * row[from];
        out[at + 1] += weight * row[from + 1];
        out[at + 2] += weight * row[from + 2];
        out[at + 3] += weight * row[from + 3];
      }
      at += 4;
    }
  }

  private static Taps[] taps(int from, int to, ResamplingKernel kernel, boolean tiles) {
    double ratio = (double) from / to;
    Taps[] all = new Taps[to];
    for (int target = 0; target < to; target++) {
      double centre = (target + 0.5) * ratio;
      int first = (int) Math.floor(centre - kernel.radius * ratio);
      int end = (int) Math.ceil(centre + kernel.radius * ratio);
      Taps taps = new Taps(end - first);
      for (int i = first; i < end; i++) {
        int index = tiles ? Math.floorMod(i, from) : Math.max(0, Math.min(from - 1, i));
        taps.add(index, kernel.weight((i + 0.5 - centre) / ratio, 1 / ratio));
      }
      taps.normalise();
      all[target] = taps;
    }
    return all;
  }

  /** The source texels that make one new texel. */
  private static final class Taps {
    private static final double NEGLIGIBLE = 1e-9;

    final int[] indices;
    final float[] weights;
    int count;
    private double total;

    Taps(int capacity) {
      indices = new int[capacity];
      weights = new float[capacity];
    }

    void add(int index, double weight) {
      if (Math.abs(weight) > NEGLIGIBLE) {
        indices[count] = index;
        weights[count++] = (float) weight;
        total += weight;
      }
    }

    void normalise() {
      for (int i = 0; i < count; i++) {
        weights[i] = (float) (weights[i] / total);
      }
    }
  }
}
