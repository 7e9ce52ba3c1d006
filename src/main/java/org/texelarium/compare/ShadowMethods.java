package org.texelarium.compare;

import java.util.ArrayList;
import org.texelarium.render.shadow.Caster;
import org.texelarium.settings.Casters;
import org.texelarium.render.Gpu;
import org.texelarium.scene.Level;
import java.util.List;
import org.texelarium.settings.Look;
import org.texelarium.render.Meshes;
import java.util.Optional;
import org.texelarium.render.shadow.PlanarShadows;
import org.texelarium.render.impostor.Planting;
import java.util.function.Predicate;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Settings;
import org.texelarium.render.shadow.ShadowMaps;
import org.texelarium.settings.Shadows;
import org.texelarium.render.shadow.StencilMethod;
import org.texelarium.render.shadow.VolumeShadows;
/** Makes the shadow methods that some object of a look receives shadows by. */
final class ShadowMethods {
  private ShadowMethods() {}

  /** {@code plants} draws the level's plants into a shadow map, if it has any. */
  static List<ShadowMethod> of(
      Gpu gpu,
      Meshes meshes,
      ShadowMaps pool,
      ShadowScene scene,
      List<Instance> instances,
      SceneLights lights,
      Optional<Planting> plants) {
    if (scene.casting().isEmpty() && plants.isEmpty()) {
      return List.of();
    }
    List<ShadowMethod> methods = new ArrayList<>();
    for (Shadows value : instances.stream().map(scene::receivedBy).distinct().sorted().toList()) {
      switch (value) {
        case MAP -> methods.add(new ShadowMapPass(gpu, pool, scene, lights, plants));
        case PLANAR -> methods.add(new StencilShadowPass(gpu, scene, lights, value, planar(gpu, scene)));
        case VOLUME -> methods.add(new StencilShadowPass(gpu, scene, lights, value, volumes(gpu, meshes, scene)));
        case NONE, REFERENCE -> {
          // The path tracer finds a reference's shadows itself.
        }
      }
    }
    return methods;
  }

  private static StencilMethod planar(Gpu gpu, ShadowScene scene) {
    Level level = scene.level();
    return new PlanarShadows(
        gpu,
        scene.casters(),
        level.ground().orElse(SceneObject.boundsOf(level.objectsIn(scene.look())).min().y()),
        level.paneLook(scene.look()).get(Settings.SHADOWS_OFFSET) * level.scale(),
        level.scale());
  }

  private static StencilMethod volumes(Gpu gpu, Meshes meshes, ShadowScene scene) {
    Level level = scene.level();
    Look paneLook = level.paneLook(scene.look());
    Predicate<SceneObject> important =
        object -> level.staged() ? object.role() == SceneObject.Role.SUBJECT : object.traits().important();
    boolean all = paneLook.get(Settings.SHADOWS_CASTERS) == Casters.ALL;
    List<Caster> chosen = scene.casters().stream().filter(each -> all || important.test(each.object())).toList();
    return new VolumeShadows(gpu, chosen, meshes::extruder, paneLook, level.scale());
  }
}
