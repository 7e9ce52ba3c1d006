package org.texelarium.render.foliage;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector4f;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.system.MemoryUtil;
import org.texelarium.gl.Gpu;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.render.frame.RenderView;

/**
 * Occlusion culling against the farthest depth in each tile of what has been drawn (after Greene et
 * al. 1993). A GPU rejects hidden pixels by tiles itself, and would stall at the read. llvmpipe
 * starts the shader for every block of them, so there the read is well repaid.
 */
final class OcclusionBuffer implements AutoCloseable {
  private static final int TILE = 8;

  private final Vector4f point = new Vector4f();
  private final Matrix4f viewFromWorld = new Matrix4f();
  private final Matrix4f projection = new Matrix4f();
  private @Nullable IntBuffer depths;
  private int[] row = new int[0];

  /** As 31-bit fractions. */
  private int[] farthest = new int[0];

  private FrameSize size = new FrameSize(1, 1);
  private PixelRect clip = PixelRect.EMPTY;
  private int columns;
  private boolean filled;

  /**
   * Reads the depth of the view's target, which must be bound. Where it cannot, nothing is hidden.
   */
  void fill(Gpu gpu, RenderView view) {
    filled =
        gpu.capabilities().isLlvmpipe()
            && !gpu.isDryRun()
            && view.target().frameBuffer().getSamples() == 1
            && !view.camera().isParallelProjection();
    if (!filled) {
      return;
    }
    size = view.target().size();
    clip = view.clip();
    viewFromWorld.set(view.camera().getViewMatrix());
    projection.set(view.camera().getProjectionMatrix());
    int pixels = clip.width() * clip.height();
    if (depths == null || depths.capacity() < pixels) {
      close();
      depths = MemoryUtil.memAllocInt(Math.max(1, pixels));
    }
    columns = (clip.width() + TILE - 1) / TILE;
    int tiles = columns * ((clip.height() + TILE - 1) / TILE);
    farthest = farthest.length < tiles ? new int[tiles] : farthest;
    row = row.length < clip.width() ? new int[clip.width()] : row;
    GL11C.glReadPixels(
        clip.x(),
        clip.y(),
        clip.width(),
        clip.height(),
        GL11C.GL_DEPTH_COMPONENT,
        GL11C.GL_UNSIGNED_INT,
        depths);
    Arrays.fill(farthest, 0);
    for (int y = 0; y < clip.height(); y++) {
      depths.get(y * clip.width(), row, 0, clip.width());
      int first = y / TILE * columns;
      for (int x = 0; x < clip.width(); x++) {
        farthest[first + x / TILE] = Math.max(farthest[first + x / TILE], row[x] >>> 1);
      }
    }
  }

  /** Whether all of a sphere is behind what had been drawn. */
  boolean hides(double x, double y, double z, double radius) {
    if (!filled) {
      return false;
    }
    viewFromWorld.mult(point.set((float) x, (float) y, (float) z, 1), point);
    double near = -point.z - radius;
    double far = -point.z + radius;
    if (near <= 0) {
      return false;
    }
    // The corners of the sphere's cube that reach farthest to each side.
    int left = tile(point.x - radius, point.x > radius ? far : near, 0, -1);
    int right = tile(point.x + radius, point.x < -radius ? far : near, 0, 1);
    int bottom = tile(point.y - radius, point.y > radius ? far : near, 1, -1);
    int top = tile(point.y + radius, point.y < -radius ? far : near, 1, 1);
    double depth = (0.5 + 0.5 * (projection.m23 / near - projection.m22)) * Integer.MAX_VALUE;
    for (int tileY = bottom; tileY <= top; tileY++) {
      for (int tileX = left; tileX <= right; tileX++) {
        if (farthest[tileY * columns + tileX] >= Math.min(depth, Integer.MAX_VALUE - 256.0)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void close() {
    MemoryUtil.memFree(depths);
    depths = null;
  }

  /** The tile's column or row for a point in view space, after a margin in pixels. */
  private int tile(double across, double ahead, int axis, int margin) {
    double share =
        0.5 + 0.5 * (projection.get(axis, axis) * across / ahead - projection.get(axis, 2));
    double pixel =
        margin + (axis == 0 ? share * size.width() - clip.x() : share * size.height() - clip.y());
    return (int) Math.max(0, Math.min((axis == 0 ? clip.width() : clip.height()) - 1, pixel))
        / TILE;
  }
}
