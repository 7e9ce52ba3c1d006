package org.texelarium.gl;

import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import java.util.stream.Stream;
import org.texelarium.math.Bounds;
import org.texelarium.math.PixelRect;

/** Finds the pixels that a box in the world can cover. */
public final class ScreenBounds {
  private final Vector4f[] corners =
      Stream.generate(Vector4f::new).limit(8).toArray(Vector4f[]::new);
  private final Vector4f crossing = new Vector4f();

  private double left;
  private double bottom;
  private double right;
  private double top;

  /**
   * The part of the clip that holds the box's picture, when the camera's viewport starts at 0, 0.
   */
  public PixelRect of(Bounds box, Camera camera, PixelRect clip) {
    project(box, camera);
    int x = within(left, clip.x(), clip.right());
    int y = within(bottom, clip.y(), clip.top());
    return new PixelRect(x, y, within(right, x, clip.right()) - x, within(top, y, clip.top()) - y);
  }

  /** Whether that part is not empty. */
  public boolean touches(Bounds box, Camera camera, PixelRect clip) {
    project(box, camera);
    return left < clip.right() && right > clip.x() && bottom < clip.top() && top > clip.y();
  }

  private void project(Bounds box, Camera camera) {
    left = Double.POSITIVE_INFINITY;
    bottom = left;
    right = -left;
    top = -left;
    for (int i = 0; i < corners.length; i++) {
      corners[i].set(
          (float) ((i & 1) == 0 ? box.min() : box.max()).x(),
          (float) ((i & 2) == 0 ? box.min() : box.max()).y(),
          (float) ((i & 4) == 0 ? box.min() : box.max()).z(),
          1);
      camera.getViewProjectionMatrix().mult(corners[i], corners[i]);
    }
    for (int i = 0; i < corners.length; i++) {
      if (pastNearPlane(corners[i]) >= 0) {
        include(corners[i]);
        includeCutEdgesFrom(i);
      }
    }
    left = Math.floor((left + 1) / 2 * camera.getWidth()) - 1;
    bottom = Math.floor((bottom + 1) / 2 * camera.getHeight()) - 1;
    right = Math.ceil((right + 1) / 2 * camera.getWidth()) + 1;
    top = Math.ceil((top + 1) / 2 * camera.getHeight()) + 1;
  }

  /** An edge that leads behind the near plane ends there. */
  private void includeCutEdgesFrom(int corner) {
    float ahead = pastNearPlane(corners[corner]);
    for (int axis = 1; axis < corners.length; axis *= 2) {
      Vector4f other = corners[corner ^ axis];
      if (pastNearPlane(other) < 0) {
        include(
            crossing.interpolateLocal(
                corners[corner], other, ahead / (ahead - pastNearPlane(other))));
      }
    }
  }

  private void include(Vector4f point) {
    double w = Math.max(point.w, Float.MIN_NORMAL);
    left = Math.min(left, point.x / w);
    bottom = Math.min(bottom, point.y / w);
    right = Math.max(right, point.x / w);
    top = Math.max(top, point.y / w);
  }

  private static float pastNearPlane(Vector4f clipPoint) {
    return clipPoint.z + clipPoint.w;
  }

  private static int within(double value, int low, int high) {
    return (int) Math.max(low, Math.min(high, value));
  }
}
