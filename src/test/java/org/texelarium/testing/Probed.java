package org.texelarium.testing;

import org.texelarium.compare.Compositor;
import org.texelarium.compare.Frame;
import org.texelarium.compare.PixelInspection;
import org.texelarium.math.FrameSize;
import org.texelarium.render.PixelTrace;
import org.texelarium.render.SceneResources;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;

/** One frame on the GPU, whose pixels can be inspected. */
public final class Probed implements AutoCloseable {
  private final SceneResources scene;
  private final Compositor compositor;
  private final Frame frame;

  public Probed(Level level, Frame frame) {
    this.scene = new SceneResources(TestGpu.get(), TestGpu.textures(), level);
    this.compositor = new Compositor(scene, Compositor.Output.SRGB_BYTES);
    this.frame = frame;
  }

  /** From the level's first view. */
  public Probed(Level level, FrameSize size, String... settings) {
    this(level, Frame.single(Look.parse(settings), level.tour().spawn().view(), size));
  }

  public PixelInspection inspect(int x, int y) {
    return compositor.inspect(frame, x, y).orElseThrow();
  }

  public PixelTrace at(int x, int y) {
    return inspect(x, y).trace().orElseThrow();
  }

  @Override
  public void close() {
    compositor.close();
    scene.close();
  }
}
