package org.texelarium.compare;

import org.texelarium.scene.Appearance;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import org.texelarium.render.Gpu;
import org.texelarium.render.surface.HardwareSampler;
import org.texelarium.scene.Level;
import org.texelarium.scene.Lighting;
import java.util.List;
import org.texelarium.settings.Look;
import com.jme3.material.Material;
import org.texelarium.render.Meshes;
import org.texelarium.render.surface.ReliefStage;
import org.texelarium.render.surface.SurfaceMaterial;
import org.texelarium.render.TextureCache;
/** A level's objects under one look: shared meshes and images, with materials of their own. */
final class SceneSurfaces {
  private static final Dependencies TIME = Dependencies.on(PassInput.TIME);

  private final Gpu gpu;
  private final SceneLights lights;
  private final List<DressedObject> objects;
  private final List<Instance> instances;
  private final List<DressedObject> cutObjects;
  private final boolean moves;
  private final PassCache pose = new PassCache();

  SceneSurfaces(Gpu gpu, TextureCache textures, Meshes meshes, Level level, Look look, SceneLights lights) {
    this.gpu = gpu;
    this.lights = lights;
    Lighting lighting = level.lightingIn(look);
    objects =
        level.objectsIn(look).stream()
            .map(
                object -> {
                  Appearance appearance = level.appearance(object, look);
                  Material material =
                      SurfaceMaterial.create(gpu, textures, meshes, level, object, appearance, lighting);
                  List<Geometry> geometries = meshes.geometries(object, ReliefStage.meshForm(gpu, appearance));
                  geometries.forEach(geometry -> geometry.setMaterial(material));
                  return new DressedObject(
                      object,
                      appearance,
                      material,
                      geometries,
                      () -> meshes.enclosure(object),
                      ReliefStage.displacement(appearance, level.scale()));
                })
            .toList();
    instances = objects.stream().flatMap(object -> Instance.of(object).stream()).toList();
    cutObjects = objects.stream().filter(object -> object.cutAt(0).isPresent()).toList();
    moves = objects.stream().anyMatch(DressedObject::moves);
  }

  List<DressedObject> objects() {
    return objects;
  }

  List<Instance> instances() {
    return instances;
  }

  /** Whether any object moves by itself. */
  boolean moves() {
    return moves;
  }

  /** Puts the objects, their cuts and the lights where they are in a frame. */
  void pose(FrameInputs inputs, boolean baked) {
    if (lights.place(inputs, baked)) {
      for (DressedObject object : objects) {
        if (object.appearance().isBakedLit() && !object.appearance().hasLiveSun()) {
          object.material().setInt("Flashes", inputs.flashes().size());
        }
      }
    }
    if (pose.renew(inputs, moves ? TIME : Dependencies.NONE)) {
      double time = inputs.state().time();
      cutObjects.forEach(
          object -> object.cutAt(time).ifPresent(cut -> SurfaceMaterial.cut(object.material(), cut)));
      instances.forEach(instance -> instance.moveTo(time));
    }
  }

  /** Frustum culling. It fills a list with the instances in view, in the order of drawing. */
  List<Instance> findVisible(Camera camera, List<Instance> found) {
    found.clear();
    for (Instance instance : instances) {
      if (instance.isInView(camera)) {
        found.add(instance);
      }
    }
    Instance.sortForDrawing(found, camera);
    return found;
  }

  void draw(RenderView view, Instance instance) {
    for (int i = 0; i < view.bindings().size(); i++) {
      view.bindings().get(i).bind(instance);
    }
    HardwareSampler.applyBorder(gpu, instance.dressed().material(), instance.dressed().appearance().look());
    lights.draw(gpu, instance.geometry());
  }
}
