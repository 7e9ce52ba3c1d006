package org.texelarium.scene;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.texelarium.math.Affine;
import org.texelarium.math.Bounds;
import org.texelarium.math.Placement;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.settings.Look;

/**
 * A named mesh that stands in one or more places, with its material and its own settings.
 *
 * @param whole the meshes of the model that it is part of, which are projected and cut as one
 */
public record SceneObject(
    String name,
    TriangleMesh mesh,
    List<TriangleMesh> whole,
    List<Placement> placements,
    MaterialSpec material,
    Look settings,
    Role role,
    boolean solid,
    boolean castsShadow,
    Traits traits) {
  /**
   * Options that few objects set.
   *
   * @param baked whether it is in the lightmap, at its rest position; if not, probes light it
   * @param lightmapDensity multiplies its share of texels along each side
   * @param important whether it still casts a shadow volume when only some objects do
   */
  public record Traits(
      Optional<Motion> motion, boolean baked, double lightmapDensity, boolean important) {
    public static final Traits PLAIN = new Traits(Optional.empty(), true, 1, false);
  }

  public SceneObject(
      String name,
      TriangleMesh mesh,
      List<TriangleMesh> whole,
      List<Placement> placements,
      MaterialSpec material,
      Look settings,
      Role role,
      boolean solid,
      boolean castsShadow) {
    this(name, mesh, whole, placements, material, settings, role, solid, castsShadow, Traits.PLAIN);
  }

  /** An object's purpose, which decides the settings that apply to it. */
  public enum Role {
    /** Part of the level or file. */
    SUBJECT,
    /** Added by the studio to show the subject's material. */
    PROP,
    /** The studio's floor; {@code material} leaves it alone. */
    BACKDROP,
    /** A placard, which stays legible whatever is being compared. */
    SIGN
  }

  public SceneObject {
    whole = List.copyOf(whole);
    placements = List.copyOf(placements);
  }

  /** A solid, shadow-casting object in one place. */
  public static SceneObject of(
      String name, TriangleMesh mesh, Placement placement, MaterialSpec material, Role role) {
    return new SceneObject(
        name,
        mesh,
        List.of(mesh),
        List.of(placement),
        material,
        Look.EMPTY,
        role,
        true,
        role != Role.BACKDROP);
  }

  /** The backdrop that only receives shadows. */
  public boolean isStudioFloor() {
    return role == Role.BACKDROP && !castsShadow;
  }

  /** The bounds of one placement throughout its motion, with a margin. */
  public Bounds reach(Placement placement, double margin) {
    Bounds resting = mesh.bounds().map(placement::apply).grown(margin);
    return traits.motion().map(motion -> motion.sweep(resting)).orElse(resting);
  }

  public boolean moves() {
    return traits.motion().isPresent();
  }

  /** The transform from its rest position to its position at a time. */
  public Affine motionAt(double time) {
    return traits.motion().isPresent() ? traits.motion().get().at(time) : Affine.IDENTITY;
  }

  /** The bounds of all its placements throughout their motion. */
  public Bounds bounds() {
    return traits
        .motion()
        .map(motion -> motion.sweep(restingBounds()))
        .orElseGet(this::restingBounds);
  }

  private Bounds restingBounds() {
    return placements.stream()
        .map(placement -> mesh.bounds().map(placement::apply))
        .reduce(Bounds.EMPTY, Bounds::union);
  }

  public static Bounds boundsOf(Collection<SceneObject> objects) {
    return objects.stream().map(SceneObject::bounds).reduce(Bounds.EMPTY, Bounds::union);
  }
}
