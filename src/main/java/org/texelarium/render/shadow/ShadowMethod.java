package org.texelarium.render.shadow;

import org.texelarium.render.frame.MaterialBinding;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.settings.ShadowGuide;

/**
 * One value of {@code shadows}: a pass that finds the shadows, and a way to hand them to materials.
 */
public interface ShadowMethod extends RenderPass {
  /** Whether it is drawn again for each view, as a screen-space mask is, and not once a frame. */
  boolean isPerView();

  MaterialBinding binding();

  /** The binding for a captured cube map, which is reused while the pane's camera moves. */
  default MaterialBinding captureBinding() {
    return binding();
  }

  /** Draws its guide over the finished picture, for {@code shadows.guide}. */
  void drawGuide(RenderView view, ShadowGuide guide);
}
