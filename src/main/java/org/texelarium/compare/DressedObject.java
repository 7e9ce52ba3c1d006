package org.texelarium.compare;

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
 * One object under one look: its material, a geometry for each place it stands in, and its ghost.
 *
 * @param displacement how far its faces may be moved, in metres
 */
record DressedObject(
    SceneObject object,
    Appearance appearance,
    Material material,
    List<Geometry> geometries,
    Optional<Ghost> ghost,
    Supplier<Enclosure> enclosure,
    double displacement) {
  /** A radius in metres. */
  private static final double LARGEST_PROP = 2;

  static DressedObject of(SharedScene shared, SceneObject object, Look look) {
    Level level = shared.level();
    Appearance appearance = level.appearance(object, look);
    Material material =
        SurfaceMaterial.create(
            shared.gpu(),
            shared.textures(),
            shared.meshes(),
            level,
            object,
            appearance,
            level.lightingIn(look));
    List<Geometry> geometries =
        shared.meshes().geometries(object, ReliefStage.meshForm(shared.gpu(), appearance));
    geometries.forEach(geometry -> geometry.setMaterial(material));
    // A ghost round a floor or a wall would hide all the others, so it must be asked for by name.
    boolean scenery =
        object.role() == SceneObject.Role.BACKDROP
            || (!level.staged() && object.mesh().bounds().radius() > LARGEST_PROP);
    boolean haunted =
        appearance.look().effective(Settings.UV_GHOST) == Switch.ON
            && (!scenery
                || object.settings().has(Settings.UV_GHOST)
                || level.singlesOut(object, look));
    return new DressedObject(
        object,
        appearance,
        material,
        geometries,
        haunted
            ? Optional.of(
                new Ghost(object, TwoStep.of(shared.meshes().enclosure(object), appearance.look())))
            : Optional.empty(),
        () -> shared.meshes().enclosure(object),
        ReliefStage.displacement(appearance, level.scale()));
  }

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
  boolean isReshaped() {
    return displacement > 0 || alpha() != Alpha.OPAQUE || cutAt(0).isPresent();
  }

  /** Equal for two that cast the same shadow. */
  Object shape() {
    return isReshaped()
        ? List.of(
            object.name(),
            appearance.material(),
            appearance
                .look()
                .only(
                    setting ->
                        !Set.of(Group.SHADOWS, Group.IMAGE, Group.LIGHT, Group.ENVIRONMENT)
                            .contains(setting.group())))
        : object.name();
  }

  /** The method by which it receives shadows. */
  Shadows shadows() {
    return appearance.isLit() ? appearance.look().get(Settings.SHADOWS) : Shadows.NONE;
  }
}
