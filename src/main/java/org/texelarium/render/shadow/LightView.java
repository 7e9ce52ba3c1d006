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
 * What one tile of a shadow map shows.
 *
 * @param basis right and up on the map, and the way the light travels
 * @param centre of a sun's tile, on the basis's first two axes
 * @param half half the tile's width: in metres for a sun, and one metre ahead for a lamp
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
  /** As a camera has it, with right = forward × up. */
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
    // The engine culls an off-centre parallel frustum as if it were mirrored, so the camera moves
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
   * The same picture for a person to look at; a sun's from far enough back to take in the ground.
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
