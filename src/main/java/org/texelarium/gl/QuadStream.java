package org.texelarium.gl;

import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.function.Consumer;
import org.texelarium.image.FloatImage;

/**
 * Numbered quads for a vertex shader to position, and a stream of vectors for vertex pulling.
 * Instancing is slow on software drivers, so the quads are one mesh.
 */
public final class QuadStream implements AutoCloseable {
  /** As many quads as 16-bit indices can address. */
  private static final int BATCH = 16_384;

  /** As in Stream.glsllib. */
  private static final int ROW = 1024;

  private final Gpu gpu;
  private final Geometry whole;
  private final Geometry halves;
  private final Texture2D stream = JmeConversions.floatTexture(new FloatImage(1, 1));
  private ByteBuffer streamed = BufferUtils.createByteBuffer(0);

  public QuadStream(Gpu gpu) {
    this.gpu = gpu;
    float[] places = new float[12 * BATCH];
    for (int i = 0; i < 4 * BATCH; i++) {
      places[3 * i] = 2f * (i % 2) - 1;
      places[3 * i + 1] = (i & 2) - 1f;
      places[3 * i + 2] = (float) (i >> 2);
    }
    FloatBuffer corners = BufferUtils.createFloatBuffer(places);
    whole = quads(corners, 0, 1, 3, 0, 3, 2);
    halves = quads(corners, 0, 1, 3);
    stream.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
    stream.setMagFilter(Texture.MagFilter.Nearest);
  }

  /** Uploads the first {@code count} floats to the one reused texture, and returns it. */
  public Texture2D stream(float[] values, int count) {
    int rows = count / (4 * ROW) + 1;
    int bytes = Float.BYTES * 4 * ROW * rows;
    if (streamed.capacity() < bytes) {
      streamed = BufferUtils.createByteBuffer(2 * bytes);
    }
    streamed.clear().limit(bytes).asFloatBuffer().put(values, 0, count);
    stream.getImage().setWidth(ROW);
    stream.getImage().setHeight(rows);
    stream.getImage().setData(0, streamed);
    return stream;
  }

  /**
   * Draws {@code each} quads for every item from {@code first} on, and returns the number of draw
   * calls.
   */
  public int draw(Material material, int first, int items, int each, Consumer<Geometry> drawing) {
    return draw(whole, material, first, items, each, drawing);
  }

  /**
   * Only the lower right half of one quad for each item, for a shader that stretches it over a
   * round sprite.
   */
  public void drawHalves(Material material, int items, Consumer<Geometry> drawing) {
    draw(halves, material, 0, items, 1, drawing);
  }

  private static int draw(
      Geometry geometry,
      Material material,
      int first,
      int items,
      int each,
      Consumer<Geometry> drawing) {
    geometry.setMaterial(material);
    Buffer indices = geometry.getMesh().getBuffer(VertexBuffer.Type.Index).getData();
    int calls = 0;
    for (int done = 0; done < items; done += BATCH / each, calls++) {
      material.setInt("First", first + done);
      indices.limit(indices.capacity() / BATCH * each * Math.min(BATCH / each, items - done));
      drawing.accept(geometry);
    }
    return calls;
  }

  @Override
  public void close() {
    MeshCache.free(whole.getMesh());
    MeshCache.free(halves.getMesh());
    stream.getImage().dispose();
  }

  private Geometry quads(FloatBuffer corners, int... order) {
    short[] indices = new short[order.length * BATCH];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = (short) (i / order.length * 4 + order[i % order.length]);
    }
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, corners);
    mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
    mesh.updateBound();
    // Upload the whole index buffer before any draw shortens it.
    gpu.renderer().updateBufferData(mesh.getBuffer(VertexBuffer.Type.Index));
    return new Geometry("quads", mesh);
  }
}
