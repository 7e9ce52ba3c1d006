package org.texelarium.testing;

import org.texelarium.math.FrameSize;
import org.texelarium.math.Vec3;
import org.texelarium.scene.View;

/** A pinhole camera in doubles, written apart from the product's. */
public final class Rays {
  private Rays() {}

  /** The direction through a point of the frame, given in pixels from its bottom left corner. */
  public static Vec3 through(View view, FrameSize size, double x, double y) {
    Vec3 forward = view.target().minus(view.position()).unit();
    Vec3 right = forward.cross(Vec3.Y).unit();
    double focalLength = size.height() / 2.0 / Math.tan(Math.toRadians(view.fov()) / 2);
    return forward
        .times(focalLength)
        .plus(right.times(x - size.width() / 2.0))
        .plus(right.cross(forward).times(y - size.height() / 2.0))
        .unit();
  }

  /** Where that ray meets y = 0. */
  public static Vec3 onGround(View view, FrameSize size, double x, double y) {
    Vec3 ray = through(view, size, x, y);
    return view.position().minus(ray.times(view.position().y() / ray.y()));
  }
}
