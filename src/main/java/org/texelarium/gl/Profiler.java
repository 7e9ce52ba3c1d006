package org.texelarium.gl;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lwjgl.opengl.GL11C;
import org.texelarium.util.Clock;

/**
 * Adds up a {@link FrameProfile}. It waits for the GPU after each pass, so that passes do not
 * overlap.
 */
final class Profiler {
  private final Clock clock;
  private final Map<String, Double> passes = new LinkedHashMap<>();
  private final TextureMemory textures = new TextureMemory();
  private int drawCalls;
  private long triangles;
  private double passStart;

  Profiler(Clock clock) {
    this.clock = clock;
    GL11C.glFinish();
    passStart = clock.seconds();
  }

  void count(Geometry geometry) {
    Mesh mesh = geometry.getMesh();
    VertexBuffer indices =
        mesh.getNumLodLevels() > 0
            ? mesh.getLodLevel(geometry.getLodLevel())
            : mesh.getBuffer(VertexBuffer.Type.Index);
    drawCalls++;
    if (mesh.getMode() == Mesh.Mode.Triangles || mesh.getMode() == Mesh.Mode.Patch) {
      long corners = indices == null ? mesh.getVertexCount() : indices.getData().limit();
      triangles += corners / 3 * Math.max(1, mesh.getInstanceCount());
    }
    textures.add(geometry.getMaterial());
  }

  /** A pass that runs for several panes is added up. */
  void endPass(String name) {
    GL11C.glFinish();
    double now = clock.seconds();
    passes.merge(name, 1000 * (now - passStart), Double::sum);
    passStart = now;
  }

  FrameProfile finish() {
    return new FrameProfile(
        Collections.unmodifiableMap(passes), drawCalls, triangles, textures.total());
  }
}
