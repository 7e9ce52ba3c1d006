package org.texelarium.render.shadow;

import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import java.util.List;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.JmeConversions;
import org.texelarium.scene.Light;

/** Shadows as the casters flattened onto the ground (Blinn 1988). */
public final class PlanarShadows implements StencilMethod {
  /**
   * Anything lower than this fraction of the casters' size counts as part of the ground, and casts
   * no shadow.
   */
  private static final double THINNEST = 1e-4;

  private final Gpu gpu;
  private final List<ShadowCaster> casters;
  private final double height;
  private final Material plain;
  private final Camera flattened = new Camera(1, 1);

  /** Shadows are drawn {@code offset} above the ground. */
  public PlanarShadows(
      Gpu gpu, List<ShadowCaster> casters, double ground, double offset, double metre) {
    this.gpu = gpu;
    this.casters = casters;
    this.height = ground + offset;
    plain = gpu.material("shadow/Depth");
    plain.setFloat("Floor", (float) (ground + THINNEST * metre));
  }

  /** M = (p·l) I − l pᵀ for the plane p and the light l, which for a sun is a point at infinity. */
  static Matrix4f flattening(Vector4f light, double height) {
    Vector4f plane = new Vector4f(0, 1, 0, (float) -height);
    Matrix4f matrix = new Matrix4f();
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 4; column++) {
        matrix.set(
            row,
            column,
            (row == column ? plane.dot(light) : 0) - light.get(row) * plane.get(column));
      }
    }
    return matrix;
  }

  /** Anything higher than a lamp gets a negative w, and is clipped. */
  @Override
  public void mark(int index, Light light, Camera camera) {
    Vector4f place = JmeConversions.homogeneous(light);
    if (place.y - height * place.w <= 0) {
      return;
    }
    flattened.copyFrom(camera);
    flattened.setProjectionMatrix(
        camera
            .getViewProjectionMatrix()
            .mult(flattening(place, height))
            .mult(camera.getViewMatrix().invert()));
    gpu.setCamera(flattened);
    StencilStates.marking(() -> casters.forEach(caster -> caster.draw(gpu, plain)));
    gpu.setCamera(camera);
  }
}
