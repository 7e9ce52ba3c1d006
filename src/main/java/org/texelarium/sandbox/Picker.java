package org.texelarium.sandbox;

import com.jme3.bounding.BoundingBox;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texelarium.compare.Frame;
import org.texelarium.compare.SharedScene;
import org.texelarium.geometry.Affine;
import org.texelarium.geometry.Bounds;
import org.texelarium.geometry.Placement;
import org.texelarium.geometry.Vec2;
import org.texelarium.geometry.Vec3;
import org.texelarium.mapping.Cut;
import org.texelarium.render.Jme;
import org.texelarium.render.Lens;
import org.texelarium.render.Meshes;
import org.texelarium.report.Memo;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;

/** Finds what a ray meets in a level. */
public final class Picker {
  /** The object, the place it stands in, and the triangle of its mesh that a ray meets first. */
  public record Hit(SceneObject object, Placement placement, int triangle, Vec3 point) {}

  /**
   * For a mesh of more triangles, building the engine's tree at the first ray would stall a frame.
   */
  private static final int MANY_TRIANGLES = 5_000;

  /** {@code reach} holds everywhere that it goes. */
  private record Target(
      SceneObject object, Placement placement, Geometry geometry, BoundingBox reach) {}

  private final Memo<Look, Map<SceneObject, Appearance>> appearances;
  private final CollisionResults results = new CollisionResults();
  private final Meshes meshes;
  private final List<Target> targets = new ArrayList<>();

  Picker(SharedScene scene) {
    Level level = scene.level();
    appearances =
        new Memo<>(
            look -> {
              IdentityHashMap<SceneObject, Appearance> all = new IdentityHashMap<>();
              level
                  .objectsIn(look)
                  .forEach(object -> all.put(object, level.appearance(object, look)));
              return all;
            });
    meshes = scene.meshes();
    for (SceneObject object : level.objects()) {
      List<Geometry> geometries = scene.meshes().geometries(object, Meshes.Form.PLAIN);
      if (object.mesh().triangleCount() > MANY_TRIANGLES) {
        geometries.get(0).getMesh().createCollisionData();
      }
      for (int i = 0; i < geometries.size(); i++) {
        Placement placement = object.placements().get(i);
        Bounds reach = object.reach(placement, 1e-3 * level.scale());
        targets.add(new Target(object, placement, geometries.get(i), Jme.box(reach)));
      }
    }
  }

  /** Empty if the ray meets nothing that the look shows, or a placard. */
  Optional<Hit> pick(Ray ray, Look look, double time) {
    Map<SceneObject, Appearance> shown = appearances.of(look);
    Hit nearest = null;
    float distance = Float.POSITIVE_INFINITY;

    for (Target target : targets) {
      Appearance appearance = shown.get(target.object());
      if (appearance == null || !target.reach().intersects(ray)) {
        continue;
      }
      results.clear();
      if (target.object().moves()) {
        target
            .geometry()
            .setLocalTransform(
                Jme.transform(target.object().motionAt(time).times(Affine.of(target.placement()))));
        target.geometry().updateGeometricState();
      }
      if (target.geometry().getWorldBound().intersects(ray)
          && target.geometry().collideWith(ray, results) > 0) {
        for (CollisionResult met : results) {
          if (met.getDistance() < distance
              && !isSawnAway(target, met.getContactPoint(), appearance.look(), time)) {
            distance = met.getDistance();
            nearest =
                new Hit(
                    target.object(),
                    target.placement(),
                    met.getTriangleIndex(),
                    Jme.vec3(met.getContactPoint()));
          }
        }
      }
    }
    return Optional.ofNullable(nearest).filter(hit -> hit.object().role() != SceneObject.Role.SIGN);
  }

  /** What is at a point of a frame, in its pixels. */
  Optional<Hit> pick(Frame frame, Vec2 pixel, double time) {
    return frame
        .spotAt(pixel)
        .flatMap(
            spot ->
                pick(
                    Lens.ray(
                        frame.view(),
                        frame.cells().get(spot.pane()).picture().size(),
                        spot.share().times(2).plus(new Vec2(-1, -1))),
                    frame.looks().get(spot.pane()).look(),
                    time));
  }

  /** Empty if the look does not show the object. */
  Optional<Appearance> appearance(SceneObject object, Look look) {
    return Optional.ofNullable(appearances.of(look).get(object));
  }

  private boolean isSawnAway(Target target, Vector3f point, Look look, double time) {
    SceneObject object = target.object();
    return object.role() != SceneObject.Role.BACKDROP
        && Cut.of(look, () -> meshes.enclosure(object).bounds(), time)
            .filter(
                cut -> cut.removes(target.placement().unapply(new Vec3(point.x, point.y, point.z))))
            .isPresent();
  }
}
