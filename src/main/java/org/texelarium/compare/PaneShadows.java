package org.texelarium.compare;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.texture.Texture2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelarium.geometry.Bounds;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.guide.Frustums;
import org.texelarium.render.impostor.Planting;
import org.texelarium.render.shadow.Caster;
import org.texelarium.render.shadow.LightView;
import org.texelarium.render.shadow.LightViews;
import org.texelarium.render.shadow.MapBinding;
import org.texelarium.render.shadow.PlanarShadows;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.render.shadow.ShadowMaps;
import org.texelarium.render.shadow.ShadowMask;
import org.texelarium.render.shadow.StencilMethod;
import org.texelarium.render.shadow.VolumeShadows;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Casters;
import org.texelarium.settings.Group;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ShadowGuide;
import org.texelarium.settings.Shadows;

/** One look's cast shadows, by each method that some object of it receives them with. */
final class PaneShadows implements AutoCloseable {
  /** The share of its displacement by which a surface may differ between two tessellations. */
  private static final double TESSELLATION_ERROR = 0.2;

  private static final float COUNT_OPACITY = 0.6f;

  private final SharedScene shared;
  private final Gpu gpu;
  private final Look paneLook;
  private final boolean overLightmap;
  private final List<Caster> casters;
  private final Bounds bounds;
  private final Optional<Planting> plants;
  private final boolean moves;
  private final boolean cutsMove;
  private final Optional<ShadowMaps.Lease> maps;
  private final Map<Shadows, StencilMethod> stencilled = new EnumMap<>(Shadows.class);
  private final Map<Shadows, ShadowMask> masks = new EnumMap<>(Shadows.class);
  private final Map<Shadows, Texture2D> drawnMasks = new EnumMap<>(Shadows.class);
  private final EngineLights dark = new EngineLights(Lighting.DARK);
  private final List<LightViews> fitters;
  private final BiConsumer<LightView, Camera> drawPlants;
  private List<Light> lights = List.of();
  private Optional<MapBinding> binding = Optional.empty();

  PaneShadows(SharedScene shared, Look look, List<Instance> instances, Optional<Planting> plants) {
    this.plants = plants;
    this.shared = shared;
    gpu = shared.gpu();
    Level level = shared.level();
    paneLook = level.paneLook(look);
    fitters =
        Stream.generate(
                () ->
                    new LightViews(
                        paneLook.get(Settings.SHADOWS_SIZE),
                        paneLook.get(Settings.SHADOWS_CASCADES),
                        level.scale()))
            .limit(Lighting.MAX_SHADOWED)
            .toList();
    drawPlants =
        (view, camera) ->
            plants.ifPresent(
                each -> each.drawDepth(view, camera, geometry -> dark.draw(gpu, geometry)));
    overLightmap = level.isBaked(look) && !level.hasLiveSun(look);
    List<Instance> casting =
        instances.stream()
            .filter(
                each ->
                    each.object().castsShadow()
                        && !(overLightmap && each.object().traits().baked()))
            .toList();
    casters = casting.stream().map(Instance::caster).toList();
    bounds = casters.stream().map(Caster::box).reduce(Bounds.EMPTY, Bounds::union);
    cutsMove = casting.stream().anyMatch(each -> each.dressed().isBeingSawn());
    Set<Shadows> methods =
        instances.stream()
            .filter(each -> (!casters.isEmpty() || plants.isPresent()) && receives(each))
            .map(each -> each.dressed().shadows())
            .collect(Collectors.toSet());
    moves =
        methods.stream().anyMatch(method -> method != Shadows.NONE)
            && casting.stream().anyMatch(each -> each.dressed().moves());
    maps =
        methods.contains(Shadows.MAP)
            ? Optional.of(
                shared
                    .shadowMaps()
                    .lease(
                        List.of(
                            paneLook.get(Settings.SHADOWS_SIZE),
                            paneLook.get(Settings.SHADOWS_CASCADES),
                            level.lightingIn(look).shadowed(),
                            level.hasLiveSun(look),
                            paneLook.only(setting -> setting.group() == Group.FOREST),
                            casting.stream().map(each -> each.dressed().shape()).toList())))
            : Optional.empty();
    if (methods.contains(Shadows.PLANAR)) {
      double ground = level.ground().orElse(SceneObject.boundsOf(level.objectsIn(look)).min().y());
      stencilled.put(
          Shadows.PLANAR,
          new PlanarShadows(
              gpu,
              casters,
              ground,
              paneLook.get(Settings.SHADOWS_OFFSET) * level.scale(),
              level.scale()));
    }
    if (methods.contains(Shadows.VOLUME)) {
      boolean all = paneLook.get(Settings.SHADOWS_CASTERS) == Casters.ALL;
      List<Caster> chosen =
          casters.stream()
              .filter(
                  each ->
                      all
                          || (level.staged()
                              ? each.object().role() == SceneObject.Role.SUBJECT
                              : each.object().traits().important()))
              .toList();
      stencilled.put(
          Shadows.VOLUME,
          new VolumeShadows(gpu, chosen, shared.meshes()::extruder, paneLook, level.scale()));
    }
    stencilled.keySet().forEach(method -> masks.put(method, new ShadowMask(gpu)));
  }

