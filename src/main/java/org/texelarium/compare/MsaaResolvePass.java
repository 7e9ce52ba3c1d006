package org.texelarium.compare;

import org.texelarium.render.Gpu;
/** Averages each pixel's samples. Post effects come after it, and work on the resolved target. */
record MsaaResolvePass(Gpu gpu) implements RenderPass {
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
    gpu.renderer().copyFrameBuffer(view.target().frameBuffer(), view.resolved().frameBuffer(), true, false);
  }
}
