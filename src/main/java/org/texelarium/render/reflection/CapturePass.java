package org.texelarium.render.reflection;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.gl.CameraFitter;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.gl.RenderTarget;
import org.texelarium.gl.SkyCache;
import org.texelarium.math.PixelRect;
import org.texelarium.render.frame.Dependencies;
import org.texelarium.render.frame.FrameInputs;
import org.texelarium.render.frame.MaterialBinding;
import org.texelarium.render.frame.PassCache;
import org.texelarium.render.frame.PassInput;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.frame.RenderPass;
import org.texelarium.render.frame.RenderView;
import org.texelarium.render.surface.SceneSurfaces;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Substitutions;
import org.texelarium.settings.Reflection;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;

/**
 * Draws the cube map of each object with {@code reflection=captured}: when the object is first
 * seen, and again after the scene has changed.
 */
public final class CapturePass implements RenderPass {
  private static final Dependencies DEPENDENCIES =
      Dependencies.on(PassInput.LIGHTS, PassInput.LIGHTMAP, PassInput.DRAFT);

  private record Capture(CapturedCube cube, PassCache cache) {}

  private final Gpu gpu;
  private final SkyCache skies;
  private final CameraFitter cameraFitter;
  private final SceneSurfaces surfaces;
  private final List<RenderPass> facePasses;
  private final List<MaterialBinding> faceBindings;

  /** For each reflecting instance, the one whose centre its cube map is captured from. */
  private final IdentityHashMap<RenderInstance, RenderInstance> sources = new IdentityHashMap<>();

  private final IdentityHashMap<RenderInstance, Capture> captures = new IdentityHashMap<>();
  private boolean anyInView;
  private boolean behind;
  private int next;

  /** {@code facePasses} draw each face, with {@code faceBindings}. */
  public CapturePass(
      Gpu gpu,
      SkyCache skies,
      CameraFitter cameraFitter,
      SceneSurfaces surfaces,
      List<RenderPass> facePasses,
      List<MaterialBinding> faceBindings) {
    this.gpu = gpu;
    this.skies = skies;
    this.cameraFitter = cameraFitter;
    this.surfaces = surfaces;
    this.facePasses = facePasses;
    // Within a capture, other reflective objects reflect only the sky, so that no capture depends
    // on an earlier one.
    MaterialBinding skyAlone = instance -> bind(instance, null);
    this.faceBindings = Stream.concat(Stream.of(skyAlone), faceBindings.stream()).toList();
    for (RenderInstance instance : surfaces.instances()) {
      if (instance.renderable().appearance().reflection() == Reflection.CAPTURED) {
        boolean shares = instance.renderable().geometries().size() > Substitutions.MOST_CAPTURES;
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
    behind = false;
    int count = sources.isEmpty() ? 0 : view.visible().size();
    boolean rationed = view.inputs().mode() == RenderMode.PROGRESSIVE && !gpu.isDryRun();
    // The instances take turns, so that each is captured even while the scene keeps changing.
    int first = next;
    boolean spent = false;
    for (int i = first; i < first + count; i++) {
      RenderInstance instance = view.visible().get(i % count);
      boolean stale = isStale(instance, view.inputs());
      if (stale && spent) {
        behind = true;
        continue;
      }
      anyInView |= refresh(instance, view.inputs());
      if (stale && rationed) {
        spent = true;
        next = (i + 1) % count;
      }
    }
  }

  /** Whether the last frame left a capture for a later one, so as not to stall the window. */
  public boolean isBehind() {
    return behind;
  }

  private boolean isStale(RenderInstance instance, FrameInputs inputs) {
    RenderInstance source = sources.get(instance);
    Capture capture = captures.get(source);
    return source != null
        && (capture == null
            || capture.cache().isStale(inputs, DEPENDENCIES.andTimeIf(surfaces.moves())));
  }

  /** Returns whether the instance has a capture. In a draft it goes on reflecting the sky. */
  public boolean refresh(RenderInstance instance, FrameInputs inputs) {
    RenderInstance source = sources.get(instance);
    if (source == null || inputs.draft()) {
      return source != null;
    }
    Capture capture =
        captures.computeIfAbsent(
            source, unused -> new Capture(new CapturedCube(gpu), new PassCache()));
    if (capture.cache().renew(inputs, DEPENDENCIES.andTimeIf(surfaces.moves()))) {
      capture
          .cube()
          .capture(
              cameraFitter,
              source.centre(),
              (face, camera) -> drawFace(face, camera, source, inputs));
    }
    return true;
  }

  public MaterialBinding binding() {
    return instance -> {
      Capture capture = captures.get(sources.get(instance));
      bind(instance, capture == null ? null : capture.cube());
    };
  }

  @Override
  public void close() {
    captures.values().forEach(capture -> capture.cube().close());
  }

  private RenderInstance firstOf(RenderInstance instance) {
    Geometry first = instance.renderable().geometries().get(0);
    return surfaces.instances().stream()
        .filter(each -> each.geometry().equals(first))
        .findFirst()
        .orElseThrow();
  }

  private void drawFace(
      RenderTarget face, Camera camera, RenderInstance source, FrameInputs inputs) {
    List<RenderInstance> visible = surfaces.findVisible(camera, new ArrayList<>());
    visible.removeIf(each -> each.geometry().equals(source.geometry()));
    RenderPass.drawAll(
        facePasses,
        new RenderView(
            face, face, camera, PixelRect.of(face.size()), visible, faceBindings, inputs));
  }

  private void bind(RenderInstance instance, @Nullable CapturedCube cube) {
    RenderInstance source = sources.get(instance);
    if (source == null) {
      return;
    }
    Appearance appearance = instance.renderable().appearance();
    Material material = instance.renderable().material();
    material.setTexture(
        "Radiance",
        cube == null ? skies.get(appearance.sky().orElseThrow()).radiance() : cube.texture());
    material.setBoolean(
        "Room", cube != null && appearance.look().get(Settings.REFLECTION_PARALLAX) == Switch.ON);
    material.setVector3("CaptureCentre", JmeConversions.vector(source.centre()));
  }
}
