package org.texelarium.render.shadow;

import java.util.List;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.scene.Level;
import org.texelarium.settings.Look;
import org.texelarium.settings.Shadows;

/**
 * The shadow casters and receivers of one look.
 *
 * @param overLightmap whether a lightmap holds the shadows of all static objects
 * @param castersMove whether any caster moves by itself
 */
public record ShadowScene(
    Level level,
    Look look,
    boolean overLightmap,
    List<RenderInstance> casting,
    boolean castersMove) {
  public static ShadowScene of(Level level, Look look, List<RenderInstance> instances) {
    boolean overLightmap = level.isBaked(look) && !level.hasLiveSun(look);
    List<RenderInstance> casting =
        instances.stream()
            .filter(
                each ->
                    each.object().castsShadow()
                        && !(overLightmap && each.object().traits().baked()))
            .toList();
    return new ShadowScene(
        level,
        look,
        overLightmap,
        casting,
        casting.stream().anyMatch(each -> each.renderable().moves()));
  }

  List<ShadowCaster> casters() {
    return casting.stream().map(ShadowCaster::of).toList();
  }

  /**
   * The method by which an instance receives shadows. An instance outside the lightmap gets all its
   * light from probes.
   */
  Shadows receivedBy(RenderInstance instance) {
    return overLightmap && !instance.object().traits().baked()
        ? Shadows.NONE
        : instance.renderable().shadows();
  }
}
