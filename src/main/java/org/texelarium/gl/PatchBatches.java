package org.texelarium.gl;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import java.util.stream.IntStream;

/**
 * Divides a mesh of patches, so that it can be drawn a few at a time. Mesa's llvmpipe garbles a
 * draw whose tessellation makes more than 65,536 vertices, and one patch can make 3,169.
 */
final class PatchBatches {
  private static final int INDICES_A_BATCH = 3 * 20;

  private PatchBatches() {}

  /**
   * The batches are made on the first call, and stored as the mesh's LOD levels, which are separate
   * index buffers.
   */
  static int count(Mesh mesh) {
    if (mesh.getNumLodLevels() == 0) {
      IndexBuffer all = mesh.getIndexBuffer();
      mesh.setLodLevels(
          IntStream.iterate(0, from -> from < all.size(), from -> from + INDICES_A_BATCH)
              .mapToObj(from -> batch(all, from))
              .toArray(VertexBuffer[]::new));
    }
    return mesh.getNumLodLevels();
  }

  private static VertexBuffer batch(IndexBuffer all, int from) {
    VertexBuffer batch = new VertexBuffer(VertexBuffer.Type.Index);
    batch.setupData(
        VertexBuffer.Usage.Static,
        3,
        VertexBuffer.Format.UnsignedInt,
        BufferUtils.createIntBuffer(
            IntStream.range(from, Math.min(all.size(), from + INDICES_A_BATCH))
                .map(all::get)
                .toArray()));
    return batch;
  }
}
