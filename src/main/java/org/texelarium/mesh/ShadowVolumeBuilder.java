package org.texelarium.mesh;

import java.util.stream.IntStream;
import org.texelarium.math.Vec3;

/**
 * Makes a mesh's shadow volumes (Crow 1977). Vertices at the same position are welded. Each edge
 * counts the casting faces on its two sides (Bergeron 1986), so open and non-manifold meshes work
 * too.
 */
public final class ShadowVolumeBuilder {
  private final float[] positions;
  private final int[] corners;

  /** For each triangle's edge, the first edge between the same two positions. */
  private final int[] edges;

  private final boolean closed;

  public ShadowVolumeBuilder(TriangleMesh mesh) {
    positions = mesh.positions();
    int[] places = Adjacency.places(mesh);
    corners = IntStream.of(mesh.indices()).map(index -> places[index]).toArray();
    edges = Adjacency.firstBetweenSamePlaces(corners);
    int[] balance = new int[edges.length];
    for (int edge = 0; edge < edges.length; edge++) {
      balance[edges[edge]] += sense(edge);
    }
    closed = IntStream.of(balance).allMatch(sum -> sum == 0);
  }

  /**
   * Fills a volume, for the light that it has been given.
   *
   * @param capped whether it has caps, which depth-fail counting needs
   */
  public void extrude(ShadowVolume volume, boolean everyTriangle, boolean capped) {
    int[] counts = volume.begin(positions, edges.length);
    for (int at = 0; at < corners.length; at += 3) {
      boolean lit = volume.isLit(corners[at], corners[at + 1], corners[at + 2]);
      // In a closed mesh, the unlit faces cast the same shadow as the lit ones.
      if (lit && closed) {
        continue;
      }
      int second = at + (lit ? 1 : 2);
      int third = at + (lit ? 2 : 1);
      if (capped) {
        volume.caps(corners[at], corners[second], corners[third]);
      }
      for (int edge = at; edge < at + 3; edge++) {
        if (everyTriangle) {
          volume.side(
              corners[lit ? edge : Adjacency.next(edge)],
              corners[lit ? Adjacency.next(edge) : edge]);
        } else {
          counts[edges[edge]] += (lit ? 1 : -1) * sense(edge);
        }
      }
    }
    for (int edge = 0; edge < edges.length; edge++) {
      int low = Math.min(corners[edge], corners[Adjacency.next(edge)]);
      int high = Math.max(corners[edge], corners[Adjacency.next(edge)]);
      for (int i = 0; i < Math.abs(counts[edge]); i++) {
        volume.side(counts[edge] > 0 ? low : high, counts[edge] > 0 ? high : low);
      }
    }
  }

  /**
   * Whether the mesh is closed and faces outwards, so that from outside its fronts hide its backs.
   */
  public boolean isSolid() {
    return closed
        && IntStream.range(0, corners.length / 3)
                .mapToDouble(
                    i ->
                        position(corners[3 * i])
                            .cross(position(corners[3 * i + 1]))
                            .dot(position(corners[3 * i + 2])))
                .sum()
            > 0;
  }

  /** 1 if an edge runs from its lower vertex to its higher, and -1 if back. */
  private int sense(int edge) {
    return Integer.signum(corners[Adjacency.next(edge)] - corners[edge]);
  }

  private Vec3 position(int vertex) {
    return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }
}
