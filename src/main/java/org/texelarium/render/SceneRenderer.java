package org.texelarium.render;

import com.google.common.collect.Iterables;
import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.texture.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.ScreenBounds;
import org.texelarium.gl.SkyCache;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.render.debug.DebugViewPass;
import org.texelarium.render.debug.GuidePass;
import org.texelarium.render.foliage.DrawStats;
import org.texelarium.render.foliage.FoliagePass;
import org.texelarium.render.foliage.FoliageRenderer;
import org.texelarium.render.frame.FrameInputs;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.MaterialBinding;
import org.texelarium.render.frame.PassCache;
import org.texelarium.render.frame.PassInput;
import org.texelarium.render.frame.Redraw;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.frame.Renderable;
import org.texelarium.render.frame.SceneLights;
import org.texelarium.render.lightmap.LightmapBinding;
import org.texelarium.render.particle.ParticlePass;
import org.texelarium.render.post.MsaaResolvePass;
import org.texelarium.render.reflection.CapturePass;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.render.shadow.ShadowMapPass;
import org.texelarium.render.shadow.ShadowMethod;
import org.texelarium.render.shadow.ShadowMethods;
import org.texelarium.render.shadow.ShadowScene;
import org.texelarium.render.sky.SkyPass;
import org.texelarium.render.surface.BlendedPass;
import org.texelarium.render.surface.OpaquePass;
import org.texelarium.render.surface.SceneSurfaces;
import org.texelarium.scene.Level;
import org.texelarium.scene.Lighting;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Antialias;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Show;

/** Draws a level under one look. The constructor lists the passes of a frame, in their order. */
public final class SceneRenderer implements AutoCloseable {
  private static final int MSAA_SAMPLES = 4;

  private final SceneResources resources;
  private final Gpu gpu;
  private final Image.Format format;
  private final boolean lightsMove;
  private final boolean multisamples;
  private final boolean cachesScene;

  private final SceneSurfaces surfaces;
  private final LightmapBinding lightmap;
  private final List<ShadowMethod> shadows;
  private final CapturePass captures;
  private final Optional<FoliagePass> foliage;
  private final ParticlePass particles;
  private final List<MaterialBinding> bindings;

  /**
   * The passes whose result can be cached while the camera is still, and those that follow them.
   */
  private final List<RenderPass> scenePasses = new ArrayList<>();

  private final List<RenderPass> overlayPasses = new ArrayList<>();

  private final Camera camera = new Camera(1, 1);
  private final List<RenderInstance> visible = new ArrayList<>();
  private final List<RenderInstance> placards = new ArrayList<>();
  private final PassCache picture = new PassCache();
  private final OpaquePassCache sceneCache;
  private @Nullable FrameInputs inputs;
  private @Nullable RenderTarget multisampled;
  private @Nullable RenderTarget resolved;

