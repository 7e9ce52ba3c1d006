package org.texelarium.render.shadow;

import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.Optional;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.render.frame.RenderInstance;
import org.texelarium.render.frame.Renderable;
import org.texelarium.scene.SceneObject;

/**
 * One instance of an object, as the shadow passes need it.
 *
 * @param box bounds all of its motion, as does {@code engineBox}
 * @param altersSilhouette whether it must be drawn with its own material, because that cuts or
 *     displaces its surface
 */
public record ShadowCaster(
    SceneObject object,
    Geometry geometry,
    Bounds box,
    BoundingBox engineBox,
    boolean altersSilhouette,
    boolean twoSided) {
  public static ShadowCaster of(RenderInstance instance) {
    Renderable renderable = instance.renderable();
    return new ShadowCaster(
        renderable.object(),
        instance.geometry(),
        instance.bounds(),
        instance.box(),
        renderable.altersSilhouette(),
        renderable.appearance().material().transparency().doubleSided());
  }

  /** Draws only its depth, with its own shader or with {@code plain}. */
  void draw(Gpu gpu, Material plain) {
    Material own = geometry.getMaterial();
    if (!altersSilhouette) {
      plain
          .getAdditionalRenderState()
          .setFaceCullMode(twoSided ? RenderState.FaceCullMode.Off : RenderState.FaceCullMode.Back);
      geometry.setMaterial(plain);
      gpu.draw(geometry);
      geometry.setMaterial(own);
      return;
    }
    Optional<Float> floor = Optional.ofNullable(plain.<Float>getParamValue("Floor"));
    own.setBoolean("DepthOnly", true);
    floor.ifPresent(height -> own.setFloat("Floor", height));
    gpu.draw(geometry);
    own.setBoolean("DepthOnly", false);
    floor.ifPresent(unused -> own.clearParam("Floor"));
  }

  /** Its bounds in the current frame. */
  private Bounds bounds() {
    return object.moves()
        ? object
            .mesh()
            .bounds()
            .map(
                point ->
                    JmeConversions.vec3(geometry.localToWorld(JmeConversions.vector(point), null)))
        : box;
  }

  /** The same, with room for any displacement. */
  Bounds silhouetteBounds() {
    return altersSilhouette ? box : bounds();
  }

  boolean holds(Vec3 point, double margin) {
    return box.holds(point, margin) && bounds().holds(point, margin);
  }

  boolean isSeenBy(Camera camera) {
    camera.setPlaneState(0);
    return camera.contains(
            object.moves() && !altersSilhouette ? geometry.getWorldBound() : engineBox)
        != Camera.FrustumIntersect.Outside;
  }
}
