package org.texelarium.particle;

import org.texelarium.math.Basis;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Emitter;
import org.texelarium.util.Memo;

/**
 * A CPU copy of the vertex shader's particle motion, for sorting. It allocates nothing per
 * particle.
 */
public final class ParticleMotion {
  /**
   * The fraction of a burst's life during which puffs are emitted, and the fraction that each
   * lasts.
   */
  private static final double TRAILING = 0.55;

  private static final double PUFF = 0.3;

  private final Memo<Vec3, Basis> bases = new Memo<>(Basis::about);
  private final double[] chance = new double[8];
  private final double[] place = new double[3];

  /** One coordinate of the particle that was found last. */
  public double place(int axis) {
    return place[axis];
  }

  /**
   * Computes a particle's position; false unless it is alive. Falling ones are not wrapped round
   * the eye.
   */
  public boolean find(EmitterState emitterState, int number) {
    Emitter.Launch launch = emitterState.emitter().launch();
    boolean burst = emitterState.kind() == EmitterState.Kind.BURST;
    double clock = emitterState.clock();
    int trail = emitterState.trail();
    double cycles = clock / emitterState.emitter().life() + (double) number / emitterState.count();
    drawRandoms(
        emitterState.seed(),
        trail == 0 ? number : number / trail,
        burst ? 0 : (int) Math.floor(cycles));
    double life = emitterState.emitter().life() * (burst ? 0.6 + 0.4 * chance[6] : 1);
    double flown =
        !burst
            ? life * (cycles - Math.floor(cycles))
            : trail == 0 ? clock : TRAILING * life * (number % trail) / trail;
    if (burst
        && (trail == 0
            ? clock < 0 || clock >= life
            : clock < flown || clock >= flown + PUFF * life)) {
      return false;
    }
    Basis basis = bases.of(launch.direction());
    double cosine = 1 + chance[0] * (Math.cos(Math.toRadians(launch.degrees())) - 1);
    double sine = Math.sqrt(1 - cosine * cosine);
    double right = sine * Math.cos(2 * Math.PI * chance[1]);
    double up = sine * Math.sin(2 * Math.PI * chance[1]);
    double speed = launch.speed().x() + chance[2] * (launch.speed().y() - launch.speed().x());
    double coasted = -Math.expm1(-emitterState.drag() * flown) / emitterState.drag();
    for (int axis = 0; axis < 3; axis++) {
      double heading =
          right * basis.right().get(axis)
              + up * basis.up().get(axis)
              + cosine * basis.out().get(axis);
      place[axis] =
          emitterState.emitter().position().get(axis)
              + (2 * chance[3 + axis] - 1) * launch.radius()
              + heading * speed * coasted
              + launch.acceleration().get(axis) * (flown - coasted) / emitterState.drag();
    }
    return true;
  }

  /** Eight random numbers from 0 to 1, two from each of four chained hashes. */
  private void drawRandoms(int seed, int number, int cycle) {
    int bits = number * 0x9e3779b9 + cycle * 0x85ebca6b + (seed & 0xffffff) * 0xc2b2ae35;
    for (int i = 0; i < chance.length; i += 2) {
      bits = (bits + 0x632be5ab) ^ (bits >>> 16);
      bits *= 0x7feb352d;
      bits = (bits ^ (bits >>> 15)) * 0x846ca68b;
      bits ^= bits >>> 16;
      chance[i] = (bits & 0xffff) / 65536.0;
      chance[i + 1] = (bits >>> 16) / 65536.0;
    }
  }
}
