package org.texelarium.particle;

import java.util.stream.IntStream;
import org.texelarium.geometry.Vec3;
import org.texelarium.scene.Emitter;
import org.texelarium.texture.Sprite;

/**
 * One emitter at one moment. Its {@link #fields} are all that the vertex shader needs.
 *
 * @param clock the seconds since it began
 * @param trail for a burst, the puffs that each of its particles leaves behind instead of being
 *     drawn; 0 for none
 */
public record Plume(Emitter emitter, Kind kind, int count, int seed, double clock, int trail) {
  /** Vectors of four floats. */
  public static final int FIELDS = 9;

  /** When its particles are born. */
  public enum Kind {
    /** Each again as it dies, evenly spread in time. */
    STEADY,
    /** All at once. */
    BURST,
    /** Like steady ones, wrapped into the cube round the eye. */
    FALLING
  }

  public float[] fields() {
    Emitter.Launch launch = emitter.launch();
    Emitter.Paint paint = emitter.paint();
    Vec3 from = emitter.position();
    double[] values = {
      from.x(),
      from.y(),
      from.z(),
      clock,
      launch.direction().x(),
      launch.direction().y(),
      launch.direction().z(),
      Math.cos(Math.toRadians(launch.degrees())),
      launch.acceleration().x(),
      launch.acceleration().y(),
      launch.acceleration().z(),
      drag(),
      launch.speed().x(),
      launch.speed().y(),
      launch.radius(),
      emitter.life(),
      paint.size().x(),
      paint.size().y(),
      paint.stretch(),
      paint.spin(),
      paint.colour().r(),
      paint.colour().g(),
      paint.colour().b(),
      paint.opacity(),
      paint.glow().r(),
      paint.glow().g(),
      paint.glow().b(),
      seed & 0xffffff,
      paint.sprite().first(),
      paint.sprite().count(),
      paint.sprite() == Sprite.FIRE ? 1 : 0,
      paint.sprite().isHot() ? 1 : 0,
      kind == Kind.BURST ? 1 : 0,
      kind == Kind.FALLING ? 1 : 0,
      trail,
      count
    };
    float[] fields = new float[values.length];
    IntStream.range(0, values.length).forEach(i -> fields[i] = (float) values[i]);
    return fields;
  }

  /** The formula divides by it. */
  double drag() {
    return Math.max(1e-5, emitter.launch().drag());
  }
}
