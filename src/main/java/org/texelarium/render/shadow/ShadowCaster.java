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
 * One place of an object, as shadows need it.
 *
 * @param box of everywhere that it goes, as is {@code engineBox}
 * @param altersSilhouette whether its own material must draw it, because that cuts or moves its
 *     surface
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

  /** Draws its depth alone, with its own shader or with {@code plain}. */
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

  /** Where it is now. */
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
