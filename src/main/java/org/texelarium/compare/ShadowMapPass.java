package org.texelarium.compare;

import java.util.function.Consumer;
import java.util.function.BiConsumer;
import org.texelarium.geometry.Bounds;
import com.jme3.renderer.Camera;
import org.texelarium.render.shadow.Caster;
import org.texelarium.render.guide.Frustums;
import org.texelarium.render.Gpu;
import org.texelarium.settings.Group;
import org.texelarium.render.Jme;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.render.shadow.LightView;
import org.texelarium.render.shadow.LightViews;
import org.texelarium.scene.Lighting;
import java.util.List;
import org.texelarium.settings.Look;
import org.texelarium.render.shadow.MapBinding;
import com.jme3.material.Material;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.texelarium.render.impostor.Planting;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ShadowGuide;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.render.shadow.ShadowMaps;
import org.texelarium.settings.Shadows;
import java.util.stream.Stream;
/** Brings each light's shadow map up to date. A map draws only the tiles that have changed. */
final class ShadowMapPass implements ShadowMethod {
  /** The share of its displacement by which a surface may differ between two tessellations. */
  private static final double TESSELLATION_ERROR = 0.2;

  /** A sun's cascades follow the camera. */
  private static final Dependencies DEPENDENCIES = Dependencies.on(PassInput.CAMERA, PassInput.LIGHTS);

  /** {@code coarsestOnly} keeps to the one cascade that does not follow the camera. */
  private final class Binding implements MaterialBinding {
    private final boolean coarsestOnly;

    Binding(boolean coarsestOnly) {
      this.coarsestOnly = coarsestOnly;
    }

    @Override
    public void bind(Instance instance) {
      if (scene.receivedBy(instance) == Shadows.MAP) {
        bindFoliage(instance.dressed().material(), TESSELLATION_ERROR * instance.dressed().displacement());
      }
    }

    @Override
    public void bindFoliage(Material material, double slack) {
      if (uniforms != null) {
        uniforms.bind(material, slack, coarsestOnly);
      }
    }
  }

  private final Gpu gpu;
  private final ShadowScene scene;
  private final SceneLights lights;
  private final Optional<Planting> plants;
  private final Look paneLook;
  private final List<Caster> casters;
  private final Bounds bounds;
  private final boolean cutsMove;
  private final ShadowMaps.Lease lease;
  private final List<LightViews> fitters;
  private final Consumer<Camera> drawPlants;
  private List<ShadowMap> maps = List.of();
  private @Nullable MapBinding uniforms;

  ShadowMapPass(Gpu gpu, ShadowMaps pool, ShadowScene scene, SceneLights lights, Optional<Planting> plants) {
    this.gpu = gpu;
    this.scene = scene;
    this.lights = lights;
    this.plants = plants;
    Level level = scene.level();
    paneLook = level.paneLook(scene.look());
    casters = scene.casters();
    bounds = casters.stream().map(Caster::box).reduce(Bounds.EMPTY, Bounds::union);
    cutsMove = scene.casting().stream().anyMatch(each -> each.dressed().isBeingSawn());
    int size = paneLook.get(Settings.SHADOWS_SIZE);
    int cascades = paneLook.get(Settings.SHADOWS_CASCADES);
    fitters = Stream.generate(() -> new LightViews(size, cascades, level.scale())).limit(Lighting.MAX_SHADOWED).toList();
    EngineLights dark = new EngineLights(Lighting.DARK);
    drawPlants =
        camera -> plants.ifPresent(each -> each.drawDepth(camera, geometry -> dark.draw(gpu, geometry)));
    lease =
        pool.lease(
            new ShadowMaps.Key(
                size,
                cascades,
                level.lightingIn(scene.look()).shadowed(),
                level.hasLiveSun(scene.look()),
                paneLook.only(setting -> setting.group() == Group.FOREST),
                scene.casting().stream().map(each -> each.dressed().shape()).toList()));
  }

  /** One for each light that casts shadows. */
  List<ShadowMap> maps() {
    return maps;
  }

  @Override
  public String name() {
    return "shadow maps";
  }

  @Override
  public Dependencies dependencies() {
    return DEPENDENCIES.andTimeIf(scene.castersMove());
  }

  @Override
  public boolean isPerView() {
    return false;
  }

  @Override
  public void draw(RenderView view) {
    List<Light> shadowed = lights.shining().shadowed();
    maps = lease.maps(shadowed.size());
    if (maps.isEmpty()) {
      return;
    }
    Moment moment = view.inputs().state();
    Bounds held = plants.isPresent() ? plants.get().shadowed(bounds, moment.view().position()) : bounds;
    for (int i = 0; i < maps.size(); i++) {
      maps.get(i)
          .update(fitters.get(i).of(shadowed.get(i), held, moment.view()), casters, cutsMove ? moment.time() : 0, drawPlants);
    }
    if (uniforms == null) {
      uniforms = new MapBinding(shadowed, maps, paneLook);
    }
    uniforms.update(shadowed, maps);
  }

  @Override
  public MaterialBinding binding() {
    return new Binding(false);
  }

  @Override
  public MaterialBinding captureBinding() {
    return new Binding(true);
  }

  @Override
  public void drawGuide(RenderView view, ShadowGuide guide) {
    if (guide == ShadowGuide.SHAPES) {
      Frustums.draw(
          gpu, maps.stream().map(ShadowMap::views).toList(), Jme.vec3(view.camera().getLocation()), scene.level().scale());
    }
  }

  @Override
  public void close() {
    lease.close();
  }
}
