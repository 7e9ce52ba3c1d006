package org.texelarium.trace;

import org.texelarium.mesh.TriangleMesh;

/**
 * One mesh in its own coordinates, for finding the triangle that a ray meets first from either
 * side.
 */
public final class MeshBvh {
  private final Bvh tree;

  public MeshBvh(TriangleMesh mesh) {
    float[] positions = mesh.positions();
    float[] corners = new float[9 * mesh.triangleCount()];
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
      System.arraycopy(positions, 3 * mesh.index(corner / 3, corner % 3), corners, 3 * corner, 3);
    }
    tree = new Bvh(corners);
  }

  /** If it is met within the ray's reach, the ray is left holding the hit. */
  public boolean stops(Ray ray) {
    return tree.trace(ray, true, (unused, triangle, second, third, back) -> true);
  }
}
