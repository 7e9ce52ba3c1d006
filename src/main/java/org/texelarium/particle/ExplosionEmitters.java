package org.texelarium.particle;

import java.util.List;
import java.util.Objects;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Emitter;

/** The emitters of a blast's layers, built once since they are the same at every age. */
public final class ExplosionEmitters {
  private final Blast blast;
  private final int seed;
  private final List<Emitter> emitters;

  public ExplosionEmitters(Blast blast) {
    this.blast = blast;
    seed = Objects.hash(blast.position(), blast.time());
    emitters = Explosion.emitters(blast);
  }

  /** Adds each of its explosions that still shows at a time, the latest first. */
  void addExplosions(double time, List<Explosion> explosions) {
    double since = time - blast.time();
    if (blast.period().isEmpty()) {
      if (since >= 0 && since < Blast.LASTS) {
        explosions.add(new Explosion(blast.position(), blast.size(), since, seed, emitters));
      }
      return;
    }
    double every = blast.period().getAsDouble();
    int latest = (int) Math.floor(since / every);
    for (int round = latest;
        round >= latest - Math.ceil(Explosion.SMOKE_SECONDS / every);
        round--) {
      explosions.add(
          new Explosion(
              blast.position(), blast.size(), since - round * every, seed + 31 * round, emitters));
    }
  }
}
