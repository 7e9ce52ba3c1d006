package org.texelarium.particle;

import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.geometry.Basis;
import org.texelarium.geometry.Vec3;
import org.texelarium.scene.Emitter;
import org.texelarium.texture.Sprite;

/**
 * One emitter at one moment. Its {@link #fields} are all that the vertex shader needs, and {@link
 * #place} is that shader's twin, for sorting.
 *
 * @param clock the seconds since it began
 * @param trail for a burst, the puffs that each of its particles leaves behind instead of being
 *     drawn; 0 for none
 */
public record Plume(Emitter emitter, Kind kind, int count, int seed, double clock, int trail) {
  /** Vectors of four floats. */
  public static final int FIELDS = 9;

  /** The share of a burst's life over which puffs are left, and the share that each lasts. */
  private static final double TRAILING = 0.55;

  private static final double PUFF = 0.3;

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

  /** Empty unless it is alive. Falling ones are given before they are wrapped. */
  public Optional<Vec3> place(int number) {
    double cycles = clock / emitter.life() + (double) number / count;
    double[] chance =
        chances(
            trail == 0 ? number : number / trail,
            kind == Kind.BURST ? 0 : (int) Math.floor(cycles));
    double life = emitter.life() * (kind == Kind.BURST ? 0.6 + 0.4 * chance[6] : 1);
    double flown =
        kind != Kind.BURST
            ? life * (cycles - Math.floor(cycles))
            : trail == 0 ? clock : TRAILING * life * (number % trail) / trail;
    if (kind == Kind.BURST
        && (trail == 0
            ? clock < 0 || clock >= life
            : clock < flown || clock >= flown + PUFF * life)) {
      return Optional.empty();
    }
    Emitter.Launch launch = emitter.launch();
    double cosine = 1 + chance[0] * (Math.cos(Math.toRadians(launch.degrees())) - 1);
    double sine = Math.sqrt(1 - cosine * cosine);
    Vec3 velocity =
        Basis.about(launch.direction())
            .world(
                sine * Math.cos(2 * Math.PI * chance[1]),
                sine * Math.sin(2 * Math.PI * chance[1]),
                cosine)
            .times(launch.speed().x() + chance[2] * (launch.speed().y() - launch.speed().x()));
    double coasted = -Math.expm1(-drag() * flown) / drag();
    return Optional.of(
        emitter
            .position()
            .plus(
                new Vec3(2 * chance[3] - 1, 2 * chance[4] - 1, 2 * chance[5] - 1)
                    .times(launch.radius()))
            .plus(velocity.times(coasted))
            .plus(launch.acceleration().times((flown - coasted) / drag())));
  }

  /** The formula divides by it. */
  private double drag() {
    return Math.max(1e-5, emitter.launch().drag());
  }

  /** Eight numbers from 0 to 1, two from each of four chained hashes. */
  private double[] chances(int number, int cycle) {
    double[] chances = new double[8];
    int bits = number * 0x9e3779b9 + cycle * 0x85ebca6b + (seed & 0xffffff) * 0xc2b2ae35;
    for (int i = 0; i < chances.length; i += 2) {
      bits = (bits + 0x632be5ab) ^ (bits >>> 16);
      bits *= 0x7feb352d;
      bits = (bits ^ (bits >>> 15)) * 0x846ca68b;
      bits ^= bits >>> 16;
      chances[i] = (bits & 0xffff) / 65536.0;
      chances[i + 1] = (bits >>> 16) / 65536.0;
    }
    return chances;
  }
}
