package org.texelarium.compare;

import org.texelarium.scene.MaterialSpec;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.texelarium.mapping.Cut;
import org.texelarium.mapping.Enclosure;
import org.texelarium.mapping.TwoStep;
import org.texelarium.render.guide.Ghost;
import org.texelarium.render.surface.ReliefStage;
import org.texelarium.render.surface.SurfaceMaterial;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Group;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shadows;
import org.texelarium.settings.Switch;

/**
 * One object under one look: its material, and a geometry for each place that it stands in.
 *
 * @param displacement how far its faces may be moved, in metres
 */
public record DressedObject(
    SceneObject object,
    Appearance appearance,
    Material material,
    List<Geometry> geometries,
    Supplier<Enclosure> enclosure,
    double displacement) {
  /** Equal for two objects that cast the same shadow. Only an altered silhouette depends on the rest. */
  public record ShadowKey(String object, Optional<MaterialSpec> material, Look look) {}

  boolean moves() {
    return object.moves() || isBeingSawn();
  }

  boolean isBeingSawn() {
    return object.role() != SceneObject.Role.BACKDROP && Cut.isMoving(appearance.look());
  }

  Optional<Cut> cutAt(double time) {
    return object.role() == SceneObject.Role.BACKDROP
        ? Optional.empty()
        : Cut.of(appearance.look(), () -> enclosure.get().bounds(), time);
  }

  Alpha alpha() {
    return appearance.look().get(Settings.ALPHA);
  }

  /** A mitred corner moves up to twice as far as a face. */
  double swelling() {
    return 2 * displacement;
  }

  /** Whether its shadow differs from its mesh's. */
  public boolean isReshaped() {
    return displacement > 0 || alpha() != Alpha.OPAQUE || cutAt(0).isPresent();
  }

  ShadowKey shape() {
    Set<Group> without = Set.of(Group.SHADOWS, Group.IMAGE, Group.LIGHT, Group.ENVIRONMENT);
    return isReshaped()
        ? new ShadowKey(
            object.name(),
            Optional.of(appearance.material()),
            appearance.look().only(setting -> !without.contains(setting.group())))
        : new ShadowKey(object.name(), Optional.empty(), Look.EMPTY);
  }

  /** The method by which it receives shadows. */
  Shadows shadows() {
    return appearance.isLit() ? appearance.look().get(Settings.SHADOWS) : Shadows.NONE;
  }
}
