package org.texelarium.compare;

import com.jme3.renderer.Camera;
import com.jme3.texture.Image;
import org.jspecify.annotations.Nullable;
import org.texelarium.render.Gpu;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;

/** A pane's solid scene with its depth, kept while only the particles over it move. */
final class KeptSolids implements AutoCloseable {
  private final Gpu gpu;
  private final Image.Format format;
  private @Nullable RenderTarget copy;
  private @Nullable Object kept;
  private @Nullable Object last;

  KeptSolids(Gpu gpu, Image.Format format) {
    this.gpu = gpu;
    this.format = format;
  }

  /**
   * {@code picture} is all that decides the painting. It is kept the second time, so that a moving
   * camera pays nothing.
   */
  void paint(RenderTarget target, Camera camera, Region clip, Object picture, Runnable painting) {
    if (copy != null && picture.equals(kept)) {
      gpu.aim(target, camera, clip);
      gpu.renderer().copyFrameBuffer(copy.frameBuffer(), target.frameBuffer(), true, true);
      return;
    }
    painting.run();
    if (picture.equals(last)) {
      copy =
          RenderTarget.sized(
              copy, target.size(), () -> RenderTarget.solid(gpu, target.size(), format, 1));
      gpu.aim(target, camera, clip);
      gpu.renderer().copyFrameBuffer(target.frameBuffer(), copy.frameBuffer(), true, true);
      kept = picture;
    }
    last = picture;
  }

  @Override
  public void close() {
    RenderTarget.release(copy);
  }
}
