package org.texelarium.render.post;

import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.OverlayQuads;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;

/**
 * Stretches a finished picture that was drawn at a lowered scale. Its edges are smoothed and its
 * detail is sharpened while it is still small, so that each large pixel needs only one bilinear
 * lookup.
 */
public final class Upscaler implements AutoCloseable {
  private final Gpu gpu;
  private final Material filter;
  private final Geometry picture;
  private @Nullable RenderTarget filtered;
  private @Nullable RenderTarget stretched;

  public Upscaler(Gpu gpu) {
    this.gpu = gpu;
    filter = gpu.material("post/Upscale");
    picture = new OverlayQuads(gpu).screen();
  }

  /** Still at its own size, for the window to stretch. It is valid until the next call. */
  public RenderTarget filtered(RenderTarget small) {
    filtered = resized(filtered, small.size());
    filter.setTexture("Picture", small.texture());
    gpu.bindTarget2D(filtered, PixelRect.of(small.size()));
    gpu.drawFullscreen(filter);
    return filtered;
  }

  /** It is valid until the next call. */
  public RenderTarget stretched(RenderTarget small, FrameSize size) {
    picture.getMaterial().setTexture("Picture", filtered(small).texture());
    stretched = resized(stretched, size);
    gpu.bindTarget2D(stretched, PixelRect.of(size));
    gpu.draw(OverlayQuads.cover(picture, PixelRect.of(size)));
    return stretched;
  }

  @Override
  public void close() {
    RenderTarget.release(filtered);
    RenderTarget.release(stretched);
  }

  private RenderTarget resized(@Nullable RenderTarget target, FrameSize size) {
    return RenderTarget.resized(
        target, size, () -> RenderTarget.colour(gpu, size, Image.Format.RGBA8));
  }
}
