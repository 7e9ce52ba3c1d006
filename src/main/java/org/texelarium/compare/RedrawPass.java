package org.texelarium.compare;

import org.texelarium.render.Gpu;
import java.util.List;
import org.texelarium.settings.Show;
import org.texelarium.render.Xray;
/** Draws other passes in a debug style, for {@code show=overdraw} and {@code show=wireframe}. */
record RedrawPass(Gpu gpu, Show show, List<RenderPass> passes) implements RenderPass {
  @Override
  public String name() {
    return show.key();
  }

  @Override
  public Dependencies dependencies() {
    return Dependencies.LIT.andTimeIf(passes.stream().anyMatch(pass -> pass.dependencies().include(PassInput.TIME)));
  }

  @Override
  public void draw(RenderView view) {
    Runnable drawing = () -> RenderPass.drawAll(passes, view);
    if (show == Show.OVERDRAW) {
      Xray.countLayers(gpu, view.target(), drawing);
    } else {
      Xray.drawEdges(gpu, view.target(), drawing);
    }
  }

  @Override
  public void close() {
    // Overdraw stands in for them in the list; a wireframe only follows them.
    if (show == Show.OVERDRAW) {
      passes.forEach(RenderPass::close);
    }
  }
}
