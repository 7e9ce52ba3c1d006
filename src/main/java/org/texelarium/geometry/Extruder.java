package org.texelarium.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes a mesh's shadow volumes (Crow 1977). Vertices at one place are taken as one. Each edge
 * counts the casting faces on its two sides (Bergeron 1986), so open and non-manifold meshes work
 * too.
 */
public final class Extruder {
  private final float[] positions;
  private final int[] corners;

  /** For each triangle's edge, the first edge between the same two places. */
  private final int[] edges;

  private final boolean closed;

  public Extruder(TriangleMesh mesh) {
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
   * Triangles of four floats a corner, facing out of the volume; its far corners are at infinity.
   *
   * @param light a lamp's place in the mesh's space, or the direction to a sun
   * @param isSun which of the two it is
   * @param gap how far behind its caster the volume starts, so that the caster does not shade
   *     itself
   * @param capped whether it has ends, which counting behind the surface needs
   */
  public float[] volume(
      Vec3 light, boolean isSun, double gap, boolean everyTriangle, boolean capped) {
    Builder volume = new Builder(light, isSun, gap);
    int[] counts = new int[edges.length];
    for (int at = 0; at < corners.length; at += 3) {
      Vec3 origin = position(corners[at]);
      boolean lit =
          position(corners[at + 1])
                  .minus(origin)
                  .cross(position(corners[at + 2]).minus(origin))
                  .dot(volume.away(origin))
              < 0;
      // Of a closed mesh the unlit half hides all that the lit half does.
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
    for (int edge = 0; edge < counts.length; edge++) {
      int low = Math.min(corners[edge], corners[Adjacency.next(edge)]);
      int high = Math.max(corners[edge], corners[Adjacency.next(edge)]);
      for (int i = 0; i < Math.abs(counts[edge]); i++) {
        volume.side(counts[edge] > 0 ? low : high, counts[edge] > 0 ? high : low);
      }
    }
    return Arrays.copyOf(volume.floats, volume.count);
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

  /** Its corners are given as those of a triangle that faces the light. */
  private final class Builder {
    private final Vec3 light;
    private final boolean isSun;
    private final double gap;
    private float[] floats = new float[768];
    private int count;

    Builder(Vec3 light, boolean isSun, double gap) {
      this.light = light;
      this.isSun = isSun;
      this.gap = gap;
    }

    Vec3 away(Vec3 point) {
      return isSun ? light.times(-1) : point.minus(light);
    }

    /** A sun's volumes all end in one point, and need no far cap. */
    void caps(int a, int b, int c) {
      near(a).near(b).near(c);
      if (!isSun) {
        far(a).far(c).far(b);
      }
    }

    void side(int from, int to) {
      near(to).near(from).far(from);
      if (!isSun) {
        near(to).far(from).far(to);
      }
    }

    private Builder near(int vertex) {
      return add(position(vertex).plus(away(position(vertex)).unit().times(gap)), 1);
    }

    private Builder far(int vertex) {
      return add(away(position(vertex)), 0);
    }

    private Builder add(Vec3 point, float w) {
      floats = count == floats.length ? Arrays.copyOf(floats, 2 * count) : floats;
      floats[count++] = (float) point.x();
      floats[count++] = (float) point.y();
      floats[count++] = (float) point.z();
      floats[count++] = w;
      return this;
    }
  }
}
