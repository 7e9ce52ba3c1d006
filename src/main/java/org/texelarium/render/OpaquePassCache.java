package org.texelarium.render;

import com.jme3.texture.Image;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.FrameSize;
import org.texelarium.render.frame.PassCache;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;

/**
 * A copy of the scene's colour and depth, so that only particles and guides are redrawn while the
 * camera is still.
 */
final class OpaquePassCache implements AutoCloseable {
  private final Gpu gpu;
  private final Image.Format format;
  private final PassCache cache = new PassCache();
  private @Nullable RenderTarget copy;

  OpaquePassCache(Gpu gpu, Image.Format format) {
    this.gpu = gpu;
    this.format = format;
  }

  /**
   * Copies the cache into the view if these passes would draw the same again; returns whether it
   * did.
   */
  boolean restore(RenderView view, List<RenderPass> passes) {
    if (copy == null || !cache.holds(view.inputs(), passes)) {
      cache.clear();
      return false;
    }
    view.bindTarget(gpu);
    gpu.copy(copy, view.target(), true, true);
    return true;
  }

  void save(RenderView view) {
    FrameSize size = view.target().size();
    copy =
        RenderTarget.resized(copy, size, () -> RenderTarget.colourAndDepth(gpu, size, format, 1));
    view.bindTarget(gpu);
    gpu.copy(view.target(), copy, true, true);
    cache.fill(view.inputs());
  }

  void clear() {
    cache.clear();
  }

  @Override
  public void close() {
    RenderTarget.release(copy);
  }
}
