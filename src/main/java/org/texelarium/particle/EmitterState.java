package org.texelarium.particle;

import java.nio.FloatBuffer;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.texture.ParticleSprite;
import org.texelarium.scene.Emitter;

/**
 * One emitter at one time. Its {@link #FIELDS} are all that the vertex shader needs.
 *
 * @param clock the seconds since it began
 * @param trail for a burst, the number of puffs that each particle leaves behind instead of being
 *     drawn; 0 for none
 */
public record EmitterState(
    Emitter emitter, Kind kind, int count, int seed, double clock, int trail) {
  /** The number of vec4s. */
  public static final int FIELDS = 9;

  /** When its particles are born. */
  public enum Kind {
    /** Evenly spread in time; each respawns when it dies. */
    STEADY,
    /** All at once. */
    BURST,
    /** Like steady ones, but wrapped into a cube round the eye. */
    FALLING
  }

  /** Adds its {@link #FIELDS} to a buffer. */
  public void putFields(FloatBuffer to) {
    Emitter.Launch launch = emitter.launch();
    Emitter.Style style = emitter.style();
    ParticleSprite sprite = style.sprite();
    put(to, emitter.position(), clock);
    put(to, launch.direction(), Math.cos(Math.toRadians(launch.degrees())));
    put(to, launch.acceleration(), drag());
    put(to, launch.speed().x(), launch.speed().y(), launch.radius(), emitter.life());
    put(to, style.size().x(), style.size().y(), style.stretch(), style.spin());
    put(to, style.colour().r(), style.colour().g(), style.colour().b(), style.opacity());
    put(to, style.glow().r(), style.glow().g(), style.glow().b(), seed & 0xffffff);
    put(
        to,
        sprite.first(),
        sprite.count(),
        sprite == ParticleSprite.FIRE ? 1 : 0,
        sprite.isHot() ? 1 : 0);
    put(to, kind == Kind.BURST ? 1 : 0, kind == Kind.FALLING ? 1 : 0, trail, count);
  }

  private static void put(FloatBuffer to, Vec3 xyz, double w) {
    put(to, xyz.x(), xyz.y(), xyz.z(), w);
  }

  private static void put(FloatBuffer to, double x, double y, double z, double w) {
    to.put((float) x).put((float) y).put((float) z).put((float) w);
  }

  /** Never 0, since the motion formula divides by it. */
  double drag() {
    return Math.max(1e-5, emitter.launch().drag());
  }
}
