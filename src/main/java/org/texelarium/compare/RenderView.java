package org.texelarium.compare;

import com.jme3.renderer.Camera;
import org.texelarium.render.Gpu;
import java.util.List;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
/**
 * What a pass draws into and from where: the pane's own camera, or one face of a captured cube map.
 *
 * @param resolved has one sample a pixel; without MSAA it is {@code target} itself
 * @param visible the instances in view, in the order of drawing
 */
record RenderView(
    RenderTarget target,
    RenderTarget resolved,
    Camera camera,
    Region clip,
    List<Instance> visible,
    List<MaterialBinding> bindings,
    FrameInputs inputs) {
  void bindTarget(Gpu gpu) {
    gpu.aim(target, camera, clip);
  }
}
