package org.texelarium.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texelarium.math.Vec3;

/** Works out the normals that a model's file left out. */
public final class Normals {
  /** The most faces that each is blended with where many meet at one point, as at a cone's tip. */
  private static final int MOST_NEIGHBOURS = 64;

  private Normals() {}

  /**
   * Gives every vertex without a normal the mean of the faces round it that meet its own at less
   * than the crease angle, each weighted by its angle there (Thürmer and Wüthrich 1998).
   */
  public static TriangleMesh complete(TriangleMesh mesh, double creaseDegrees) {
    if (IntStream.range(0, mesh.vertexCount()).allMatch(index -> hasNormal(mesh.vertex(index)))) {
      return mesh;
    }
    int[] place = mesh.firstAtSamePlace();
    int[] latestAtPlace = new int[mesh.vertexCount()];
    Arrays.fill(latestAtPlace, -1);
    int[] nextRound = new int[3 * mesh.triangleCount()];
    float[] faces = new float[nextRound.length];
    float[] angles = new float[nextRound.length];
    for (int corner = 0; corner < nextRound.length; corner++) {
      int at = place[mesh.index(corner / 3, corner % 3)];
      int other = latestAtPlace[at];
      // The corners at one place form a ring.
      nextRound[corner] = other < 0 ? corner : nextRound[other];
      nextRound[other < 0 ? corner : other] = corner;
      latestAtPlace[at] = corner;
      faces[corner] = (float) mesh.areaNormal(corner / 3).unit().get(corner % 3);
      angles[corner] = (float) angleAt(mesh, corner / 3, corner % 3);
    }
    double least = Math.cos(Math.toRadians(creaseDegrees)) - 1e-6;
    MeshBuilder builder = new MeshBuilder(nextRound.length);
    for (int corner = 0; corner < nextRound.length; corner++) {
      Vertex vertex = mesh.corner(corner / 3, corner % 3);
      Vec3 own = face(faces, corner);
      Vec3 sum = Vec3.ZERO;
      for (int other = corner, seen = 0;
          seen == 0 || (other != corner && seen < MOST_NEIGHBOURS);
          other = nextRound[other], seen++) {
        sum =
            face(faces, other).dot(own) >= least
                ? sum.plus(face(faces, other).times(angles[other]))
                : sum;
      }
      builder.vertex(
          hasNormal(vertex) ? vertex : vertex.withNormal(sum.length() > 0 ? sum.unit() : Vec3.Y));
      if (corner % 3 == 2) {
        builder.triangle(corner - 2, corner - 1, corner);
      }
    }
    return builder.build().welded();
  }

  private static boolean hasNormal(Vertex vertex) {
    return vertex.normal().length() > 0.5;
  }

  private static Vec3 face(float[] faces, int corner) {
    int at = corner - corner % 3;
    return new Vec3(faces[at], faces[at + 1], faces[at + 2]);
  }

  private static double angleAt(TriangleMesh mesh, int triangle, int corner) {
    Vec3 here = mesh.position(mesh.index(triangle, corner));
    Vec3 next = mesh.position(mesh.index(triangle, (corner + 1) % 3)).minus(here);
    Vec3 last = mesh.position(mesh.index(triangle, (corner + 2) % 3)).minus(here);
    return Math.atan2(next.cross(last).length(), next.dot(last));
  }
}
