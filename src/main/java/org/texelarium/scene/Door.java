package org.texelarium.scene;

import org.texelarium.math.Placement;
import org.texelarium.math.Vec3;

/**
 * A way into another level.
 *
 * @param level a built-in name, or an absolute path
 * @param placement of its threshold; it is entered from its own +Z
 */
public record Door(String level, Placement placement) {
  public static final double WIDTH = 1.2;
  public static final double HEIGHT = 2.2;

  /** A little more than the space that the player takes up. */
  private static final double REACH = 0.5;

  private static final double CLEARANCE = 1.4;

  public boolean takesIn(Vec3 eye) {
    Vec3 threshold = placement.position();
    if (threshold.distanceTo(eye.x(), threshold.y(), eye.z())
        > (WIDTH / 2 + REACH) * placement.scale()) {
      return false;
    }
    Vec3 local = placement.unapply(eye);
    return Math.abs(local.x()) < WIDTH / 2
        && local.y() > 0
        && local.y() < HEIGHT
        && local.z() > 0
        && local.z() < REACH;
  }

  /** What someone sees who has just come out of it. */
  public View outside(double eyeHeight, double fov) {
    return new View(
        placement.apply(new Vec3(0, eyeHeight, CLEARANCE)),
        placement.apply(new Vec3(0, eyeHeight, 2 * CLEARANCE)),
        fov);
  }
}
