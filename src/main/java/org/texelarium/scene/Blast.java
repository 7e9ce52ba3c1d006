package org.texelarium.scene;

import java.util.OptionalDouble;
import org.texelarium.math.Vec3;

/**
 * An explosion.
 *
 * @param size 1 for a fireball of about six metres
 * @param period the period at which it repeats, both before and after {@code time}
 */
public record Blast(Vec3 position, double time, double size, OptionalDouble period) {
  /** The seconds after which the last of its scorch mark has faded. */
  public static final double LASTS = 60;
}
