package org.texelarium.compare;

import com.jme3.bounding.BoundingBox;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.stream.IntStream;
import org.texelarium.geometry.Affine;
import org.texelarium.geometry.Bounds;
import org.texelarium.geometry.Placement;
import org.texelarium.geometry.Vec3;
import org.texelarium.render.Jme;
import org.texelarium.render.shadow.Caster;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Alpha;

/**
 * One of the places a dressed object stands in, with a box that allows for its displacement and
 * motion.
 */
public record Instance(
    DressedObject dressed,
    Geometry geometry,
    Placement placement,
    Affine resting,
    Bounds bounds,
    BoundingBox box) {
  static List<Instance> of(DressedObject dressed) {
    SceneObject object = dressed.object();
    return IntStream.range(0, dressed.geometries().size())
        .mapToObj(
            i -> {
              Placement placement = object.placements().get(i);
              Bounds bounds = object.reach(placement, dressed.swelling());
              return new Instance(
                  dressed,
                  dressed.geometries().get(i),
                  placement,
                  Affine.of(placement),
                  bounds,
                  Jme.box(bounds));
            })
        .toList();
  }

  public SceneObject object() {
    return dressed.object();
  }

  void moveTo(double time) {
    if (object().moves()) {
      Jme.place(geometry, object().motionAt(time).times(resting));
    }
  }

  /** Where it is now. */
  Vec3 centre() {
    return Jme.vec3(geometry.localToWorld(Jme.vector(object().mesh().bounds().centre()), null));
  }

  boolean isInView(Camera camera) {
    camera.setPlaneState(0);
    return camera.contains(box) != Camera.FrustumIntersect.Outside;
  }

  /**
   * Opaque ones come first, nearest first, so that hidden pixels are never shaded; by its far side,
   * a floor comes after all that stands on it. Blended ones follow, farthest first.
   */
  static void sortForDrawing(List<Instance> instances, Camera camera) {
    instances.sort(
        (first, second) ->
            first.isBlended() == second.isBlended()
                ? Float.compare(first.turn(camera), second.turn(camera))
                : Boolean.compare(first.isBlended(), second.isBlended()));
  }

  private float turn(Camera camera) {
    float away = box.getCenter().distance(camera.getLocation());
    return isBlended() ? -away : away + Math.max(box.getXExtent(), box.getZExtent());
  }

  boolean isBlended() {
    return dressed.alpha() == Alpha.BLEND;
  }
}
