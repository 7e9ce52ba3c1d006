package org.texelarium.app.session;

import com.google.common.base.Suppliers;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.texelarium.compare.Frame;
import org.texelarium.gl.MeshCache;
import org.texelarium.mapping.CutPlane;
import org.texelarium.math.Affine;
import org.texelarium.math.Bounds;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.mesh.TriangleMesh;
import org.texelarium.render.SceneResources;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.Level;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.trace.MeshBvh;
import org.texelarium.trace.Ray;
import org.texelarium.util.Background;
import org.texelarium.util.Memo;

/** Finds what a ray meets in a level. */
public final class Picker {
  /** The object, the place it stands in, and the triangle of its mesh that a ray meets first. */
  public record Hit(SceneObject object, Placement placement, int triangle, Vec3 point) {}

  /** With more triangles than this, building a mesh's BVH at the first ray would stall a frame. */
  private static final int MANY_TRIANGLES = 5_000;

  /** With more than this, the level waits for the tree; with fewer, the first ray does. */
  private static final int VERY_MANY_TRIANGLES = 50_000;

  /**
   * A ray continues from just behind a cut-away face, by this fraction of the distance so far plus
   * a metre.
   */
  private static final float ONWARDS = 1e-5f;

  /** {@code reach} bounds it throughout its motion. */
  private record Target(
      SceneObject object,
      Placement placement,
      Affine worldFromObject,
      Bounds reach,
      Supplier<MeshBvh> tree) {}

  private final Memo<Look, Map<SceneObject, Appearance>> appearances;
  private final MeshCache meshes;
  private final Target[] targets;
  private final Ray ray = new Ray();

  public Picker(SceneResources scene) {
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
    IdentityHashMap<TriangleMesh, Supplier<MeshBvh>> trees = new IdentityHashMap<>();
    targets =
        level.objects().stream()
            .flatMap(
                object ->
                    object.placements().stream()
                        .map(
                            placement ->
                                new Target(
                                    object,
                                    placement,
                                    Affine.of(placement),
                                    object.reach(placement, 1e-3 * level.scale()),
                                    trees.computeIfAbsent(object.mesh(), Picker::tree))))
            .toArray(Target[]::new);
  }

  /**
   * Empty if the ray meets nothing that the look shows, or a placard. The direction has length 1.
   */
  public Optional<Hit> pick(Vec3 origin, Vec3 direction, Look look, double time) {
    Map<SceneObject, Appearance> shown = appearances.of(look);
    Target nearest = null;
    int triangle = 0;
    float distance = Float.POSITIVE_INFINITY;
    for (Target target : targets) {
      Appearance appearance = shown.get(target.object());
      if (appearance != null && target.reach().isCrossed(origin, direction, distance)) {
        float met = distanceTo(target, origin, direction, distance, appearance.look(), time);
        if (met < distance) {
          nearest = target;
          triangle = ray.triangle;
          distance = met;
        }
      }
    }
    return nearest == null || nearest.object().role() == SceneObject.Role.SIGN
        ? Optional.empty()
        : Optional.of(
            new Hit(
                nearest.object(), nearest.placement(), triangle, origin.plus(direction, distance)));
  }

  /** What is at a point of a frame, in its pixels. */
  Optional<Hit> pick(Frame frame, Vec2 pixel, double time) {
    return frame
        .panePointAt(pixel)
        .flatMap(
            spot ->
                pick(
                    frame.view().position(),
                    frame
                        .view()
                        .through(
                            spot.share().times(2).plus(new Vec2(-1, -1)),
                            frame.cells().get(spot.pane()).picture().size()),
                    frame.looks().get(spot.pane()).look(),
                    time));
  }

  /** Empty if the look does not show the object. */
  Optional<Appearance> appearance(SceneObject object, Look look) {
    return Optional.ofNullable(appearances.of(look).get(object));
  }

  private static Supplier<MeshBvh> tree(TriangleMesh mesh) {
    Supplier<MeshBvh> making = () -> new MeshBvh(mesh);
    if (mesh.triangleCount() <= MANY_TRIANGLES) {
      return Suppliers.memoize(making::get);
    }
    CompletableFuture<MeshBvh> tree =
        mesh.triangleCount() > VERY_MANY_TRIANGLES
            ? CompletableFuture.completedFuture(making.get())
            : CompletableFuture.supplyAsync(making, job -> Background.start("picker", job));
    return () -> Background.await(tree);
  }

  /** Infinite if nothing of it is within reach; otherwise {@link #ray} holds the triangle. */
  private float distanceTo(
      Target target, Vec3 origin, Vec3 direction, float reach, Look look, double time) {
    SceneObject object = target.object();
    aim(
        object.moves()
            ? object.motionAt(time).times(target.worldFromObject())
            : target.worldFromObject(),
        origin,
        direction);
    float gone = 0;
    for (ray.tMax = reach; target.tree().get().stops(ray); ray.tMax = reach - gone) {
      if (!isCutAway(object, look, time)) {
        return gone + ray.tMax;
      }
      float step = ray.tMax + ONWARDS * (gone + ray.tMax + 1);
      gone += step;
      ray.from(ray.at(step));
    }
    return Float.POSITIVE_INFINITY;
  }

  /**
   * Sets the ray in object space, with distances still in metres. Objects are scaled uniformly, so
   * the transpose undoes their rotation.
   */
  private void aim(Affine worldFromObject, Vec3 origin, Vec3 direction) {
    Vec3 x = worldFromObject.x();
    Vec3 y = worldFromObject.y();
    Vec3 z = worldFromObject.z();
    Vec3 centre = worldFromObject.origin();
    double shrink = 1 / x.dot(x);
    ray.from(
            (float) (shrink * (origin.dot(x) - centre.dot(x))),
            (float) (shrink * (origin.dot(y) - centre.dot(y))),
            (float) (shrink * (origin.dot(z) - centre.dot(z))))
        .along(
            (float) (shrink * direction.dot(x)),
            (float) (shrink * direction.dot(y)),
            (float) (shrink * direction.dot(z)),
            0,
            Ray.Purpose.SIGHT);
  }

  private boolean isCutAway(SceneObject object, Look look, double time) {
    return object.role() != SceneObject.Role.BACKDROP
        && CutPlane.of(look, () -> meshes.projectionBounds(object).bounds(), time)
            .filter(cut -> cut.removes(ray.at(ray.tMax)))
            .isPresent();
  }
}
