package org.texelarium.mapping;

import java.util.Optional;
import java.util.function.Supplier;
import org.texelarium.math.Bounds;
import org.texelarium.math.Vec3;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/**
 * The slanted plane at which {@code texture.cut} cuts a mesh; everything beyond {@code offset} is
 * removed.
 */
public record CutPlane(Vec3 normal, double offset) {
  private static final double SWEEP_SECONDS = 8;

  public static boolean isMoving(Look look) {
    return look.get(Settings.TEXTURE_CUT).isEmpty();
  }

  /** Empty if the look leaves the mesh whole. */
  public static Optional<CutPlane> of(Look look, Supplier<Bounds> extent, double time) {
    double share =
        look.get(Settings.TEXTURE_CUT)
            .orElse(0.34 - 0.16 * Math.cos(2 * Math.PI * time / SWEEP_SECONDS));
    if (share == 0) {
      return Optional.empty();
    }
    Bounds bounds = extent.get();
    Vec3 normal = new Vec3(0.45, 0.6, 0.66).unit();
    double farthest = normal.dot(bounds.max());
    return Optional.of(new CutPlane(normal, farthest - share * normal.dot(bounds.size())));
  }

  public boolean removes(Vec3 point) {
    return normal.dot(point) > offset;
  }
}
