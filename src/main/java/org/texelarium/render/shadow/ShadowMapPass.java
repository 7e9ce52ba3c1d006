package org.texelarium.render.shadow;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.math.Bounds;
import org.texelarium.math.PixelRect;
import org.texelarium.render.foliage.FoliageRenderer;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.EngineLights;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.MaterialBinding;
import org.texelarium.render.frame.PassInput;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.Renderable;
import org.texelarium.render.frame.SceneLights;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.scene.Lighting;
import org.texelarium.settings.Look;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.settings.ShadowFilter;
import org.texelarium.settings.ShadowGuide;
import org.texelarium.settings.Shadows;

/** Brings each light's shadow map up to date. A map draws only the tiles that have changed. */
public final class ShadowMapPass implements ShadowMethod {
  /** The share of its displacement by which a surface may differ between two tessellations. */
  private static final double TESSELLATION_ERROR = 0.2;

  /** A sun's cascades follow the camera. */
  private static final Dependencies DEPENDENCIES =
      Dependencies.on(PassInput.CAMERA, PassInput.LIGHTS);

  /** {@code coarsestOnly} uses only the cascade that does not follow the camera. */
  private final class Binding implements MaterialBinding {
    private final boolean coarsestOnly;

    Binding(boolean coarsestOnly) {
      this.coarsestOnly = coarsestOnly;
    }

    @Override
    public void bind(RenderInstance instance) {
      if (uniforms != null && scene.receivedBy(instance) == Shadows.MAP) {
        Renderable object = instance.renderable();
        uniforms.bind(
            object.material(),
            TESSELLATION_ERROR * object.displacement(),
            coarsestOnly,
            lights.reaching(object));
      }
    }

    @Override
    public Optional<PixelRect> shadowedPart(RenderInstance instance, RenderView view) {
      return movingShadows.isPresent()
              && scene.receivedBy(instance) == Shadows.MAP
              && instance.renderable().displacement() == 0
          ? Optional.of(movingShadows.get().on(instance, view))
          : Optional.empty();
    }

    @Override
    public void bindFoliage(Material material, double slack) {
      if (uniforms != null) {
        uniforms.bind(material, slack, coarsestOnly, SceneLights.ALL);
      }
    }
  }

  private final Gpu gpu;
  private final ShadowScene scene;
  private final SceneLights lights;
  private final Optional<FoliageRenderer> plants;
  private final Look paneLook;
  private final List<ShadowCaster> casters;
  private final Bounds bounds;
  private final boolean cutsMove;
  private final ShadowMapPool.Lease lease;
  private final List<ShadowMapFitter> fitters;
  private final Consumer<Camera> drawPlants;
  private final Optional<MovingShadows> movingShadows;
  private List<ShadowMap> maps = List.of();
  private @Nullable ShadowMapUniforms uniforms;

  ShadowMapPass(
      Gpu gpu,
      ShadowMapPool pool,
      ShadowScene scene,
      SceneLights lights,
      Optional<FoliageRenderer> plants) {
    this.gpu = gpu;
    this.scene = scene;
    this.lights = lights;
    this.plants = plants;
    Level level = scene.level();
    paneLook = level.paneLook(scene.look());
    casters = scene.casters();
    bounds = casters.stream().map(ShadowCaster::box).reduce(Bounds.EMPTY, Bounds::union);
    cutsMove = scene.casting().stream().anyMatch(each -> each.renderable().hasMovingCut());
    // A penumbra can be far wider than a filter's few texels.
    movingShadows =
        scene.overLightmap()
                && plants.isEmpty()
                && casters.size() <= MovingShadows.MOST_CASTERS
                && paneLook.get(Settings.SHADOWS_FILTER) != ShadowFilter.PCSS
            ? Optional.of(new MovingShadows(paneLook.get(Settings.SHADOWS_NORMAL_BIAS)))
            : Optional.empty();
    int size = paneLook.get(Settings.SHADOWS_SIZE);
    int cascades = paneLook.get(Settings.SHADOWS_CASCADES);
    fitters =
        Stream.generate(() -> new ShadowMapFitter(size, cascades, level.scale()))
            .limit(Lighting.MAX_SHADOWED)
            .toList();
    EngineLights dark = new EngineLights(Lighting.DARK);
    drawPlants =
        camera ->
            plants.ifPresent(
                each ->
                    each.drawDepth(camera, geometry -> dark.draw(gpu, geometry, SceneLights.ALL)));
    lease =
        pool.lease(
            new ShadowMapPool.Key(
                size,
                cascades,
                level.lightingIn(scene.look()).shadowed(),
                level.hasLiveSun(scene.look()),
                paneLook.only(setting -> setting.group() == SettingGroup.FOREST),
                scene.casting().stream().map(each -> each.renderable().shadowKey()).toList()));
  }

  /** One for each light that casts shadows. */
  public List<ShadowMap> maps() {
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
    FrameState frameState = view.inputs().state();
    Bounds held =
        plants.isPresent()
            ? plants.get().shadowBounds(bounds, frameState.view().position())
            : bounds;
    for (int i = 0; i < maps.size(); i++) {
      maps.get(i)
          .update(
              fitters.get(i).of(shadowed.get(i), held, frameState.view()),
              casters,
              cutsMove ? frameState.time() : 0,
              drawPlants);
    }
    if (uniforms == null) {
      uniforms = new ShadowMapUniforms(shadowed, maps, paneLook);
    }
    uniforms.update(shadowed, maps);
    if (movingShadows.isPresent()) {
      movingShadows.get().update(maps, casters);
    }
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
      ShadowFrustums.draw(
          gpu,
          maps.stream().map(ShadowMap::views).toList(),
          JmeConversions.vec3(view.camera().getLocation()),
          scene.level().scale());
    }
  }

  @Override
  public void close() {
    lease.close();
  }
}
