package org.texelarium.compare;

import com.jme3.bounding.BoundingBox;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.Comparator;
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
record Instance(
    DressedObject dressed, Geometry geometry, Placement placement, Bounds bounds, BoundingBox box) {
  static List<Instance> of(DressedObject dressed) {
    SceneObject object = dressed.object();
    return IntStream.range(0, dressed.geometries().size())
        .mapToObj(
            i -> {
              Placement placement = object.placements().get(i);
              Bounds bounds = object.reach(placement, dressed.swelling());
              return new Instance(
                  dressed, dressed.geometries().get(i), placement, bounds, Jme.box(bounds));
            })
        .toList();
  }

  SceneObject object() {
    return dressed.object();
  }

  void moveTo(double time) {
    if (object().moves()) {
      geometry.setLocalTransform(
          Jme.transform(object().motionAt(time).times(Affine.of(placement))));
      geometry.updateGeometricState();
    }
  }

  /** Where it is now. */
  Vec3 centre() {
    return Jme.vec3(geometry.localToWorld(Jme.vector(object().mesh().bounds().centre()), null));
  }

  Caster caster() {
    return new Caster(
        object(),
        geometry,
        bounds,
        box,
        dressed.isReshaped(),
        dressed.appearance().material().cover().doubleSided());
  }

  boolean isInView(Camera camera) {
    camera.setPlaneState(0);
    return camera.contains(box) != Camera.FrustumIntersect.Outside;
  }

  /**
   * Opaque ones come first, nearest first, so that hidden pixels are never shaded; by its far side,
   * a floor comes after all that stands on it. Blended ones follow, farthest first.
   */
  static Comparator<Instance> drawingOrder(Camera camera) {
    return Comparator.comparing(Instance::isBlended)
        .thenComparingDouble(
            each -> {
              float away = each.box.getCenter().distance(camera.getLocation());
              return each.isBlended()
                  ? -away
                  : away + Math.max(each.box.getXExtent(), each.box.getZExtent());
            });
  }

  boolean isBlended() {
    return dressed.alpha() == Alpha.BLEND;
  }
}
