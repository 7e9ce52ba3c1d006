package org.texelarium.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.procedural.mesh.Terrain;
import org.texelarium.settings.Impostors;

/**
 * What a level has besides its objects: plants that are drawn as impostors, crowds, and particles.
 */
public record Scenery(
    List<Plant> plants,
    Optional<Forest> forest,
    List<Specimen> specimens,
    List<Crowd> crowds,
    List<Emitter> emitters,
    List<Blast> blasts) {
  public static final int MOST_PLANTS = 8;
  public static final Scenery NONE =
      new Scenery(List.of(), Optional.empty(), List.of(), List.of(), List.of(), List.of());

  /**
   * A model to bake and scatter, with its foot at the origin.
   *
   * @param leafy whether its normals are those of a mass of leaves, which has no back and lets
   *     light in
   */
  public record Plant(String name, List<Part> parts, boolean leafy) {}

  public record Part(TriangleMesh mesh, Appearance appearance) {}

  /**
   * Plants scattered over hills.
   *
   * @param plants their indices in the scenery's list
   * @param trail closely spaced points that no tree stands near
   */
  public record Forest(List<Integer> plants, double spacing, Terrain terrain, List<Vec3> trail) {
    /** The name of the object that is its ground. */
    public static final String GROUND = "terrain";

    public static final String TRAIL = "trail";
  }

  /** One individually placed plant. If it has a technique, that overrides the settings. */
  public record Specimen(int plant, Vec3 position, Optional<Impostors> technique) {}

  /** People who walk in rings round a centre, between two radii. */
  public record Crowd(int count, Vec3 centre, double inner, double outer) {}

  public boolean isGround(SceneObject object) {
    return forest.isPresent()
        && (object.name().equals(Forest.GROUND) || object.name().equals(Forest.TRAIL));
  }

  public boolean hasPlants() {
    return forest.isPresent() || !specimens.isEmpty();
  }

  /** The bounds of the specimens and crowds. A forest lies within its ground's bounds. */
  public Bounds bounds() {
    return Stream.concat(
            specimens.stream()
                .flatMap(
                    each ->
                        plants.get(each.plant()).parts().stream()
                            .map(
                                part ->
                                    part.mesh()
                                        .bounds()
                                        .map(each.position()::plus)
                                        .grown(part.mesh().bounds().radius()))),
            crowds.stream()
                .map(crowd -> Bounds.EMPTY.including(crowd.centre()).grown(crowd.outer() + 2)))
        .reduce(Bounds.EMPTY, Bounds::union);
  }

  public boolean hasParticles() {
    return !emitters.isEmpty() || !blasts.isEmpty();
  }
}
