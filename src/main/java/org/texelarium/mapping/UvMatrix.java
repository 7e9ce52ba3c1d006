package org.texelarium.mapping;

import java.util.Optional;
import org.texelarium.math.Vec2;

/**
 * An affine transform of texture coordinates: the images of (1, 0) and (0, 1), then the
 * translation.
 */
public record UvMatrix(Vec2 alongU, Vec2 alongV, Vec2 offset) {
  public static final UvMatrix IDENTITY = new UvMatrix(new Vec2(1, 0), new Vec2(0, 1), Vec2.ZERO);

  /** Between an origin at the top left and one at the bottom left, either way. */
  public static final UvMatrix FLIP = new UvMatrix(new Vec2(1, 0), new Vec2(0, -1), new Vec2(0, 1));

  public static UvMatrix of(UvTransform transform) {
    return new UvMatrix(
        transform.direction(new Vec2(1, 0)),
        transform.direction(new Vec2(0, 1)),
        transform.offset());
  }

  public Vec2 apply(Vec2 uv) {
    return direction(uv).plus(offset);
  }

  /** This after {@code first}. */
  public UvMatrix times(UvMatrix first) {
    return new UvMatrix(direction(first.alongU), direction(first.alongV), apply(first.offset));
  }

  /** Empty if it flattens the texture to a line. */
  public Optional<UvMatrix> inverse() {
    double area = alongU.cross(alongV);
    UvMatrix linear =
        new UvMatrix(
            new Vec2(alongV.y(), -alongU.y()).times(1 / area),
            new Vec2(-alongV.x(), alongU.x()).times(1 / area),
            Vec2.ZERO);
    return Math.abs(area) > 1e-12
        ? Optional.of(new UvMatrix(linear.alongU, linear.alongV, linear.apply(offset).times(-1)))
        : Optional.empty();
  }

  private Vec2 direction(Vec2 step) {
    return alongU.times(step.x()).plus(alongV.times(step.y()));
  }
}
