package org.texelarium.compare;

import org.texelarium.settings.Alpha;
import org.texelarium.settings.Antialias;
import java.util.ArrayList;
import com.jme3.renderer.Camera;
import org.texelarium.render.impostor.Census;
import org.texelarium.scene.FrameSize;
import java.util.function.Function;
import org.texelarium.render.Gpu;
import com.jme3.texture.Image;
import org.texelarium.scene.Level;
import java.util.LinkedHashMap;
import java.util.List;
import org.texelarium.settings.Look;
import java.util.Map;
import com.jme3.material.Material;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.util.Optional;
import org.texelarium.render.impostor.Planting;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.Scenery;
import org.texelarium.settings.Settings;
import org.texelarium.render.shadow.ShadowMap;
import org.texelarium.settings.Show;
import org.texelarium.render.SkyCache;
import java.util.stream.Stream;
import org.texelarium.geometry.Vec2;
import com.google.common.collect.Iterables;
/** Draws a level under one look. The constructor lists the passes of a frame, in their order. */
final class DressedScene implements AutoCloseable {
  private static final int MSAA_SAMPLES = 4;

  private final SharedScene shared;
  private final Gpu gpu;
  private final Image.Format format;
  private final boolean lightsMove;
  private final boolean multisamples;
  private final boolean cachesScene;

  private final SceneSurfaces surfaces;
  private final PaneLightmap lightmap;
  private final List<ShadowMethod> shadows;
  private final CapturePass captures;
  private final Optional<FoliagePass> foliage;
  private final ParticlePass particles;
  private final List<MaterialBinding> bindings;

  /** The passes whose result can be cached while the camera is still, and those that follow them. */
  private final List<RenderPass> scenePasses = new ArrayList<>();

  private final List<RenderPass> overlayPasses = new ArrayList<>();

  private final Camera camera = new Camera(1, 1);
  private final List<Instance> visible = new ArrayList<>();
  private final PassCache picture = new PassCache();
  private final KeptSolids sceneCache;
  private @Nullable FrameInputs inputs;
  private @Nullable RenderTarget multisampled;
  private @Nullable RenderTarget resolved;

  DressedScene(SharedScene shared, Look look, Image.Format format) {
    this.shared = shared;
    this.format = format;
    gpu = shared.gpu();
    Level level = shared.level();
    Look paneLook = level.paneLook(look);
    Show show = paneLook.get(Settings.SHOW);
    SkyCache skies = shared.textures().skies();
    SceneLights lights = new SceneLights(level.lightingIn(look), level.hasLiveSun(look));
    lightsMove = level.lightingIn(look).moves();
    surfaces = new SceneSurfaces(gpu, shared.textures(), shared.meshes(), level, look, lights);
    multisamples =
        paneLook.get(Settings.ANTIALIAS) != Antialias.NONE
            || surfaces.objects().stream().anyMatch(object -> object.alpha() == Alpha.COVERAGE);
    cachesScene = level.samples(look) == 1 && !multisamples && show == Show.FINAL;
    sceneCache = new KeptSolids(gpu, format);
    Optional<Planting> plants = plants(look);
    lightmap = new PaneLightmap(gpu, shared.bakes(), level, look, surfaces.instances());
    shadows =
        ShadowMethods.of(
            gpu,
            shared.meshes(),
            shared.shadowMaps(),
            ShadowScene.of(level, look, surfaces.instances()),
            surfaces.instances(),
            lights,
            plants.filter(unused -> level.scenery().hasPlants()));
    foliage = plants.map(each -> new FoliagePass(gpu, each, lights));
    particles = new ParticlePass(gpu, shared::quads, shared.sprites(), level, look, lights);

    // What any camera sees: the pane's own, or that of one face of a captured cube map.
    List<RenderPass> viewPasses = new ArrayList<>();
    shadows.stream().filter(ShadowMethod::isPerView).forEach(viewPasses::add);
    viewPasses.add(new OpaquePass(gpu, surfaces));
    foliage.ifPresent(viewPasses::add);
    viewPasses.add(new SkyPass(gpu, skies, level, look, lights));
    viewPasses.add(new BlendedPass(gpu, surfaces));
    captures = new CapturePass(gpu, skies, shared.lens(), surfaces, viewPasses, bindings(ShadowMethod::captureBinding));

    // A frame, from top to bottom.
    shadows.stream().filter(method -> !method.isPerView()).forEach(scenePasses::add);
    scenePasses.add(captures);
    List<RenderPass> colourPasses = Stream.concat(viewPasses.stream(), Stream.of(particles)).toList();
    if (show == Show.OVERDRAW) {
      scenePasses.add(new RedrawPass(gpu, show, colourPasses));
    } else {
      scenePasses.addAll(viewPasses);
      overlayPasses.add(particles);
      if (show == Show.WIREFRAME) {
        overlayPasses.add(new RedrawPass(gpu, show, colourPasses));
      }
      overlayPasses.add(new GuidePass(gpu, level, look, surfaces.objects(), shadows));
    }
    if (multisamples) {
      overlayPasses.add(new MsaaResolvePass(gpu));
    }
    // Post effects are added here. The tone curve follows later, as the pane is laid into the frame.

    bindings = Stream.concat(Stream.of(captures.binding()), bindings(ShadowMethod::binding).stream()).toList();
  }

  List<DressedObject> objects() {
    return surfaces.objects();
  }

  PaneLightmap lightmap() {
    return lightmap;
  }

  Census census() {
    return foliage.map(FoliagePass::census).orElse(Census.NONE);
  }

  List<ShadowMap> shadowMaps() {
    return shadows.stream()
        .flatMap(method -> method instanceof ShadowMapPass pass ? pass.maps().stream() : Stream.empty())
        .toList();
  }

