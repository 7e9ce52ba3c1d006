package org.texelarium.cli;

import java.util.concurrent.CompletableFuture;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.RenderPlan;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.TextureCache;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.util.Background;

/** A plan on the GPU with its textures loaded, ready to draw complete frames. */
final class OfflineRenderer implements AutoCloseable {
  private final RenderPlan plan;
  private final SceneResources scene;
  private final Compositor compositor;

  OfflineRenderer(Terminal terminal, RenderPlan plan, Compositor.Output output) {
    this.plan = plan;
    TextureCache textures = new TextureCache(terminal, terminal.cache());
    CompletableFuture<Void> loading = plan.prepare(textures);
    scene = new SceneResources(terminal.gpu().get(), textures, plan.level());
    compositor = new Compositor(scene, output);
    Background.await(loading);
  }

  Gpu gpu() {
    return scene.gpu();
  }

  Compositor compositor() {
    return compositor;
  }

  RenderTarget draw(double time) {
    gpu().renderer().postFrame(); // Where the engine frees what is no longer used.
    return compositor.draw(plan.frameAt(time), RenderMode.COMPLETE);
  }

  @Override
  public void close() {
    compositor.close();
    scene.close();
  }
}
