package org.texelarium.compare;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.texelarium.bake.Lightmap;
import org.texelarium.geometry.Vec3;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.Xray;
import org.texelarium.render.environment.SkyMaterial;
import org.texelarium.render.guide.Bulbs;
import org.texelarium.render.guide.Ghost;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.render.surface.HardwareSampler;
import org.texelarium.render.surface.SurfaceMaterial;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Show;

/** A level under one look: shared meshes and images, with materials of its own. */
final class DressedScene implements AutoCloseable {
  private static final float SOLID_ALPHA = 0.998f;

  private record Pose(double time, Map<Light, Vec3> movedLights, List<Light> flashes) {}

  private final Gpu gpu;
  private final List<DressedObject> objects;
  private final List<Instance> instances = new ArrayList<>();
  private final Lighting lighting;
  private final boolean liveSun;
  private final Show show;
  private final Optional<Material> sky;
  private final PaneScenery scenery;
  private final PaneShadows shadows;
  private final PaneLightmap lightmap;
  private final Reflections reflections;
  private final Bulbs bulbs = new Bulbs();
  private final List<Instance> seen = new ArrayList<>();
  private final List<Instance> blended = new ArrayList<>();
  private final List<DressedObject> sawn;
  private final boolean hasMovingObjects;
  private final boolean hasMovingLights;
  private final Reflections.Painter capturing = this::capture;
  private Optional<Pose> pose = Optional.empty();
  private Lighting posedLighting;
  private final EngineLights lights;

  /** The lights that the shader is given. */
  private Lighting shining;

  private double time;

  DressedScene(SharedScene shared, Look look) {
    gpu = shared.gpu();
    lighting = shared.level().lightingIn(look);
    liveSun = shared.level().hasLiveSun(look);
    show = shared.level().paneLook(look).get(Settings.SHOW);
    posedLighting = lighting;
    shining = lighting;
    hasMovingLights = lighting.moves();
    lights = new EngineLights(lighting);
    objects =
        shared.level().objectsIn(look).stream()
            .map(object -> DressedObject.of(shared, object, look))
            .toList();

    sawn = objects.stream().filter(dressed -> dressed.cutAt(0).isPresent()).toList();
    hasMovingObjects = objects.stream().anyMatch(DressedObject::moves);
    reflections = new Reflections(shared);
    objects.stream()
        .map(Instance::of)
        .forEach(
            places -> {
              instances.addAll(places);
              reflections.add(places);
            });
    scenery = new PaneScenery(shared, look, objects);
    shadows = new PaneShadows(shared, look, instances, scenery.casting());
    lightmap = new PaneLightmap(shared, look, instances);
    sky =
        shared
            .level()
            .backgroundIn(look)
            .map(
                source -> SkyMaterial.create(gpu, shared.textures().skies().get(source).panorama()))
            .or(() -> lighting.sky().map(spec -> SkyMaterial.create(gpu, spec, lighting.sun())));
  }

  List<DressedObject> objects() {
    return objects;
  }

  PaneScenery scenery() {
    return scenery;
  }

  PaneLightmap lightmap() {
    return lightmap;
  }

  List<ShadowMap> shadowMaps() {
    return shadows.maps();
  }

  /** Takes up the lightmap that there is for a moment; true if that has changed the picture. */
  boolean relight(Moment moment, Effort effort) {
    boolean wasDraft = reflections.arePostponed();
    reflections.postpone(effort == Effort.DRAFT);
    Optional<Lightmap> before = lightmap.shown();
    lightmap.update(moment.movedLights(), effort);
    if (!before.equals(lightmap.shown())) {
      reflections.sceneMoved();
    }
    return wasDraft || !before.equals(lightmap.shown());
  }

  /** Whether it would be drawn better now, though nothing that it was asked for has changed. */
  boolean isStale() {
    return lightmap.isStale() || reflections.arePostponed();
  }

  /** Whether what was last drawn would look different at another time. */
  boolean showsMotion() {
    return scenery.overlayMoves() || solidsMove();
  }

  /** The same without its particles. */
  boolean solidsMove() {
    for (int i = 0; hasMovingObjects && i < seen.size(); i++) {
      if (seen.get(i).dressed().moves() || reflections.captures(seen.get(i))) {
        return true;
      }
    }
    return hasMovingLights || shadows.move() || scenery.movesSolids();
  }

  /**
   * Clears the clip and draws everything into it. {@code solids} is given the painting of all but
   * the particles, to run or to stand in for.
   */
  void draw(
      RenderTarget target, Camera camera, Region clip, Moment moment, Consumer<Runnable> solids) {
    pose(moment);
    shadows.update(shining, moment);
    findInView(camera, seen);
    for (int i = 0; i < seen.size(); i++) {
      reflections.refresh(seen.get(i), capturing);
    }
    Runnable drawing =
        () -> {
          solids.accept(() -> paint(target, camera, clip, seen, false));
          scenery.drawOver(
              target,
              camera,
              clip,
              moment.view(),
              posedLighting,
              geometry -> lights.draw(gpu, geometry));
        };
    if (show == Show.OVERDRAW) {
      Xray.countLayers(gpu, target, drawing);
      return;
    }
    drawing.run();
    if (show == Show.WIREFRAME) {
      Xray.drawEdges(gpu, target, drawing);
    }
    shadows.drawGuide(target, camera, clip, seen);
    for (Instance each : seen) {
      if (each.dressed().ghost().isPresent()) {
        each.dressed().ghost().get().draw(gpu, each.placement(), moment.view().position());
      }
    }
    moment.highlight().ifPresent(highlight -> highlight.draw(gpu));
  }

