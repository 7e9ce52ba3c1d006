package org.texelarium.render.debug;

import java.util.List;
import org.texelarium.gl.DebugViews;
import org.texelarium.gl.Gpu;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.PassInput;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.settings.Show;

/** Draws other passes in a debug style, for {@code show=overdraw} and {@code show=wireframe}. */
public record DebugViewPass(Gpu gpu, Show show, List<RenderPass> passes) implements RenderPass {
  @Override
  public String name() {
    return show.key();
  }

  @Override
  public Dependencies dependencies() {
    return Dependencies.LIT.andTimeIf(
        passes.stream().anyMatch(pass -> pass.dependencies().include(PassInput.TIME)));
  }

  @Override
  public void draw(RenderView view) {
    Runnable drawing = () -> RenderPass.drawAll(passes, view);
    if (show == Show.OVERDRAW) {
      DebugViews.countOverdraw(gpu, view.target(), drawing);
    } else {
      DebugViews.drawWireframe(gpu, view.target(), drawing);
    }
  }

  @Override
  public void close() {
    // Overdraw replaces the passes in the list; a wireframe is drawn after them.
    if (show == Show.OVERDRAW) {
      passes.forEach(RenderPass::close);
    }
  }
}
