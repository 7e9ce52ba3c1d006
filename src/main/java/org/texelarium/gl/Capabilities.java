package org.texelarium.gl;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.renderer.Renderer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.opengl.GL11C;

/**
 * The name and limits of an OpenGL context's driver.
 *
 * @param textureSize the largest side of a texture, in texels
 * @param targetSize the largest side of a render target, in pixels
 * @param anisotropy the sampler's maximum; 1 if it has no anisotropic filter
 */
public record Capabilities(
    String vendor,
    String renderer,
    String version,
    int textureSize,
    int targetSize,
    int samplers,
    int anisotropy,
    boolean tessellates) {
  static Capabilities of(Renderer engine) {
    Map<Limits, Integer> limits = engine.getLimits();
    int textureSize = limits.getOrDefault(Limits.TextureSize, 0);
    return new Capabilities(
        String.valueOf(GL11C.glGetString(GL11C.GL_VENDOR)),
        String.valueOf(GL11C.glGetString(GL11C.GL_RENDERER)),
        String.valueOf(GL11C.glGetString(GL11C.GL_VERSION)),
        textureSize,
        Math.min(textureSize, limits.getOrDefault(Limits.RenderBufferSize, 0)),
        limits.getOrDefault(Limits.FragmentTextureUnits, 0),
        limits.getOrDefault(Limits.TextureAnisotropy, 1),
        engine.getCaps().containsAll(List.of(Caps.TesselationShader, Caps.GLSL400)));
  }

  /** Whether it is Mesa's software driver, which some code works round. */
  public boolean isLlvmpipe() {
    return renderer.contains("llvmpipe");
  }

  /** Why the hardware sampler is not used for this much anisotropy; empty if it is. */
  public Optional<String> anisotropyObstacle(int wanted) {
    if (isLlvmpipe()) {
      // It loops over the whole footprint, which is unbounded near the horizon.
      return Optional.of("llvmpipe's own can take minutes for a frame");
    }
    return anisotropy >= wanted
        ? Optional.empty()
        : Optional.of(
            anisotropy == 1 ? "this driver has none" : "this driver's stops at " + anisotropy);
  }
}
