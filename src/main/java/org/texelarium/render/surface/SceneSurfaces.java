package org.texelarium.render.surface;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.Optional;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.MeshCache;
import org.texelarium.gl.TextureCache;
import org.texelarium.math.PixelRect;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.FrameInputs;
import org.texelarium.render.frame.PassCache;
import org.texelarium.render.frame.PassInput;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.Renderable;
import org.texelarium.render.frame.SceneLights;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Look;

/** A level's objects under one look: shared meshes and images, with materials of their own. */
public final class SceneSurfaces {
  /** A larger mesh is not drawn again for each of the rectangles around a shadow. */
  private static final int MOST_REDRAWN_TRIANGLES = 500;

  private static final Dependencies TIME = Dependencies.on(PassInput.TIME);

  private final Gpu gpu;
  private final SceneLights lights;
  private final List<Renderable> objects;
  private final List<RenderInstance> instances;
  private final List<Renderable> cutObjects;
  private final boolean moves;
  private final PassCache pose = new PassCache();

  public SceneSurfaces(
      Gpu gpu,
      TextureCache textures,
      MeshCache meshes,
      Level level,
      Look look,
      SceneLights lights) {
    this.gpu = gpu;
    this.lights = lights;
    Lighting lighting = level.lightingIn(look);
    objects =
        level.objectsIn(look).stream()
            .map(
                object -> {
                  Appearance appearance = level.appearance(object, look);
                  Material material =
                      SurfaceMaterial.create(
                          gpu, textures, meshes, level, object, appearance, lighting);
                  List<Geometry> geometries =
                      meshes.geometries(object, ReliefStage.meshForm(gpu, appearance));
                  geometries.forEach(geometry -> geometry.setMaterial(material));
                  return new Renderable(
                      object,
                      appearance,
                      material,
                      geometries,
                      () -> meshes.projectionBounds(object),
                      ReliefStage.displacement(appearance, level.scale()),
                      level.scenery().forest().isPresent()
                          && object.name().equals(Scenery.Forest.GROUND));
                })
            .toList();
    objects.stream()
        .filter(Renderable::isPlacardFace)
        .forEach(face -> face.material().setBoolean("PlacardFace", true));
    instances = objects.stream().flatMap(object -> RenderInstance.of(object).stream()).toList();
    cutObjects = objects.stream().filter(object -> object.cutAt(0).isPresent()).toList();
    moves = objects.stream().anyMatch(Renderable::moves);
  }

  public List<Renderable> objects() {
    return objects;
  }

  public List<RenderInstance> instances() {
    return instances;
  }

  /** Whether any object moves by itself. */
  public boolean moves() {
    return moves;
  }

  /** Updates the objects, their cut planes and the lights for a frame. */
  public void pose(FrameInputs inputs, boolean baked) {
    if (lights.place(inputs, baked)) {
      for (Renderable object : objects) {
        object.material().setBoolean("NoSpots", !lights.hasSpot(lights.reaching(object)));
        if (object.appearance().isBakedLit() && !object.appearance().hasLiveSun()) {
          object.material().setInt("Flashes", inputs.flashes().size());
        }
      }
    }
    if (pose.renew(inputs, moves ? TIME : Dependencies.NONE)) {
      double time = inputs.state().time();
      cutObjects.forEach(
          object ->
              object.cutAt(time).ifPresent(cut -> SurfaceMaterial.cut(object.material(), cut)));
      instances.forEach(instance -> instance.moveTo(time));
    }
  }

  /** Frustum culling. It fills a list with the instances in view, in the order of drawing. */
  public List<RenderInstance> findVisible(Camera camera, List<RenderInstance> found) {
    found.clear();
    for (RenderInstance instance : instances) {
      if (gpu.isDryRun() || instance.isInView(camera)) {
        found.add(instance);
      }
    }
    RenderInstance.sortForDrawing(found, camera);
    return found;
  }

  public void draw(RenderView view, RenderInstance instance) {
    Optional<PixelRect> known = Optional.empty();
    for (int i = 0; i < view.bindings().size(); i++) {
      view.bindings().get(i).bind(instance);
      known = known.isPresent() ? known : view.bindings().get(i).shadowedPart(instance, view);
    }
    Material material = instance.renderable().material();
    HardwareSampler.applyBorder(gpu, material, instance.renderable().appearance().look());
    PixelRect clip = view.clip();
    // A dry run needs both shaders, wherever the shadows are just now.
    PixelRect shadowed =
        known.isPresent() && gpu.isDryRun() ? new PixelRect(0, 0, 1, 1) : known.orElse(clip);
    if (shadowed.equals(clip)
        || (!shadowed.isEmpty()
            && !gpu.isDryRun()
            && instance.object().mesh().triangleCount() > MOST_REDRAWN_TRIANGLES)) {
      drawLit(instance);
      return;
    }
    drawWithin(instance, shadowed.x(), shadowed.y(), shadowed.width(), shadowed.height());
    material.setBoolean("NoShadows", true);
    if (shadowed.isEmpty()) {
      drawLit(instance);
    } else {
      drawWithin(instance, clip.x(), clip.y(), clip.width(), shadowed.y() - clip.y());
      drawWithin(instance, clip.x(), shadowed.top(), clip.width(), clip.top() - shadowed.top());
      drawWithin(instance, clip.x(), shadowed.y(), shadowed.x() - clip.x(), shadowed.height());
      drawWithin(
          instance,
          shadowed.right(),
          shadowed.y(),
          clip.right() - shadowed.right(),
          shadowed.height());
      gpu.renderer().setClipRect(clip.x(), clip.y(), clip.width(), clip.height());
    }
    material.setBoolean("NoShadows", false);
  }

  private void drawWithin(RenderInstance instance, int x, int y, int width, int height) {
    if (width > 0 && height > 0) {
      gpu.renderer().setClipRect(x, y, width, height);
      drawLit(instance);
    }
  }

  private void drawLit(RenderInstance instance) {
    lights.draw(gpu, instance.geometry(), lights.reaching(instance.renderable()));
  }
}