  public SceneRenderer(SceneResources resources, Look look, Image.Format format) {
    this.resources = resources;
    this.format = format;
    gpu = resources.gpu();
    Level level = resources.level();
    Look paneLook = level.paneLook(look);
    Show show = paneLook.get(Settings.SHOW);
    SkyCache skies = resources.textures().skies();
    Lighting lighting = level.lightingIn(look);
    SceneLights lights = new SceneLights(lighting, level.hasLiveSun(look));
    lightsMove = lighting.moves();
    surfaces =
        new SceneSurfaces(gpu, resources.textures(), resources.meshes(), level, look, lights);
    multisamples =
        paneLook.get(Settings.ANTIALIAS) != Antialias.NONE
            || surfaces.objects().stream().anyMatch(object -> object.alpha() == Alpha.COVERAGE);
    cachesScene = level.samples(look) == 1 && !multisamples && show == Show.FINAL;
    sceneCache = new OpaquePassCache(gpu, format);
    Optional<FoliageRenderer> plants = plants(look);
    lightmap = new LightmapBinding(gpu, resources.bakes(), level, look, surfaces.instances());
    shadows =
        ShadowMethods.of(
            gpu,
            resources.meshes(),
            resources.shadowMaps(),
            ShadowScene.of(level, look, surfaces.instances()),
            surfaces.instances(),
            lights,
            plants.filter(unused -> level.scenery().hasPlants()));
    foliage = plants.map(each -> new FoliagePass(gpu, each, surfaces, lights));
    particles = new ParticlePass(gpu, resources::quads, resources.sprites(), level, look, lights);

    // The passes that run for every camera: the pane's own, or that of one face of a captured cube
    // map.
    List<RenderPass> viewPasses = new ArrayList<>();
    shadows.stream().filter(ShadowMethod::isPerView).forEach(viewPasses::add);
    viewPasses.add(new OpaquePass(gpu, surfaces));
    foliage.ifPresent(viewPasses::add);
    viewPasses.add(new SkyPass(gpu, skies, level, look, lights));
    viewPasses.add(new BlendedPass(gpu, surfaces));
    captures =
        new CapturePass(
            gpu,
            skies,
            resources.cameraFitter(),
            surfaces,
            viewPasses,
            bindings(ShadowMethod::captureBinding));

    // The passes of a frame, in order.
    shadows.stream().filter(method -> !method.isPerView()).forEach(scenePasses::add);
    scenePasses.add(captures);
    List<RenderPass> colourPasses =
        Stream.concat(viewPasses.stream(), Stream.of(particles)).toList();
    if (show == Show.OVERDRAW) {
      scenePasses.add(new DebugViewPass(gpu, show, colourPasses));
    } else {
      scenePasses.addAll(viewPasses);
      overlayPasses.add(particles);
      if (show == Show.WIREFRAME) {
        overlayPasses.add(new DebugViewPass(gpu, show, colourPasses));
      }
      overlayPasses.add(new GuidePass(gpu, level, look, surfaces.objects(), shadows));
    }
    if (multisamples) {
      overlayPasses.add(new MsaaResolvePass(gpu));
    }
    // Post effects are added here. Tone mapping comes later, when the pane is composited into the
    // frame.

    bindings =
        Stream.concat(Stream.of(captures.binding()), bindings(ShadowMethod::binding).stream())
            .toList();
  }

  List<Renderable> objects() {
    return surfaces.objects();
  }

  public LightmapBinding lightmap() {
    return lightmap;
  }

  public DrawStats drawStats() {
    return foliage.map(FoliagePass::drawStats).orElse(DrawStats.NONE);
  }

  public List<ShadowMap> shadowMaps() {
    return shadows.stream()
        .flatMap(
            method -> method instanceof ShadowMapPass pass ? pass.maps().stream() : Stream.empty())
        .toList();
  }

  /** Sets the frame that later calls draw; returns whether it differs from the one drawn last. */
  public boolean prepare(FrameState frameState, FrameSize size, PixelRect clip, RenderMode mode) {
    lightmap.update(frameState.movedLights(), mode);
    inputs =
        new FrameInputs(
            frameState,
            size,
            particles.hasFlare() ? PixelRect.of(size) : clip,
            lightsMove,
            !frameState.blasts().isEmpty() || !resources.level().scenery().blasts().isEmpty(),
            particles.advanceTo(frameState),
            lightmap.shown(),
            mode);
    return !picture.holds(inputs, scenePasses) || !picture.holds(inputs, overlayPasses);
  }

  /** How much of the prepared frame would have to be redrawn for this state. */
  public Redraw redrawFor(FrameState frameState) {
    FrameInputs other = inputs().with(frameState);
    if (!picture.holds(other, scenePasses)) {
      return Redraw.EVERYTHING;
    }
    if (picture.holds(other, overlayPasses)) {
      return Redraw.NOTHING;
    }
    return cachesScene ? Redraw.OVERLAYS : Redraw.EVERYTHING;
  }

  /**
   * Whether the same frame would be drawn better now: it was a draft, a reflection is still to be
   * captured, or more light has been baked.
   */
  public boolean canImprove() {
    return lightmap.isStale()
        || captures.isBehind()
        || (inputs().draft() && captures.dependencies().include(PassInput.DRAFT));
  }

  /** Makes the next frame count as a new one. */
  public void forget() {
    picture.clear();
  }

  /**
   * Draws the prepared frame, with each pixel's sample moved by {@code jitter}. The result is valid
   * until the next call.
   */
  public RenderTarget draw(Vec2 jitter, boolean mayUseCache) {
    RenderView view = view(jitter);
    gpu.endPass("set-up");
    boolean caching = mayUseCache && cachesScene;
    if (!caching || !sceneCache.restore(view, scenePasses)) {
      // The scene is cached only when it is drawn a second time, so that a moving camera pays
      // nothing.
      boolean repeated = caching && picture.holds(view.inputs(), scenePasses);
      run(scenePasses, view);
      if (repeated) {
        sceneCache.save(view);
        gpu.endPass("cached scene");
      }
    } else {
      gpu.endPass("cached scene");
    }
    run(overlayPasses, view);
    picture.fill(view.inputs());
    if (captures.isBehind()) {
      forget();
      sceneCache.clear();
    }
    return view.resolved();
  }

