package org.texelarium.render.lightmap;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.Map;
import org.texelarium.bake.Lightmap;
import org.texelarium.bake.LightmapAtlas;
import org.texelarium.gl.JmeConversions;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;

/**
 * One lightmap on the GPU; {@code shading} holds the textures of its {@link Lightmap.ShadowMasks},
 * by shader parameter.
 */
public record LightmapTextures(Texture2D light, Map<String, Texture2D> shading)
    implements AutoCloseable {
  static LightmapTextures of(Lightmap map) {
    return new LightmapTextures(
        JmeConversions.floatTexture(map.light()),
        map.shading()
            .map(
                shade ->
                    Map.of(
                        "LightmapRest",
                        JmeConversions.floatTexture(shade.rest()),
                        "LightmapMasks",
                        JmeConversions.rawTexture(
                            Image.Format.RGBA8,
                            shade.masks().width(),
                            shade.masks().height(),
                            shade.masks().bytes())))
            .orElse(Map.of()));
  }

  /** A mesh of unshared triangles, with one instance's coordinates in the lightmap atlas. */
  public static Mesh withCoordinates(
      Mesh drawn, TriangleMesh source, LightmapAtlas atlas, int first) {
    FloatBuffer uvs = BufferUtils.createFloatBuffer(4 * drawn.getVertexCount());
    int pieces = drawn.getVertexCount() / 3 / source.triangleCount();
    if (pieces == 1) {
      uvs.put(
          atlas.places(),
          LightmapAtlas.STRIDE * first,
          LightmapAtlas.STRIDE * source.triangleCount());
    }
    // Displacement has subdivided each triangle into pieces, which are stored consecutively.
    FloatBuffer positions = drawn.getFloatBuffer(VertexBuffer.Type.Position);
    for (int vertex = 0; pieces > 1 && vertex < drawn.getVertexCount(); vertex++) {
      int triangle = vertex / 3 / pieces;
      Vec2 shares =
          source.shares(
              triangle,
              new Vec3(
                  positions.get(3 * vertex),
                  positions.get(3 * vertex + 1),
                  positions.get(3 * vertex + 2)));
      for (int at = LightmapAtlas.STRIDE * (first + triangle), end = at + 4; at < end; at++) {
        float[] corner = atlas.places();
        uvs.put(
            (float)
                (corner[at]
                    + shares.x() * (corner[at + 4] - corner[at])
                    + shares.y() * (corner[at + 8] - corner[at])));
      }
    }
    Mesh mesh = drawn.clone();
    mesh.clearBuffer(VertexBuffer.Type.Binormal);
    mesh.setBuffer(VertexBuffer.Type.Binormal, 4, uvs.flip());
    return mesh;
  }

  @Override
  public void close() {
    light.getImage().dispose();
    shading.values().forEach(texture -> texture.getImage().dispose());
  }
}
