package org.texelarium.mesh;

import java.util.Arrays;

/**
 * A shadow volume's outward-facing triangles, with four floats per corner; the far corners are at
 * infinity. A {@link ShadowVolumeBuilder} refills the same instance, so that a moving light
 * allocates nothing.
 */
public final class ShadowVolume {
  private float[] floats = new float[768];
  private int end;
  private int[] counts = new int[0];
  private float[] positions = new float[0];
  private final double[] light = new double[3];
  private boolean isSun;
  private double gap;

  /**
   * Sets the light, in the caster's own space.
   *
   * @param sun whether x, y and z are the direction to a sun, and not a lamp's place
   * @param behind how far behind its caster the volume starts, so that the caster does not shade
   *     itself
   */
  public ShadowVolume litFrom(double x, double y, double z, boolean sun, double behind) {
    light[0] = x;
    light[1] = y;
    light[2] = z;
    isSun = sun;
    gap = behind;
    return this;
  }

  /** Valid up to {@link #end}, until the volume is refilled. */
  public float[] floats() {
    return floats;
  }

  public int end() {
    return end;
  }

  /** Empties it for a mesh with these positions, and returns a zero for each of its edges. */
  int[] begin(float[] meshPositions, int edges) {
    positions = meshPositions;
    end = 0;
    counts = counts.length < edges ? new int[edges] : counts;
    Arrays.fill(counts, 0, edges, 0);
    return counts;
  }

  /** Whether the front of the triangle with these vertices faces the light. */
  boolean isLit(int a, int b, int c) {
    double facing = 0;
    for (int axis = 0; axis < 3; axis++) {
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      facing +=
          away(a, axis)
              * (step(a, b, next) * step(a, c, last) - step(a, b, last) * step(a, c, next));
    }
    return facing < 0;
  }

  /**
   * The corners are those of a triangle that faces the light. A sun's volumes all end in one point,
   * and need no far cap.
   */
  void caps(int a, int b, int c) {
    near(a).near(b).near(c);
    if (!isSun) {
      far(a).far(c).far(b);
    }
  }

  /** Adds the side extruded from one edge of a triangle that faces the light. */
  void side(int from, int to) {
    near(to).near(from).far(from);
    if (!isSun) {
      near(to).far(from).far(to);
    }
  }

  private double step(int from, int to, int axis) {
    return (double) positions[3 * to + axis] - positions[3 * from + axis];
  }

  private double away(int vertex, int axis) {
    return isSun ? -light[axis] : positions[3 * vertex + axis] - light[axis];
  }

  private ShadowVolume near(int vertex) {
    double x = away(vertex, 0);
    double y = away(vertex, 1);
    double z = away(vertex, 2);
    double distance = Math.sqrt(x * x + y * y + z * z);
    double share = distance == 0 ? 0 : gap / distance;
    return add(
        positions[3 * vertex] + share * x,
        positions[3 * vertex + 1] + share * y,
        positions[3 * vertex + 2] + share * z,
        1);
  }

  private ShadowVolume far(int vertex) {
    return add(away(vertex, 0), away(vertex, 1), away(vertex, 2), 0);
  }

  private ShadowVolume add(double x, double y, double z, float w) {
    floats = end == floats.length ? Arrays.copyOf(floats, 2 * end) : floats;
    floats[end++] = (float) x;
    floats[end++] = (float) y;
    floats[end++] = (float) z;
    floats[end++] = w;
    return this;
  }
}
