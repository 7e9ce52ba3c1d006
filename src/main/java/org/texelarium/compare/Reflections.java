package org.texelarium.compare;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.texelarium.render.Jme;
import org.texelarium.render.RenderTarget;
import org.texelarium.render.environment.CapturedCube;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Substitutions;
import org.texelarium.settings.Reflection;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;

/**
 * One look's captured reflections. Each is made when first seen, and again after the scene has
 * moved.
 */
final class Reflections implements AutoCloseable {

  /** Draws the scene without one instance. */
  interface Painter {
    void paint(RenderTarget target, Camera camera, Instance leftOut);
  }

  private final SharedScene shared;
  private final IdentityHashMap<Instance, Instance> sources = new IdentityHashMap<>();
  private final IdentityHashMap<Instance, CapturedCube> cubes = new IdentityHashMap<>();
  private final Set<Instance> current = Collections.newSetFromMap(new IdentityHashMap<>());

  private boolean postponed;

  Reflections(SharedScene shared) {
    this.shared = shared;
  }

  /** Takes note of all the places that one object stands in. */
  void add(List<Instance> instances) {
    if (instances.get(0).dressed().appearance().reflection() == Reflection.CAPTURED) {
      instances.forEach(
          instance ->
              sources.put(
                  instance,
                  instances.size() > Substitutions.MOST_CAPTURES ? instances.get(0) : instance));
    }
  }

  boolean captures(Instance instance) {
    return sources.containsKey(instance);
  }

  void sceneMoved() {
    current.clear();
  }

  boolean arePostponed() {
    return postponed;
  }

  /** While they are, each object reflects the sky. */
  void postpone(boolean wanted) {
    postponed = wanted && !sources.isEmpty();
  }

  void refresh(Instance instance, Painter painter) {
    Instance source = sources.get(instance);
    if (source != null && !postponed && current.add(source)) {
      cubes
          .computeIfAbsent(source, unused -> new CapturedCube(shared.gpu()))
          .capture(
              shared.lens(),
              source.centre(),
              (target, camera) -> painter.paint(target, camera, source));
    }
  }

  /**
   * Gives the instance its capture. Within another capture it gets the sky, so that none depends on
   * an earlier one.
   */
  void bind(Instance instance, boolean withinCapture) {
    Instance source = sources.get(instance);
    if (source == null) {
      return;
    }
    CapturedCube cube = withinCapture ? null : cubes.get(source);
    Appearance appearance = instance.dressed().appearance();
    Material material = instance.dressed().material();
    material.setTexture(
        "Radiance",
        cube == null
            ? shared.textures().skies().get(appearance.sky().orElseThrow()).radiance()
            : cube.texture());
    material.setBoolean(
        "Room", cube != null && appearance.look().get(Settings.REFLECTION_PARALLAX) == Switch.ON);
    material.setVector3("CaptureCentre", Jme.vector(source.centre()));
  }

  @Override
  public void close() {
    cubes.values().forEach(CapturedCube::close);
  }
}