  /** Whether a caster moves by itself. */
  boolean move() {
    return moves;
  }

  /** Each shadowed light's map, as of the last update. */
  List<ShadowMap> maps() {
    return maps.isPresent() ? maps.get().maps(lights.size()) : List.of();
  }

  /** Brings the maps up to date; the casters have been put where they are at the moment. */
  void update(Lighting lighting, Moment moment) {
    lights = lighting.shadowed();
    List<ShadowMap> current = maps();
    if (current.isEmpty()) {
      return;
    }
    Bounds held =
        plants.isPresent() ? plants.get().shadowed(bounds, moment.view().position()) : bounds;
    for (int i = 0; i < current.size(); i++) {
      current
          .get(i)
          .update(
              fitters.get(i).of(lights.get(i), held, moment.view()),
              casters,
              cutsMove ? moment.time() : 0,
              drawPlants);
    }
    if (binding.isEmpty()) {
      binding = Optional.of(new MapBinding(lights, current, paneLook));
    }
    binding.get().update(lights, current);
  }

  /** Draws the masks for one camera. It leaves another target aimed at. */
  void prepare(Camera camera, Region clip, List<Instance> visible) {
    if (masks.isEmpty()) {
      return;
    }
    masks.forEach(
        (method, mask) ->
            drawnMasks.put(
                method,
                mask.draw(
                    camera,
                    clip,
                    solids(visible),
                    lights,
                    Objects.requireNonNull(stencilled.get(method)))));
  }

  /** A blended surface is in no mask, since that has one depth for each pixel. */
  void bind(Instance instance, boolean withinCapture) {
    DressedObject dressed = instance.dressed();
    if (receives(instance) && dressed.shadows() == Shadows.MAP) {
      bind(dressed.material(), TESSELLATION_ERROR * dressed.displacement(), withinCapture);
    } else if (receives(instance)
        && !instance.isBlended()
        && drawnMasks.containsKey(dressed.shadows())) {
      dressed.material().setTexture("ShadowMask", drawnMasks.get(dressed.shadows()));
    }
  }

  /** Gives a material the maps, which are all the shadows that impostors take. */
  void bind(Material material, double slack, boolean withinCapture) {
    if (binding.isPresent()) {
      binding.get().bind(material, slack, withinCapture);
    }
  }

  /** Draws the workings that the look asks for over the finished picture. */
  void drawGuide(RenderTarget target, Camera camera, Region clip, List<Instance> visible) {
    ShadowGuide guide = paneLook.get(Settings.SHADOWS_GUIDE);
    if (guide == ShadowGuide.SHAPES) {
      Frustums.draw(
          gpu,
          maps().stream().map(ShadowMap::views).toList(),
          Jme.vec3(camera.getLocation()),
          shared.level().scale());
    }
    if (guide == ShadowGuide.NONE
        || lights.isEmpty()
        || !(stencilled.get(Shadows.VOLUME) instanceof VolumeShadows volumes)) {
      return;
    }
    if (guide == ShadowGuide.SHAPES) {
      volumes.outline(0, lights.get(0));
      return;
    }
    Material veil = gpu.material("Accumulate");
    veil.setTexture(
        "Frame",
        Objects.requireNonNull(masks.get(Shadows.VOLUME))
            .drawCounts(camera, clip, solids(visible), lights.get(0), volumes));
    veil.setFloat("Share", COUNT_OPACITY);
    gpu.aim(target, camera, clip);
    gpu.fill(veil);
  }

  @Override
  public void close() {
    maps.ifPresent(ShadowMaps.Lease::close);
    stencilled.values().forEach(StencilMethod::close);
    masks.values().forEach(ShadowMask::close);
  }

  /** Probes hold all the light of an object that is not baked. */
  private boolean receives(Instance instance) {
    return !overLightmap || instance.object().traits().baked();
  }

  private static List<Caster> solids(List<Instance> visible) {
    return visible.stream().filter(each -> !each.isBlended()).map(Instance::caster).toList();
  }
}
