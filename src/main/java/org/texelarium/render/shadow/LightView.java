package org.texelarium.render.shadow;

import com.jme3.renderer.Camera;
import java.util.Optional;
import org.texelarium.gl.CameraFitter;
import org.texelarium.math.Affine;
import org.texelarium.math.Basis;
import org.texelarium.math.PixelRect;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.View;

/**
 * The light's view for one tile of a shadow map.
 *
 * @param basis right and up on the map, and the direction in which the light travels
 * @param centre of a sun's tile, along the basis's first two axes
 * @param half half the tile's width: in metres for a sun, and at a distance of one metre for a lamp
 */
public record LightView(
    Vec3 origin,
    Basis basis,
    boolean parallel,
    Vec2 centre,
    double half,
    double near,
    double far,
    PixelRect tile) {
  /** A camera's basis, with right = forward × up. */
  static Basis facing(Vec3 forward) {
    Basis any = Basis.about(forward);
    return new Basis(any.right().times(-1), any.up(), forward);
  }

  void point(Camera camera) {
    camera.resize(tile.width(), tile.height(), false);
    double reach = parallel ? half : half * near;
    camera.setParallelProjection(parallel);
    camera.setFrustum(
        (float) near, (float) far, (float) -reach, (float) reach, (float) reach, (float) -reach);
    // jME culls an off-centre orthographic frustum as if it were mirrored, so the camera moves
    // instead.
    CameraFitter.place(
        camera, parallel ? origin.plus(basis.world(centre.x(), centre.y(), 0)) : origin, basis);
  }

  /** Bit 0 of a corner's number is for right, bit 1 for up, and bit 2 for far. */
  public Vec3 corner(int number) {
    double depth = (number & 4) == 0 ? near : far;
    double reach = parallel ? half : half * depth;
    return origin.plus(
        basis.world(
            centre.x() + ((number & 1) == 0 ? -reach : reach),
            centre.y() + ((number & 2) == 0 ? -reach : reach),
            depth));
  }

  /**
   * The same view for the user to look through; a sun's is moved back far enough to include the
   * ground.
   */
  public View view() {
    Vec3 eye = origin.plus(basis.world(centre.x(), centre.y(), parallel ? near - 8 * half : 0));
    return View.of(
        new Affine(basis.right(), basis.up(), basis.out().times(-1), eye),
        far - near,
        parallel ? View.DEFAULT_FOV : Math.min(120, 2 * Math.toDegrees(Math.atan(half))),
        parallel ? Optional.of(new Vec2(0, 2 * half)) : Optional.empty());
  }
}
