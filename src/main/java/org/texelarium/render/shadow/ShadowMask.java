package org.texelarium.render.shadow;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.Camera;
import com.jme3.texture.Texture2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.RenderTarget;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.render.surface.Legend;
import org.texelarium.scene.Light;

/**
 * For each pixel, which of the first four lights are blocked. The surface shader reads it, so that
 * a stencil shadow removes only its own light.
 */
public final class ShadowMask implements AutoCloseable {
  /**
   * The distance of the perspective camera that replaces an orthographic one, in multiples of the
   * view's depth.
   */
  private static final float EYE_DISTANCE = 4000;

  private final Gpu gpu;
  private final Material plain;
  private final Material fill;
  private final Camera distant = new Camera(1, 1);
  private final Map<FrameSize, RenderTarget> targets = new LinkedHashMap<>();

  public ShadowMask(Gpu gpu) {
    this.gpu = gpu;
    plain = gpu.material("shadow/Depth");
    fill = gpu.material("shadow/Fill");
  }

  /**
   * {@code solids} are all the camera's occluders. The result is valid until the next call with the
   * same size.
   */
  public Texture2D draw(
      Camera viewer,
      PixelRect clip,
      List<ShadowCaster> solids,
      List<Light> lights,
      StencilMethod method) {
    Camera camera = inPerspective(viewer);
    RenderTarget target = begin(camera, clip, solids);
    for (int i = 0; i < lights.size(); i++) {
      mark(i, lights.get(i), camera, method);
      fill.setColor(
          "Colour", new ColorRGBA(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0, i == 3 ? 1 : 0));
      StencilStates.where(1, false, () -> gpu.drawFullscreen(fill));
    }
    return target.texture();
  }

  /**
   * Draws one light's stencil count instead, in the legend's colours; the last colour covers all
   * higher counts.
   */
  public Texture2D drawCounts(
      Camera viewer, PixelRect clip, List<ShadowCaster> solids, Light light, StencilMethod method) {
    Camera camera = inPerspective(viewer);
    RenderTarget target = begin(camera, clip, solids);
    mark(0, light, camera, method);
    int last = Legend.COUNTS.steps().size() - 1;
    for (int count = 0; count <= last; count++) {
      fill.setColor("Colour", JmeConversions.colour(Legend.PALETTE.get(count)));
      StencilStates.where(count, count < last, () -> gpu.drawFullscreen(fill));
    }
    return target.texture();
  }

  @Override
  public void close() {
    targets.values().forEach(RenderTarget::close);
  }

  /**
   * An orthographic projection cannot represent the points at infinity that close a shadow volume.
   * A very distant perspective can, and moves nothing by more than a small part of a pixel.
   */
  private Camera inPerspective(Camera viewer) {
    if (!viewer.isParallelProjection()) {
      return viewer;
    }
    Matrix4f projection = viewer.getProjectionMatrix().clone();
    projection.m32 = -1 / (EYE_DISTANCE * viewer.getFrustumFar());
    distant.copyFrom(viewer);
    distant.setProjectionMatrix(projection);
    return distant;
  }

  private RenderTarget begin(Camera camera, PixelRect clip, List<ShadowCaster> solids) {
    FrameSize size = new FrameSize(camera.getWidth(), camera.getHeight());
    // Keep the targets for the pane and for captured reflections, but not old ones from a resized
    // window.
    if (targets.size() > 1 && !targets.containsKey(size)) {
      close();
      targets.clear();
    }
    RenderTarget target =
        targets.computeIfAbsent(size, unused -> RenderTarget.withStencil(gpu, size));
    gpu.bindTarget(target, camera, clip);
    gpu.clear();
    solids.forEach(solid -> solid.draw(gpu, plain));
    gpu.renderer().setBackgroundColor(ColorRGBA.BlackNoAlpha);
    gpu.clearBuffers(true, false, false);
    return target;
  }

  private void mark(int index, Light light, Camera camera, StencilMethod method) {
    gpu.clearBuffers(false, false, true);
    gpu.withRenderState(StencilMethod.invisible(), () -> method.mark(index, light, camera));
  }
}
