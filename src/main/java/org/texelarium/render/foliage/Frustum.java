package org.texelarium.render.foliage;

import com.jme3.math.Plane;
import com.jme3.renderer.Camera;

/** A camera's six planes as plain numbers, for culling many trees. */
final class Frustum {
  private final double[] planes = new double[24];

  Frustum(Camera camera) {
    for (int i = 0; i < 6; i++) {
      Plane plane = camera.getWorldPlane(i);
      for (int axis = 0; axis < 3; axis++) {
        planes[4 * i + axis] = plane.getNormal().get(axis);
      }
      planes[4 * i + 3] = plane.getConstant();
    }
  }

  boolean touches(double x, double y, double z, double radius) {
    for (int at = 0; at < planes.length; at += 4) {
      if (planes[at] * x + planes[at + 1] * y + planes[at + 2] * z - planes[at + 3] < -radius) {
        return false;
      }
    }
    return true;
  }
}
