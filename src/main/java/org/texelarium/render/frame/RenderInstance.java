package org.texelarium.render.frame;

import com.jme3.bounding.BoundingBox;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.stream.IntStream;
import org.texelarium.gl.JmeConversions;
import org.texelarium.math.Affine;
import org.texelarium.math.Bounds;
import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Alpha;

/** One instance of a {@link Renderable}, with bounds that allow for its displacement and motion. */
public record RenderInstance(
    Renderable renderable,
    Geometry geometry,
    Placement placement,
    Affine resting,
    Bounds bounds,
    BoundingBox box) {
  public static List<RenderInstance> of(Renderable renderable) {
    SceneObject object = renderable.object();
    return IntStream.range(0, renderable.geometries().size())
        .mapToObj(
            i -> {
              Placement placement = object.placements().get(i);
              Bounds bounds = object.reach(placement, renderable.boundsMargin());
              return new RenderInstance(
                  renderable,
                  renderable.geometries().get(i),
                  placement,
                  Affine.of(placement),
                  bounds,
                  JmeConversions.box(bounds));
            })
        .toList();
  }

  public SceneObject object() {
    return renderable.object();
  }

  public void moveTo(double time) {
    if (object().moves()) {
      JmeConversions.place(geometry, object().motionAt(time).times(resting));
    }
  }

  /** Where it is now. */
  public Vec3 centre() {
    return JmeConversions.vec3(
        geometry.localToWorld(JmeConversions.vector(object().mesh().bounds().centre()), null));
  }

  public boolean isInView(Camera camera) {
    camera.setPlaneState(0);
    return camera.contains(box) != Camera.FrustumIntersect.Outside;
  }

  /**
   * Opaque instances come first, front to back, so that hidden pixels are never shaded. They are
   * sorted by their far side, so a floor comes after all that stands on it. Blended ones follow,
   * back to front.
   */
  public static void sortForDrawing(List<RenderInstance> instances, Camera camera) {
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

  public boolean isBlended() {
    return renderable.alpha() == Alpha.BLEND;
  }
}
