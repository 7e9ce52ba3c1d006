package org.texelarium.render.post;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.PixelRect;

/** The running mean of jittered frames, in 32-bit floats. */
public final class FrameAccumulator implements AutoCloseable {
  private final Gpu gpu;
  private final Material accumulate;
  private @Nullable RenderTarget mean;

  public FrameAccumulator(Gpu gpu) {
    this.gpu = gpu;
    accumulate = gpu.material("post/Accumulate");
  }

  /** Returns the mean so far. {@code number} counts the samples, and 0 restarts the mean. */
  public RenderTarget add(RenderTarget sample, PixelRect clip, int number) {
    mean =
        RenderTarget.resized(
            mean,
            sample.size(),
            () -> RenderTarget.colour(gpu, sample.size(), Image.Format.RGBA32F));
    gpu.bindTarget2D(mean, clip);
    if (number == 0) {
      // New memory may hold NaN, which even a weight of 0 keeps.
      gpu.clear();
    }
    accumulate.setTexture("Frame", sample.texture());
    accumulate.setFloat("Share", 1f / (number + 1));
    gpu.drawFullscreen(accumulate);
    return mean;
  }

  @Override
  public void close() {
    RenderTarget.release(mean);
  }
}
