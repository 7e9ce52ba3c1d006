package org.texelarium.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.texelarium.math.Vec3;

/** Which triangles of a mesh share an edge, after welding vertices at the same position. */
public final class Adjacency {
  /** The welding tolerance, as a fraction of the mesh's radius. */
  private static final double WELD_TOLERANCE = 2e-6;

  private Adjacency() {}

  /** The distance within which a mesh's vertices are welded. */
  public static double weldTolerance(TriangleMesh mesh) {
    return Math.max(Float.MIN_NORMAL, WELD_TOLERANCE * mesh.bounds().radius());
  }

  /** The next edge or corner round a triangle. */
  public static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  /**
   * For each vertex, the first at the same position. A closed seam's two sides may differ by
   * rounding.
   */
  public static int[] places(TriangleMesh mesh) {
    float[] snapped = mesh.positions();
    double weldTolerance = weldTolerance(mesh);
    Vec3 centre = mesh.bounds().centre();
    for (int i = 0; i < snapped.length; i += 3) {
      Vec3 steps =
          new Vec3(snapped[i], snapped[i + 1], snapped[i + 2]).minus(centre).snapped(weldTolerance);
      for (int axis = 0; axis < 3; axis++) {
        snapped[i + axis] = (float) steps.get(axis);
      }
    }
    return VertexWelder.firstEqual(snapped, 3, 3);
  }

  /**
   * For each edge, numbered 3 × triangle + corner, the edge that runs the other way between the
   * same positions, or -1. Each edge is paired at most once.
   */
  public static int[] of(TriangleMesh mesh) {
    int[] places = places(mesh);
    int[] corners = IntStream.of(mesh.indices()).map(index -> places[index]).toArray();
    int edges = corners.length;
    IntPredicate rising = edge -> corners[edge] < corners[next(edge)];
    int[] first = firstBetweenSamePlaces(corners);
    int[] across = new int[edges];
    int[] waiting = new int[edges];
    int[] nextWaiting = new int[edges];
    Arrays.fill(across, -1);
    Arrays.fill(waiting, -1);
    for (int edge = 0; edge < edges; edge++) {
      int other = waiting[first[edge]];
      if (other >= 0 && rising.test(other) != rising.test(edge)) {
        across[edge] = other;
        across[other] = edge;
        waiting[first[edge]] = nextWaiting[other];
      } else {
        nextWaiting[edge] = other;
        waiting[first[edge]] = edge;
      }
    }
    return across;
  }

  /** For each edge of these triangles, the first that joins the same two vertices either way. */
  static int[] firstBetweenSamePlaces(int[] corners) {
    float[] ends = new float[4 * corners.length];
    for (int edge = 0; edge < corners.length; edge++) {
      int to = corners[next(edge)];
      // Split in halves, since a float holds only 24 bits.
      ends[4 * edge] = (float) (Math.min(corners[edge], to) >> 16);
      ends[4 * edge + 1] = (float) (Math.min(corners[edge], to) & 0xffff);
      ends[4 * edge + 2] = (float) (Math.max(corners[edge], to) >> 16);
      ends[4 * edge + 3] = (float) (Math.max(corners[edge], to) & 0xffff);
    }
    return VertexWelder.firstEqual(ends, 4, 4);
  }
}