  /** Sets the frame that later calls draw; returns whether it differs from the one drawn last. */
  boolean prepare(Moment moment, FrameSize size, Region clip, Effort effort) {
    lightmap.update(moment.movedLights(), effort);
    inputs =
        new FrameInputs(
            moment,
            size,
            particles.hasFlare() ? Region.of(size) : clip,
            lightsMove,
            !moment.blasts().isEmpty() || !shared.level().scenery().blasts().isEmpty(),
            particles.advanceTo(moment),
            lightmap.shown(),
            effort == Effort.DRAFT);
    return !picture.holds(inputs, scenePasses) || !picture.holds(inputs, overlayPasses);
  }

  /** What the prepared frame would need if it were of this state instead. */
  Redraw redrawFor(Moment moment) {
    FrameInputs other = inputs().with(moment);
    if (!picture.holds(other, scenePasses)) {
      return Redraw.EVERYTHING;
    }
    if (picture.holds(other, overlayPasses)) {
      return Redraw.NOTHING;
    }
    return cachesScene ? Redraw.OVERLAYS : Redraw.EVERYTHING;
  }

  /** Whether the same frame would be drawn better now: it was a draft, or more light has been baked. */
  boolean canImprove() {
    return lightmap.isStale() || (inputs().draft() && captures.dependencies().include(PassInput.DRAFT));
  }

  /** Makes the next frame count as a new one. */
  void forget() {
    picture.clear();
  }

  /**
   * Draws the prepared frame, with each pixel's sample moved by {@code jitter}. The result is good
   * until the next call.
   */
  RenderTarget draw(Vec2 jitter, boolean mayUseCache) {
    RenderView view = view(jitter);
    boolean caching = mayUseCache && cachesScene;
    if (!caching || !sceneCache.restore(view, scenePasses)) {
      // It is saved only when it is drawn a second time, so that a moving camera pays nothing.
      boolean repeated = caching && picture.holds(view.inputs(), scenePasses);
      RenderPass.drawAll(scenePasses, view);
      if (repeated) {
        sceneCache.save(view);
      }
    }
    RenderPass.drawAll(overlayPasses, view);
    picture.fill(view.inputs());
    return view.resolved();
  }

  /** Draws the prepared frame, and waits for the GPU after each pass. Returns the milliseconds of each. */
  Map<String, Double> timePasses() {
    RenderView view = view(Vec2.ZERO);
    Map<String, Double> times = new LinkedHashMap<>();
    for (RenderPass pass : Iterables.concat(scenePasses, overlayPasses)) {
      times.put(pass.name(), gpu.milliseconds(() -> pass.draw(view)));
    }
    forget();
    return times;
  }

  /** The objects of the prepared frame, alone and unblended, for shaders that write numbers instead of light. */
  void drawSurfaces(RenderTarget target, Region clip) {
    pose(Vec2.ZERO);
    RenderView view = new RenderView(target, target, camera, clip, visible, bindings, inputs());
    view.bindTarget(gpu);
    gpu.clear();
    visible.forEach(instance -> surfaces.draw(view, instance));
  }

  /** The material of an object's first instance, with its reflection map up to date. */
  Optional<Material> reflecting(SceneObject object) {
    Optional<Instance> first = surfaces.instances().stream().filter(each -> each.object().equals(object)).findFirst();
    if (first.isPresent() && inputs != null) {
      // One that is out of view may need its capture now, which leaves the passes another view's state.
      if (captures.refresh(first.get(), inputs) && !first.get().isInView(camera)) {
        forget();
      }
      captures.binding().bind(first.get());
    }
    return first.map(instance -> instance.dressed().material());
  }

  @Override
  public void close() {
    Iterables.concat(scenePasses, overlayPasses).forEach(RenderPass::close);
    lightmap.close();
    sceneCache.close();
    RenderTarget.release(multisampled);
    RenderTarget.release(resolved);
  }

  private FrameInputs inputs() {
    return Objects.requireNonNull(inputs, "no frame has been prepared");
  }

  private void pose(Vec2 jitter) {
    surfaces.pose(inputs(), lightmap.request().isPresent());
    shared.lens().point(camera, inputs().state().view(), inputs().size(), jitter);
    surfaces.findVisible(camera, visible);
  }

  private RenderView view(Vec2 jitter) {
    FrameSize size = inputs().size();
    RenderTarget single = RenderTarget.sized(resolved, size, () -> RenderTarget.solid(gpu, size, format, 1));
    resolved = single;
    if (multisamples) {
      multisampled = RenderTarget.sized(multisampled, size, () -> RenderTarget.solid(gpu, size, format, MSAA_SAMPLES));
    }
    pose(jitter);
    return new RenderView(
        multisampled == null ? single : multisampled, single, camera, inputs().clip(), visible, bindings, inputs());
  }

  private List<MaterialBinding> bindings(Function<ShadowMethod, MaterialBinding> ofShadows) {
    return Stream.concat(shadows.stream().map(ofShadows), Stream.of(lightmap)).toList();
  }

  /** The forest's ground is given its painted canopy here. */
  private Optional<Planting> plants(Look look) {
    Scenery scenery = shared.level().scenery();
    if (!scenery.hasPlants() && scenery.crowds().isEmpty()) {
      return Optional.empty();
    }
    Planting planting = new Planting(gpu, shared.grove(), shared.quads(), shared.level(), look);
    surfaces.objects().stream()
        .filter(each -> each.object().name().equals(Scenery.Forest.GROUND))
        .forEach(ground -> planting.paint(ground.material()));
    return Optional.of(planting);
  }
}
