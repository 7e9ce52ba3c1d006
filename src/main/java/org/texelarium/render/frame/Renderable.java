package org.texelarium.render.frame;

import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.texelarium.mapping.CutPlane;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Alpha;
import org.texelarium.settings.Look;
import org.texelarium.settings.SettingGroup;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Shadows;

/**
 * One object under one look: its material, and a geometry for each instance.
 *
 * @param displacement how far its faces may be moved, in metres
 */
public record Renderable(
    SceneObject object,
    Appearance appearance,
    Material material,
    List<Geometry> geometries,
    Supplier<ProjectionBounds> projectionBounds,
    double displacement,
    boolean isForestGround) {
  /**
   * Equal for two objects that cast the same shadow. The material and the look count only if they
   * alter the silhouette.
   */
  public record ShadowKey(String object, Optional<MaterialSpec> material, Look look) {}

  public boolean moves() {
    return object.moves() || hasMovingCut();
  }

  public boolean hasMovingCut() {
    return object.role() != SceneObject.Role.BACKDROP && CutPlane.isMoving(appearance.look());
  }

  public Optional<CutPlane> cutAt(double time) {
    return object.role() == SceneObject.Role.BACKDROP
        ? Optional.empty()
        : CutPlane.of(appearance.look(), () -> projectionBounds.get().bounds(), time);
  }

  public Alpha alpha() {
    return appearance.look().get(Settings.ALPHA);
  }

  /** A mitred corner moves up to twice as far as a face. */
  double boundsMargin() {
    return 2 * displacement;
  }

  /** Whether its shadow differs from its mesh's. */
  public boolean altersSilhouette() {
    return displacement > 0 || alpha() != Alpha.OPAQUE || cutAt(0).isPresent();
  }

  /**
   * Whether it is a forest's ground, and solid everywhere, so that it can be shaded after the
   * trees.
   */
  public boolean liesUnderForest() {
    return isForestGround && !altersSilhouette();
  }

  /** Whether it is the lettered part of a placard, a name tag or a door. */
  public boolean isPlacardFace() {
    return object.role() == SceneObject.Role.SIGN && material.getTextureParam("ColourMap") != null;
  }

  public ShadowKey shadowKey() {
    Set<SettingGroup> without =
        Set.of(
            SettingGroup.SHADOWS, SettingGroup.IMAGE, SettingGroup.LIGHT, SettingGroup.ENVIRONMENT);
    return altersSilhouette()
        ? new ShadowKey(
            object.name(),
            Optional.of(appearance.material()),
            appearance.look().only(setting -> !without.contains(setting.group())))
        : new ShadowKey(object.name(), Optional.empty(), Look.EMPTY);
  }

  /** The method by which it receives shadows. */
  public Shadows shadows() {
    return appearance.isLit() ? appearance.look().get(Settings.SHADOWS) : Shadows.NONE;
  }
}
