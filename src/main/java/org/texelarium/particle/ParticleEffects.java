package org.texelarium.particle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.texelarium.image.Rgb;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.procedural.texture.ParticleSprite;
import org.texelarium.scene.Blast;
import org.texelarium.scene.Emitter;
import org.texelarium.scene.Level;
import org.texelarium.scene.Light;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Weather;

/** All the particles, flashes and scorch marks of one pane at one moment. */
public record ParticleEffects(List<EmitterState> emitterStates, List<Explosion> explosions) {
  /**
   * While anything flashes there are always this many flash lights, so that only one more shader
   * variant is needed.
   */
  private static final int FLASHES = 3;

  private static final Comparator<Light.Lamp> BRIGHTEST_FIRST =
      Comparator.comparingDouble(lamp -> -lamp.candela().r());

  public static final ParticleEffects NONE = new ParticleEffects(List.of(), List.of());

  /** The emitters of the level's own blasts and of {@code others}. */
  public static List<ExplosionEmitters> emitterSets(Level level, List<Blast> others) {
    return Stream.concat(level.scenery().blasts().stream(), others.stream())
        .map(ExplosionEmitters::new)
        .toList();
  }

  public static ParticleEffects at(
      Level level, Look pane, List<ExplosionEmitters> emitterSets, double time) {
    if (!pane.get(Settings.SHOW).drawsAll()
        || (!level.scenery().hasParticles()
            && emitterSets.isEmpty()
            && pane.get(Settings.WEATHER) == Weather.NONE)) {
      return NONE;
    }
    List<Explosion> explosions = new ArrayList<>();
    for (ExplosionEmitters emitterSet : emitterSets) {
      emitterSet.addExplosions(time, explosions);
    }
    List<EmitterState> emitterStates = new ArrayList<>();
    int count = pane.get(Settings.PARTICLES_COUNT);
    for (Emitter emitter : level.scenery().emitters()) {
      emitterStates.add(
          new EmitterState(
              emitter,
              EmitterState.Kind.STEADY,
              emitter.count().orElse(count),
              emitterStates.size(),
              time,
              0));
    }
    for (Explosion explosion : explosions) {
      explosion.addEmitters(emitterStates);
    }
    if (pane.get(Settings.WEATHER) != Weather.NONE) {
      emitterStates.add(
          new EmitterState(
              falling(pane.get(Settings.WEATHER) == Weather.RAIN, level.scale()),
              EmitterState.Kind.FALLING,
              count,
              0,
              time,
              0));
    }
    return new ParticleEffects(emitterStates, explosions);
  }

  /** The brightest flashes, padded with black lights; empty if nothing flashes. */
  public List<Light> flashes() {
    if (explosions.isEmpty()) {
      return List.of();
    }
    List<Light.Lamp> lit = new ArrayList<>();
    for (Explosion explosion : explosions) {
      explosion.flash().ifPresent(lit::add);
    }
    if (lit.isEmpty()) {
      return List.of();
    }
    lit.sort(BRIGHTEST_FIRST);
    while (lit.size() < FLASHES) {
      lit.add(lit.get(0).dimmed(0));
    }
    return List.copyOf(lit.subList(0, FLASHES));
  }

  private static Emitter falling(boolean rain, double metre) {
    Emitter.Launch launch =
        new Emitter.Launch(
            9 * metre,
            new Vec3(0.14, -1, 0.05).unit(),
            rain ? 2 : 32,
            (rain ? new Vec2(7, 10) : new Vec2(0.6, 1.3)).times(metre),
            Vec3.ZERO,
            0);
    double size = (rain ? 0.012 : 0.06) * metre;
    return new Emitter(
        Vec3.ZERO,
        OptionalInt.empty(),
        rain ? 4 : 12,
        launch,
        new Emitter.Style(
            ParticleSprite.GLOW,
            new Vec2(size, size),
            Rgb.WHITE,
            rain ? 0.6 : 1,
            Rgb.BLACK,
            rain ? 0.05 : 0,
            0));
  }
}
