package org.texelarium.app.player;

import java.util.Optional;
import org.texelarium.math.Vec3;

/**
 * Remembers where a body has just walked, to free it when Bullet's controller wedges it between
 * triangles.
 */
final class StuckRecovery {
  private static final double STRIDE = 0.4;

  private final double scale;
  private Vec3 earlier;
  private Vec3 latest;
  private Optional<Vec3> blocked = Optional.empty();

  StuckRecovery(Vec3 start, double scale) {
    this.scale = scale;
    earlier = start;
    latest = start;
  }

  /** Notes a place where the body has come to stand. */
  void reach(Vec3 place) {
    blocked = Optional.empty();
    if (place.minus(latest).length() > STRIDE * scale) {
      earlier = latest;
      latest = place;
    }
  }

  /**
   * Records a push that moved nothing. Once the way back is blocked too, returns the place to go
   * back to.
   */
  Optional<Vec3> push(Vec3 direction) {
    blocked = blocked.or(() -> Optional.of(direction));
    return blocked.filter(first -> first.dot(direction) < -0.5).map(unused -> earlier);
  }
}
