package org.texelarium.render.shadow;

import com.jme3.material.Material;
import com.jme3.texture.Texture2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.MaterialBinding;
import org.texelarium.render.frame.PassInput;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.SceneLights;
import org.texelarium.scene.Light;
import org.texelarium.settings.ShadowGuide;
import org.texelarium.settings.Shadows;

/** Draws planar shadows or shadow volumes through the stencil into a screen-space mask. */
final class StencilShadowPass implements ShadowMethod {
  private static final float COUNT_OPACITY = 0.6f;
  private static final Dependencies DEPENDENCIES =
      Dependencies.on(PassInput.CAMERA, PassInput.LIGHTS);

  private final Gpu gpu;
  private final ShadowScene scene;
  private final SceneLights lights;
  private final Shadows value;
  private final StencilMethod method;
  private final ShadowMask mask;
  private @Nullable Texture2D drawn;

  StencilShadowPass(
      Gpu gpu, ShadowScene scene, SceneLights lights, Shadows value, StencilMethod method) {
    this.gpu = gpu;
    this.scene = scene;
    this.lights = lights;
    this.value = value;
    this.method = method;
    mask = new ShadowMask(gpu);
  }

  @Override
  public String name() {
    return value.key() + " shadows";
  }

  @Override
  public Dependencies dependencies() {
    return DEPENDENCIES.andTimeIf(scene.castersMove());
  }

  @Override
  public boolean isPerView() {
    return true;
  }

  @Override
  public void draw(RenderView view) {
    drawn =
        mask.draw(view.camera(), view.clip(), occluders(view), lights.shining().shadowed(), method);
  }

  /** Blended surfaces do not read the mask, since it is valid for only one depth at each pixel. */
  @Override
  public MaterialBinding binding() {
    return instance -> {
      if (drawn != null && scene.receivedBy(instance) == value && !instance.isBlended()) {
        instance.renderable().material().setTexture("ShadowMask", drawn);
      }
    };
  }

  @Override
  public void drawGuide(RenderView view, ShadowGuide guide) {
    List<Light> shadowed = lights.shining().shadowed();
    if (shadowed.isEmpty() || !(method instanceof VolumeShadows volumes)) {
      return;
    }
    if (guide == ShadowGuide.SHAPES) {
      volumes.outline(0, shadowed.get(0));
      return;
    }
    Material overlay = gpu.material("post/Accumulate");
    overlay.setTexture(
        "Frame",
        mask.drawCounts(view.camera(), view.clip(), occluders(view), shadowed.get(0), volumes));
    overlay.setFloat("Share", COUNT_OPACITY);
    view.bindTarget(gpu);
    gpu.drawFullscreen(overlay);
  }

  @Override
  public void close() {
    method.close();
    mask.close();
  }

  private static List<ShadowCaster> occluders(RenderView view) {
    return view.visible().stream().filter(each -> !each.isBlended()).map(ShadowCaster::of).toList();
  }
}
