package org.texelarium.compare;

import org.texelarium.scene.Appearance;
import java.util.ArrayList;
import com.jme3.renderer.Camera;
import org.texelarium.render.environment.CapturedCube;
import com.jme3.scene.Geometry;
import org.texelarium.render.Gpu;
import java.util.IdentityHashMap;
import org.texelarium.render.Jme;
import org.texelarium.render.Lens;
import java.util.List;
import com.jme3.material.Material;
import org.jspecify.annotations.Nullable;
import org.texelarium.settings.Reflection;
import org.texelarium.render.Region;
import org.texelarium.render.RenderTarget;
import org.texelarium.settings.Settings;
import org.texelarium.render.SkyCache;
import java.util.stream.Stream;
import org.texelarium.scene.Substitutions;
import org.texelarium.settings.Switch;
/**
 * Draws the cube map of each object with {@code reflection=captured}: when the object is first
 * seen, and again after the scene has changed.
 */
final class CapturePass implements RenderPass {
  private static final Dependencies DEPENDENCIES =
      Dependencies.on(PassInput.LIGHTS, PassInput.LIGHTMAP, PassInput.DRAFT);

  private record Capture(CapturedCube cube, PassCache cache) {}

  private final Gpu gpu;
  private final SkyCache skies;
  private final Lens lens;
  private final SceneSurfaces surfaces;
  private final List<RenderPass> facePasses;
  private final List<MaterialBinding> faceBindings;

  /** For each reflecting instance, the one whose centre its cube map is captured from. */
  private final IdentityHashMap<Instance, Instance> sources = new IdentityHashMap<>();

  private final IdentityHashMap<Instance, Capture> captures = new IdentityHashMap<>();
  private boolean anyInView;

  /** {@code facePasses} draw each face, with {@code faceBindings}. */
  CapturePass(
      Gpu gpu, SkyCache skies, Lens lens, SceneSurfaces surfaces, List<RenderPass> facePasses, List<MaterialBinding> faceBindings) {
    this.gpu = gpu;
    this.skies = skies;
    this.lens = lens;
    this.surfaces = surfaces;
    this.facePasses = facePasses;
    // Within a capture other mirrors show the sky, so that none depends on an earlier one.
    MaterialBinding skyAlone = instance -> bind(instance, null);
    this.faceBindings = Stream.concat(Stream.of(skyAlone), faceBindings.stream()).toList();
    for (Instance instance : surfaces.instances()) {
      if (instance.dressed().appearance().reflection() == Reflection.CAPTURED) {
        boolean shares = instance.dressed().geometries().size() > Substitutions.MOST_CAPTURES;
        sources.put(instance, shares ? firstOf(instance) : instance);
      }
    }
  }

  @Override
  public String name() {
    return "captured reflections";
  }

  @Override
  public Dependencies dependencies() {
    return anyInView ? DEPENDENCIES.andTimeIf(surfaces.moves()) : Dependencies.NONE;
  }

  @Override
  public void draw(RenderView view) {
    anyInView = false;
    for (int i = 0; !sources.isEmpty() && i < view.visible().size(); i++) {
      anyInView |= refresh(view.visible().get(i), view.inputs());
    }
  }

  /** Returns whether the instance has a capture. In a draft it goes on reflecting the sky. */
  boolean refresh(Instance instance, FrameInputs inputs) {
    Instance source = sources.get(instance);
    if (source == null || inputs.draft()) {
      return source != null;
    }
    Capture capture = captures.computeIfAbsent(source, unused -> new Capture(new CapturedCube(gpu), new PassCache()));
    if (capture.cache().renew(inputs, DEPENDENCIES.andTimeIf(surfaces.moves()))) {
      capture.cube().capture(lens, source.centre(), (face, camera) -> drawFace(face, camera, source, inputs));
    }
    return true;
  }

  MaterialBinding binding() {
    return instance -> {
      Capture capture = captures.get(sources.get(instance));
      bind(instance, capture == null ? null : capture.cube());
    };
  }

  @Override
  public void close() {
    captures.values().forEach(capture -> capture.cube().close());
  }

  private Instance firstOf(Instance instance) {
    Geometry first = instance.dressed().geometries().get(0);
    return surfaces.instances().stream().filter(each -> each.geometry().equals(first)).findFirst().orElseThrow();
  }

  private void drawFace(RenderTarget face, Camera camera, Instance source, FrameInputs inputs) {
    List<Instance> visible = surfaces.findVisible(camera, new ArrayList<>());
    visible.removeIf(each -> each.geometry().equals(source.geometry()));
    RenderPass.drawAll(
        facePasses, new RenderView(face, face, camera, Region.of(face.size()), visible, faceBindings, inputs));
  }

  private void bind(Instance instance, @Nullable CapturedCube cube) {
    Instance source = sources.get(instance);
    if (source == null) {
      return;
    }
    Appearance appearance = instance.dressed().appearance();
    Material material = instance.dressed().material();
    material.setTexture("Radiance", cube == null ? skies.get(appearance.sky().orElseThrow()).radiance() : cube.texture());
    material.setBoolean("Room", cube != null && appearance.look().get(Settings.REFLECTION_PARALLAX) == Switch.ON);
    material.setVector3("CaptureCentre", Jme.vector(source.centre()));
  }
}
