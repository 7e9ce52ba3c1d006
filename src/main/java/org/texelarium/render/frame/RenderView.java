package org.texelarium.render.frame;

import com.jme3.renderer.Camera;
import java.util.List;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.PixelRect;

/**
 * A pass's target and camera: the pane's own, or those of one face of a captured cube map.
 *
 * @param resolved has one sample a pixel; without MSAA it is {@code target} itself
 * @param visible the instances in view, in drawing order
 */
public record RenderView(
    RenderTarget target,
    RenderTarget resolved,
    Camera camera,
    PixelRect clip,
    List<RenderInstance> visible,
    List<MaterialBinding> bindings,
    FrameInputs inputs) {
  public void bindTarget(Gpu gpu) {
    gpu.bindTarget(target, camera, clip);
  }
}
