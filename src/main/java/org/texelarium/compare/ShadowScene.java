package org.texelarium.compare;

import org.texelarium.render.shadow.Caster;
import org.texelarium.scene.Level;
import java.util.List;
import org.texelarium.settings.Look;
import org.texelarium.settings.Shadows;
/**
 * What casts and what receives shadows under one look.
 *
 * @param overLightmap whether a lightmap holds the shadows of all that stands still
 * @param castersMove whether any caster moves by itself
 */
record ShadowScene(
    Level level, Look look, boolean overLightmap, List<Instance> casting, boolean castersMove) {
  static ShadowScene of(Level level, Look look, List<Instance> instances) {
    boolean overLightmap = level.isBaked(look) && !level.hasLiveSun(look);
    List<Instance> casting =
        instances.stream()
            .filter(each -> each.object().castsShadow() && !(overLightmap && each.object().traits().baked()))
            .toList();
    return new ShadowScene(
        level, look, overLightmap, casting, casting.stream().anyMatch(each -> each.dressed().moves()));
  }

  List<Caster> casters() {
    return casting.stream().map(Caster::of).toList();
  }

  /** The method whose shadows an instance gets. Light probes hold all the light of one that is not baked. */
  Shadows receivedBy(Instance instance) {
    return overLightmap && !instance.object().traits().baked() ? Shadows.NONE : instance.dressed().shadows();
  }
}
