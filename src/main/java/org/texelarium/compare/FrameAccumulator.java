package org.texelarium.compare;

import org.texelarium.render.Gpu;
import com.jme3.texture.Image;
import com.jme3.material.Material;
import org.jspecify.annotations.Nullable;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
/** The running mean of jittered frames, in full floats. */
final class FrameAccumulator implements AutoCloseable {
  private final Gpu gpu;
  private final Material accumulate;
  private @Nullable RenderTarget mean;

  FrameAccumulator(Gpu gpu) {
    this.gpu = gpu;
    accumulate = gpu.material("Accumulate");
  }

  /** Returns the mean so far. {@code number} counts the samples from 0, which starts again. */
  RenderTarget add(RenderTarget sample, Region clip, int number) {
    mean = RenderTarget.sized(mean, sample.size(), () -> RenderTarget.flat(gpu, sample.size(), Image.Format.RGBA32F));
    gpu.aimFlat(mean, clip);
    if (number == 0) {
      // New memory may hold NaN, which even a weight of 0 keeps.
      gpu.clear();
    }
    accumulate.setTexture("Frame", sample.texture());
    accumulate.setFloat("Share", 1f / (number + 1));
    gpu.fill(accumulate);
    return mean;
  }

  @Override
  public void close() {
    RenderTarget.release(mean);
  }
}