  /** The objects alone and unblended, for shaders that write numbers instead of light. */
  void drawSurfaces(RenderTarget target, Camera camera, Region clip, Moment moment) {
    pose(moment);
    gpu.aim(target, camera, clip);
    gpu.clear();
    findInView(camera, new ArrayList<>()).forEach(instance -> drawOnce(instance, false));
  }

  /** The material of an object's first place, with its reflection map up to date. */
  Optional<Material> reflecting(SceneObject object) {
    return instances.stream()
        .filter(each -> each.dressed().object().equals(object))
        .findFirst()
        .map(
            instance -> {
              reflections.refresh(instance, capturing);
              reflections.bind(instance, false);
              return instance.dressed().material();
            });
  }

  @Override
  public void close() {
    shadows.close();
    scenery.close();
    lightmap.close();
    reflections.close();
    bulbs.close();
    objects.forEach(dressed -> dressed.ghost().ifPresent(Ghost::close));
  }

  private void pose(Moment moment) {
    time = moment.time();
    List<Light> flashes = scenery.pose(moment);
    Optional<Pose> wanted =
        Optional.of(
            new Pose(
                hasMovingLights || hasMovingObjects ? moment.time() : 0,
                moment.movedLights(),
                flashes));
    if (wanted.equals(pose)) {
      return;
    }
    if (pose.isEmpty()
        || hasMovingLights
        || !pose.get().movedLights().equals(moment.movedLights())
        || !pose.get().flashes().equals(flashes)) {
      placeLights(moment, flashes);
    }
    pose = wanted;
    sawn.forEach(
        dressed ->
            dressed
                .cutAt(moment.time())
                .ifPresent(cut -> SurfaceMaterial.cut(dressed.material(), cut)));
    instances.forEach(instance -> instance.moveTo(moment.time()));
    reflections.sceneMoved();
  }

  private void placeLights(Moment moment, List<Light> flashes) {
    // A lightmap has its lights where they rest.
    posedLighting =
        lighting.at(lightmap.request().isPresent() ? 0 : moment.time(), moment.movedLights());
    shining = liveSun ? posedLighting.leadingSunAlone() : posedLighting;
    lights.set(shining, flashes);
    for (DressedObject dressed : objects) {
      if (dressed.appearance().isBakedLit() && !dressed.appearance().hasLiveSun()) {
        dressed.material().setInt("Flashes", flashes.size());
      }
    }
    posedLighting
        .sun()
        .ifPresent(
            sun ->
                sky.ifPresent(
                    material ->
                        material.setVector3("TowardsSun", Jme.vector(sun.direction().times(-1)))));
  }

  /** Fills a list with them, in the order of drawing. */
  private List<Instance> findInView(Camera camera, List<Instance> found) {
    found.clear();
    for (Instance instance : instances) {
      if (instance.isInView(camera)) {
        found.add(instance);
      }
    }
    Instance.sortForDrawing(found, camera);
    return found;
  }

  private void capture(RenderTarget face, Camera camera, Instance leftOut) {
    paint(
        face,
        camera,
        Region.of(face.size()),
        findInView(camera, new ArrayList<>()).stream()
            .filter(each -> !each.geometry().equals(leftOut.geometry()))
            .toList(),
        true);
  }

  private void paint(
      RenderTarget target,
      Camera camera,
      Region clip,
      List<Instance> visible,
      boolean withinCapture) {
    shadows.prepare(camera, clip, visible);
    gpu.aim(target, camera, clip);
    gpu.clear();
    blended.clear();
    for (Instance instance : visible) {
      if (instance.isBlended()) {
        blended.add(instance);
      } else {
        gpu.setAlphaToCoverage(instance.dressed().alpha() == Alpha.COVERAGE);
        drawOnce(instance, withinCapture);
      }
    }
    gpu.setAlphaToCoverage(false);
    scenery.drawSolid(
        camera,
        time,
        (geometry, slack) -> {
          shadows.bind(geometry.getMaterial(), slack, withinCapture);
          lights.draw(gpu, geometry);
        });
    if (sky.isPresent()) {
      gpu.fill(sky.get());
    }
    bulbs.draw(gpu, posedLighting.lights(), camera.getLocation());

    if (!blended.isEmpty()) {
      blended.forEach(instance -> drawSolidParts(instance, withinCapture));
      blended.forEach(instance -> drawBlended(instance, withinCapture));
    }
  }

  /** Where a blended surface lets nothing through it hides things by depth, whatever the order. */
  private void drawSolidParts(Instance instance, boolean withinCapture) {
    Material material = instance.dressed().material();
    material.setVector2("AlphaRange", new Vector2f(SOLID_ALPHA, 2));
    drawOnce(instance, withinCapture);
    material.setVector2("AlphaRange", new Vector2f(0, SOLID_ALPHA));
  }

  /** Its far side before its near side, and neither hides what is drawn later. */
  private void drawBlended(Instance instance, boolean withinCapture) {
    RenderState state = new RenderState();
    state.setBlendMode(RenderState.BlendMode.Alpha);
    state.setDepthWrite(false);
    gpu.forcing(
        state,
        () -> {
          if (instance.dressed().appearance().material().cover().doubleSided()) {
            state.setFaceCullMode(RenderState.FaceCullMode.Front);
            drawOnce(instance, withinCapture);
          }
          state.setFaceCullMode(RenderState.FaceCullMode.Back);
          drawOnce(instance, withinCapture);
        });
  }

  private void drawOnce(Instance instance, boolean withinCapture) {
    reflections.bind(instance, withinCapture);
    shadows.bind(instance, withinCapture);
    lightmap.bind(instance);
    HardwareSampler.applyBorder(
        gpu, instance.dressed().material(), instance.dressed().appearance().look());
    lights.draw(gpu, instance.geometry());
  }
}
