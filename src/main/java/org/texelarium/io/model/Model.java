package org.texelarium.io.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.texelarium.math.Bounds;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.scene.Light;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.scene.View;
import org.texelarium.settings.Look;

/**
 * What a model file holds, with its transforms applied.
 *
 * @param origin the point of the file's space that everything here is measured from
 * @param startsAtFirstView whether the format says that its first camera is the starting view
 */
public record Model(
    List<Part> parts,
    Vec3 origin,
    List<Light> lights,
    Map<String, View> views,
    boolean startsAtFirstView) {
  /** A name reserved for the studio's floor. */
  public static final String STAGE_NAME = "stage";

  /** One mesh, with a name that no other part has. */
  public record Part(String name, TriangleMesh mesh, MaterialSpec material, Look settings) {}

  public Bounds bounds() {
    return parts.stream().map(part -> part.mesh().bounds()).reduce(Bounds.EMPTY, Bounds::union);
  }

  /** One object for each part, standing in all these places. */
  public List<SceneObject> objects(Function<Part, String> naming, List<Placement> placements) {
    List<TriangleMesh> whole = List.copyOf(parts.stream().map(Part::mesh).toList());
    return parts.stream()
        .map(
            part ->
                new SceneObject(
                    naming.apply(part),
                    part.mesh(),
                    whole,
                    placements,
                    part.material(),
                    part.settings(),
                    SceneObject.Role.SUBJECT,
                    true,
                    true))
        .toList();
  }
}
