package org.texelarium.trace;

import org.texelarium.mesh.TriangleMesh;

/** A BVH over one mesh in object space, for finding a ray's closest hit on either side. */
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

  /** Whether the ray hits the mesh within its {@code tMax}; if so, it keeps the hit. */
  public boolean stops(Ray ray) {
    return tree.trace(ray, true, (unused, triangle, baryU, baryV, back) -> true);
  }
}
