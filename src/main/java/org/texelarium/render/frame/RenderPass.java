package org.texelarium.render.frame;

import java.util.List;

/** One step of drawing a frame. {@code SceneRenderer} holds them in order. */
public interface RenderPass extends AutoCloseable {
  /** The name that {@code measure} reports. */
  String name();

  /**
   * The inputs that would change its last result. The look is never among these, since another look
   * gets other passes.
   */
  Dependencies dependencies();

  void draw(RenderView view);

  @Override
  default void close() {}

  static void drawAll(List<RenderPass> passes, RenderView view) {
    for (int i = 0; i < passes.size(); i++) {
      passes.get(i).draw(view);
    }
  }
}
