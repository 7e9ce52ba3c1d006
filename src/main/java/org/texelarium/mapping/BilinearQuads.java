package org.texelarium.mapping;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;

/**
 * A mesh's triangles paired into quadrilaterals, for the inverse bilinear map. Each is described in
 * its own frame, where three corners are (0,0), (1,0) and (0,1).
 */
public final class BilinearQuads {
  /**
   * Floats for each corner of each triangle: its place in the frame, the twist, and the quad's four
   * UVs.
   */
  private static final int STRIDE = 12;

  private record End(Vec3 position, Vec2 uv) {}

  private record Edge(End from, End to) {}

  private final TriangleMesh mesh;
  private final float[] corners;
  private final BitSet paired = new BitSet();

  private BilinearQuads(TriangleMesh mesh) {
    this.mesh = mesh;
    this.corners = new float[3 * STRIDE * mesh.triangleCount()];
  }

  /**
   * Files list the two halves of a quad one after the other, so those are tried first; then
   * triangles that share their longest edge. One left over stays linear.
   */
  public static float[] describe(TriangleMesh mesh) {
    BilinearQuads quads = new BilinearQuads(mesh);
    for (int triangle = 0; triangle + 1 < mesh.triangleCount(); triangle++) {
      quads.tryPair(triangle, triangle + 1);
    }
    Map<Edge, Integer> waiting = new HashMap<>();
    for (int triangle = quads.paired.nextClearBit(0);
        triangle < mesh.triangleCount();
        triangle = quads.paired.nextClearBit(triangle + 1)) {
      Edge longest = quads.longestEdge(triangle);
      Integer partner = waiting.remove(new Edge(longest.to(), longest.from()));
      if (partner == null) {
        waiting.put(longest, triangle);
      } else {
        quads.tryPair(partner, triangle);
      }
    }
    IntStream.range(0, mesh.triangleCount())
        .filter(triangle -> !quads.paired.get(triangle))
        .forEach(quads::keepLinear);
    return quads.corners;
  }

  private void tryPair(int first, int second) {
    for (int i = 0; i < 9 && !paired.get(first) && !paired.get(second); i++) {
      int mine = i / 3;
      int theirs = i % 3;
      if (end(first, mine + 1).equals(end(second, theirs + 2))
          && end(first, mine + 2).equals(end(second, theirs + 1))) {
        List<End> quad =
            List.of(
                end(first, mine), end(first, mine + 1), end(second, theirs), end(first, mine + 2));
        farCorner(quad)
            .ifPresent(
                far -> {
                  List<Vec2> uvs = quad.stream().map(End::uv).toList();
                  write(first, mine, List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(0, 1)), far, uvs);
                  write(second, theirs, List.of(far, new Vec2(0, 1), new Vec2(1, 0)), far, uvs);
                  paired.set(first);
                  paired.set(second);
                });
      }
    }
  }

  /** The third corner in the quad's frame; empty unless the quad is convex and roughly flat. */
  private static Optional<Vec2> farCorner(List<End> quad) {
    Vec3 right = quad.get(1).position().minus(quad.get(0).position());
    Vec3 far = quad.get(2).position().minus(quad.get(0).position());
    Vec3 up = quad.get(3).position().minus(quad.get(0).position());
    Vec3 normal = right.cross(up);
    Vec2 corner =
        new Vec2(far.cross(up).dot(normal), right.cross(far).dot(normal))
            .times(1 / normal.dot(normal));
    boolean flat = normal.unit().dot(up.minus(far).cross(right.minus(far)).unit()) > 0.8;
    return flat && corner.x() > 0.01 && corner.y() > 0.01 && corner.x() + corner.y() > 1.01
        ? Optional.of(corner)
        : Optional.empty();
  }

  /** Completed to a parallelogram, on which the bilinear map is the linear one. */
  private void keepLinear(int triangle) {
    Vec2 origin = end(triangle, 0).uv();
    Vec2 right = end(triangle, 1).uv();
    Vec2 up = end(triangle, 2).uv();
    write(
        triangle,
        0,
        List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(0, 1)),
        new Vec2(1, 1),
        List.of(origin, right, right.plus(up).minus(origin), up));
  }

  private void write(int triangle, int firstCorner, List<Vec2> places, Vec2 far, List<Vec2> uvs) {
    for (int i = 0; i < 3; i++) {
      int at = STRIDE * (3 * triangle + (firstCorner + i) % 3);
      for (Vec2 pair :
          List.of(
              places.get(i),
              far.minus(new Vec2(1, 1)),
              uvs.get(0),
              uvs.get(1),
              uvs.get(2),
              uvs.get(3))) {
        corners[at++] = (float) pair.x();
        corners[at++] = (float) pair.y();
      }
    }
  }

  private Edge longestEdge(int triangle) {
    return IntStream.range(0, 3)
        .mapToObj(i -> new Edge(end(triangle, i), end(triangle, i + 1)))
        .max(
            Comparator.comparingDouble(
                edge -> edge.to().position().minus(edge.from().position()).length()))
        .orElseThrow();
  }

  private End end(int triangle, int corner) {
    Vertex vertex = mesh.corner(triangle, corner % 3);
    return new End(vertex.position(), vertex.uv());
  }
}
