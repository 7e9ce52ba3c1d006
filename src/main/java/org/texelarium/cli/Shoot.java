package org.texelarium.cli;

import java.util.concurrent.CompletableFuture;
import org.texelarium.compare.Compositor;
import org.texelarium.compare.Effort;
import org.texelarium.compare.Plan;
import org.texelarium.compare.SharedScene;
import org.texelarium.render.Gpu;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.TextureCache;
import org.texelarium.report.Background;

/** A plan on the GPU with its textures loaded, ready to draw complete frames. */
final class Shoot implements AutoCloseable {
  private final Plan plan;
  private final SharedScene scene;
  private final Compositor compositor;

  Shoot(Terminal terminal, Plan plan, Compositor.Output output) {
    this.plan = plan;
    TextureCache textures = new TextureCache(terminal, terminal.cache());
    CompletableFuture<Void> loading = plan.prepare(textures);
    scene = new SharedScene(terminal.gpu().get(), textures, plan.level());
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
    return compositor.draw(plan.frameAt(time), Effort.COMPLETE);
  }

  @Override
  public void close() {
    compositor.close();
    scene.close();
  }
}
