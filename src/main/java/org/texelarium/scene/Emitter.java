package org.texelarium.scene;

import java.util.OptionalInt;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.texture.ParticleSprite;

/**
 * A source of particles, each of which is a function of its index and its age alone.
 *
 * @param count empty to follow {@code particles.count}
 * @param life in seconds
 */
public record Emitter(Vec3 position, OptionalInt count, double life, Launch launch, Style style) {
  /**
   * How particles are launched and move.
   *
   * @param radius half the side of the cube that particles start in
   * @param degrees the half angle of the cone that they leave in
   * @param speed the least and the most
   * @param drag the share of its speed that one loses each second
   */
  public record Launch(
      double radius, Vec3 direction, double degrees, Vec2 speed, Vec3 acceleration, double drag) {}

  /**
   * What they look like.
   *
   * @param size the width at birth and at death
   * @param colour the albedo of what is lit
   * @param opacity 0 for one that only adds its {@code glow}
   * @param stretch its length, in seconds of motion
   * @param spin the most turns in its life
   */
  public record Style(
      ParticleSprite sprite,
      Vec2 size,
      Rgb colour,
      double opacity,
      Rgb glow,
      double stretch,
      double spin) {}
}