  /**
   * The placards' faces in the view drawn last, the nearest first; none if they are not shown
   * plainly.
   */
  public List<RenderInstance> placardsInView() {
    placards.clear();
    for (int i = 0; cachesScene && i < visible.size(); i++) {
      if (visible.get(i).renderable().isPlacardFace()) {
        placards.add(visible.get(i));
      }
    }
    return placards;
  }

  /** That of the view drawn last. */
  public Camera camera() {
    return camera;
  }

  /**
   * Draws only the prepared frame's objects, unblended, for shaders that output data instead of
   * light.
   */
  void drawSurfaces(RenderTarget target, PixelRect clip) {
    pose(Vec2.ZERO);
    RenderView view = new RenderView(target, target, camera, clip, visible, bindings, inputs());
    view.bindTarget(gpu);
    gpu.clear();
    ScreenBounds screenBounds = new ScreenBounds();
    // Each object needs a shader of its own for this, so those that miss the clip are left out.
    visible.stream()
        .filter(instance -> screenBounds.touches(instance.bounds(), camera, clip))
        .forEach(instance -> surfaces.draw(view, instance));
  }

  /** The material of an object's first instance, with its reflection map up to date. */
  public Optional<Material> reflecting(SceneObject object) {
    Optional<RenderInstance> first =
        surfaces.instances().stream().filter(each -> each.object().equals(object)).findFirst();
    if (first.isPresent() && inputs != null) {
      // An instance out of view may be captured only now, which leaves the passes set up for
      // another view.
      if (captures.refresh(first.get(), inputs) && !first.get().isInView(camera)) {
        forget();
      }
      captures.binding().bind(first.get());
    }
    return first.map(instance -> instance.renderable().material());
  }

  @Override
  public void close() {
    Iterables.concat(scenePasses, overlayPasses).forEach(RenderPass::close);
    lightmap.close();
    sceneCache.close();
    RenderTarget.release(multisampled);
    RenderTarget.release(resolved);
  }

  private void run(List<RenderPass> passes, RenderView view) {
    for (int i = 0; i < passes.size(); i++) {
      passes.get(i).draw(view);
      gpu.endPass(passes.get(i).name());
    }
  }

  private FrameInputs inputs() {
    return Objects.requireNonNull(inputs, "no frame has been prepared");
  }

  private void pose(Vec2 jitter) {
    surfaces.pose(inputs(), lightmap.request().isPresent());
    resources.cameraFitter().configure(camera, inputs().state().view(), inputs().size(), jitter);
    surfaces.findVisible(camera, visible);
  }

  private RenderView view(Vec2 jitter) {
    FrameSize size = inputs().size();
    RenderTarget single =
        RenderTarget.resized(
            resolved, size, () -> RenderTarget.colourAndDepth(gpu, size, format, 1));
    resolved = single;
    if (multisamples) {
      multisampled =
          RenderTarget.resized(
              multisampled,
              size,
              () -> RenderTarget.colourAndDepth(gpu, size, format, MSAA_SAMPLES));
    }
    pose(jitter);
    return new RenderView(
        multisampled == null ? single : multisampled,
        single,
        camera,
        inputs().clip(),
        visible,
        bindings,
        inputs());
  }

  private List<MaterialBinding> bindings(Function<ShadowMethod, MaterialBinding> ofShadows) {
    return Stream.concat(shadows.stream().map(ofShadows), Stream.of(lightmap)).toList();
  }

  /** Also gives the forest's ground its canopy map. */
  private Optional<FoliageRenderer> plants(Look look) {
    Scenery scenery = resources.level().scenery();
    if (!scenery.hasPlants() && scenery.crowds().isEmpty()) {
      return Optional.empty();
    }
    FoliageRenderer foliageRenderer =
        new FoliageRenderer(gpu, resources.foliage(), resources.quads(), resources.level(), look);
    surfaces.objects().stream()
        .filter(Renderable::isForestGround)
        .forEach(ground -> foliageRenderer.applyCanopy(ground.material()));
    return Optional.of(foliageRenderer);
  }
}
