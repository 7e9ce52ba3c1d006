package org.texelarium.render.post;

import org.texelarium.gl.Gpu;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;

/** Averages each pixel's samples. Post effects come after it, and work on the resolved target. */
public record MsaaResolvePass(Gpu gpu) implements RenderPass {
  @Override
  public String name() {
    return "msaa resolve";
  }

  @Override
  public Dependencies dependencies() {
    return Dependencies.NONE;
  }

  @Override
  public void draw(RenderView view) {
    gpu.copy(view.target(), view.resolved(), true, false);
  }
}
