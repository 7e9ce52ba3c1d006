package org.texelarium.mapping;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.Adjacency;
import org.texelarium.mesh.MeshBuilder;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.mesh.Vertex;

/**
 * A mesh subdivided for displacement, with the data that prevents cracks: all vertices at one
 * position move in the same direction and read their height at the same UV, whichever side of a
 * seam they are on.
 */
public final class DisplacementMesh {
  /**
   * Floats per corner: the displacement direction, the shared UV of the point, and the UVs of the
   * edge to the next corner.
   */
  private static final int STRIDE = 9;

  /** Where faces meet more sharply than this, they are no longer moved a full height. */
  private static final double LONGEST_MITRE = 2;

  private record Ends(Vec3 from, Vec3 to) {}

  private final TriangleMesh mesh;
  private final float[] seams;
  private final double spacing;

  private DisplacementMesh(TriangleMesh mesh, float[] seams, double spacing) {
    this.mesh = mesh;
    this.seams = seams;
    this.spacing = spacing;
  }

  /**
   * Divides every edge alike, so that neighbours match, until none is longer than asked or the
   * budget is spent.
   */
  public static DisplacementMesh of(TriangleMesh source, double longestEdge, int mostTriangles) {
    double longest =
        IntStream.range(0, 3 * source.triangleCount())
            .mapToDouble(
                i ->
                    source
                        .corner(i / 3, i % 3)
                        .position()
                        .minus(source.corner(i / 3, (i + 1) % 3).position())
                        .length())
            .max()
            .orElse(0);
    int parts =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.ceil(longest / longestEdge),
                    Math.sqrt((double) mostTriangles / source.triangleCount())));
    List<Vertex> corners = divide(source, parts);
    double weldTolerance = Adjacency.weldTolerance(source);
    Map<Vec3, List<Vertex>> atPoint =
        corners.stream()
            .collect(Collectors.groupingBy(corner -> corner.position().snapped(weldTolerance)));
    Map<Vec3, Vec3> directions = new HashMap<>();
    Map<Ends, List<Vec2>> edges = new HashMap<>();
    MeshBuilder builder = new MeshBuilder();
    FloatBuffer seams = FloatBuffer.allocate(STRIDE * corners.size());
    for (int i = 0; i < corners.size(); i++) {
      Vertex corner = corners.get(i);
      Vertex next = corners.get(Adjacency.next(i));
      Ends ends =
          new Ends(
              corner.position().snapped(weldTolerance), next.position().snapped(weldTolerance));
      List<Vertex> meeting = Objects.requireNonNull(atPoint.get(ends.from()));
      List<Vec2> theirs = edges.get(new Ends(ends.to(), ends.from()));
      List<Vec2> edge =
          theirs == null
              ? edges.computeIfAbsent(ends, unused -> List.of(corner.uv(), next.uv()))
              : List.of(theirs.get(1), theirs.get(0));
      Vec3 direction = directions.computeIfAbsent(ends.from(), unused -> mitre(meeting));
      builder.vertex(corner.withPosition(meeting.get(0).position()));
      seams.put((float) direction.x()).put((float) direction.y()).put((float) direction.z());
      List.of(meeting.get(0).uv(), edge.get(0), edge.get(1))
          .forEach(uv -> seams.put((float) uv.x()).put((float) uv.y()));
      if (i % 3 == 2) {
        builder.triangle(i - 2, i - 1, i);
      }
    }
    return new DisplacementMesh(builder.build(), seams.array(), longest / parts);
  }

  /** Each triangle has three vertices of its own, in order. */
  public TriangleMesh mesh() {
    return mesh;
  }

  /** {@link #STRIDE} floats for each vertex; not a copy. */
  public float[] seams() {
    return seams;
  }

  /** The longest edge that is left. */
  public double spacing() {
    return spacing;
  }

  /** The square root of the mesh's area on the texture over its area in space. */
  public static double uvPerLength(TriangleMesh mesh) {
    double onTexture = 0;
    double inSpace = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec2 origin = mesh.corner(triangle, 0).uv();
      onTexture +=
          Math.abs(
              mesh.corner(triangle, 1)
                  .uv()
                  .minus(origin)
                  .cross(mesh.corner(triangle, 2).uv().minus(origin)));
      inSpace += mesh.areaNormal(triangle).length();
    }
    return inSpace == 0 ? 0 : Math.sqrt(onTexture / inSpace);
  }

  /** A direction between the distinct normals, long enough to move each face a full height. */
  private static Vec3 mitre(List<Vertex> meeting) {
    List<Vec3> normals = new ArrayList<>();
    meeting.stream()
        .map(Vertex::normal)
        .filter(normal -> normals.stream().noneMatch(known -> known.dot(normal) > 0.999))
        .forEachOrdered(normals::add);
    Vec3 between = normals.stream().reduce(Vec3.ZERO, Vec3::plus).unit();
    return between.times(
        1
            / Math.max(
                1 / LONGEST_MITRE, normals.stream().mapToDouble(between::dot).average().orElse(1)));
  }

  private static List<Vertex> divide(TriangleMesh source, int parts) {
    List<Vertex> corners = new ArrayList<>();
    for (int triangle = 0; triangle < source.triangleCount(); triangle++) {
      Vertex[][] grid = new Vertex[parts + 1][parts + 1];
      for (int a = 0; a <= parts; a++) {
        for (int b = 0; a + b <= parts; b++) {
          grid[a][b] = source.inside(triangle, (double) a / parts, (double) b / parts);
        }
      }
      for (int a = 0; a < parts; a++) {
        for (int b = 0; a + b < parts; b++) {
          corners.addAll(List.of(grid[a][b], grid[a + 1][b], grid[a][b + 1]));
          if (a + b + 1 < parts) {
            corners.addAll(List.of(grid[a + 1][b], grid[a + 1][b + 1], grid[a][b + 1]));
          }
        }
      }
    }
    return corners;
  }
}
