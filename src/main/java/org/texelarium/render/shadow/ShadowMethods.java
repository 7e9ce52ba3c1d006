package org.texelarium.render.shadow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.MeshCache;
import org.texelarium.render.foliage.FoliageRenderer;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.SceneLights;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shadows;
import org.texelarium.settings.VolumeCasters;

/** Creates the shadow methods that a look's objects need. */
public final class ShadowMethods {
  private ShadowMethods() {}

  /** {@code plants} draws the level's plants into a shadow map, if it has any. */
  public static List<ShadowMethod> of(
      Gpu gpu,
      MeshCache meshes,
      ShadowMapPool pool,
      ShadowScene scene,
      List<RenderInstance> instances,
      SceneLights lights,
      Optional<FoliageRenderer> plants) {
    if (scene.casting().isEmpty() && plants.isEmpty()) {
      return List.of();
    }
    List<ShadowMethod> methods = new ArrayList<>();
    for (Shadows value : instances.stream().map(scene::receivedBy).distinct().sorted().toList()) {
      switch (value) {
        case MAP -> methods.add(new ShadowMapPass(gpu, pool, scene, lights, plants));
        case PLANAR ->
            methods.add(new StencilShadowPass(gpu, scene, lights, value, planar(gpu, scene)));
        case VOLUME ->
            methods.add(
                new StencilShadowPass(gpu, scene, lights, value, volumes(gpu, meshes, scene)));
        case NONE, REFERENCE -> {
          // The path tracer computes reference shadows itself.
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

  private static StencilMethod volumes(Gpu gpu, MeshCache meshes, ShadowScene scene) {
    Level level = scene.level();
    Look paneLook = level.paneLook(scene.look());
    Predicate<SceneObject> important =
        object ->
            level.staged()
                ? object.role() == SceneObject.Role.SUBJECT
                : object.traits().important();
    boolean all = paneLook.get(Settings.SHADOWS_CASTERS) == VolumeCasters.ALL;
    List<ShadowCaster> chosen =
        scene.casters().stream().filter(each -> all || important.test(each.object())).toList();
    return new VolumeShadows(gpu, chosen, meshes::volumeBuilder, paneLook, level.scale());
  }
}
