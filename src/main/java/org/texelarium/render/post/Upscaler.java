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
 * Stretches a finished picture that was drawn at a lowered scale. It is sharpened first and then
 * stretched bilinearly, which is about as sharp as a bicubic filter, for one lookup in each large
 * pixel.
 */
public final class Upscaler implements AutoCloseable {
  private final Gpu gpu;
  private final Material sharpen;
  private final Geometry picture;
  private @Nullable RenderTarget sharpened;
  private @Nullable RenderTarget stretched;

  public Upscaler(Gpu gpu) {
    this.gpu = gpu;
    sharpen = gpu.material("post/Sharpen");
    picture = new OverlayQuads(gpu).screen();
  }

  /** Still at its own size, for the window to stretch. It is valid until the next call. */
  public RenderTarget sharpened(RenderTarget small) {
    sharpened = resized(sharpened, small.size());
    sharpen.setTexture("Picture", small.texture());
    gpu.bindTarget2D(sharpened, PixelRect.of(small.size()));
    gpu.drawFullscreen(sharpen);
    return sharpened;
  }

  /** It is valid until the next call. */
  public RenderTarget stretched(RenderTarget small, FrameSize size) {
    picture.getMaterial().setTexture("Picture", sharpened(small).texture());
    stretched = resized(stretched, size);
    gpu.bindTarget2D(stretched, PixelRect.of(size));
    gpu.draw(OverlayQuads.cover(picture, PixelRect.of(size)));
    return stretched;
  }

  @Override
  public void close() {
    RenderTarget.release(sharpened);
    RenderTarget.release(stretched);
  }

  private RenderTarget resized(@Nullable RenderTarget target, FrameSize size) {
    return RenderTarget.resized(
        target, size, () -> RenderTarget.colour(gpu, size, Image.Format.RGBA8));
  }
}
