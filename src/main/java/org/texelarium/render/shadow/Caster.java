package org.texelarium.render.shadow;

import org.texelarium.compare.DressedObject;
import org.texelarium.compare.Instance;
import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.Optional;
import org.texelarium.geometry.Bounds;
import org.texelarium.geometry.Vec3;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.scene.SceneObject;

/**
 * One place of an object, as shadows need it.
 *
 * @param box of everywhere that it goes, as is {@code engineBox}
 * @param reshaped whether its own material must draw it, because that cuts or moves its surface
 */
public record Caster(
    SceneObject object,
    Geometry geometry,
    Bounds box,
    BoundingBox engineBox,
    boolean reshaped,
    boolean twoSided) {
  public static Caster of(Instance instance) {
    DressedObject dressed = instance.dressed();
    return new Caster(
        dressed.object(), instance.geometry(), instance.bounds(), instance.box(), dressed.isReshaped(), dressed.appearance().material().cover().doubleSided());
  }


  /** Draws its depth alone, with its own shader or with {@code plain}. */
  void draw(Gpu gpu, Material plain) {
    Material own = geometry.getMaterial();
    if (!reshaped) {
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
            .map(point -> Jme.vec3(geometry.localToWorld(Jme.vector(point), null)))
        : box;
  }

  boolean holds(Vec3 point, double margin) {
    return box.holds(point, margin) && bounds().holds(point, margin);
  }

  boolean isSeenBy(Camera camera) {
    camera.setPlaneState(0);
    return camera.contains(object.moves() && !reshaped ? geometry.getWorldBound() : engineBox)
        != Camera.FrustumIntersect.Outside;
  }
}
